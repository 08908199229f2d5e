// What the posing kernels and their callers agree on. It is compiled both as TypeScript and as AssemblyScript.

// A pose is stored in groups of four joints, with one vector per component.
export const TRANSLATION = 0;
export const ROTATION = 48;
export const SCALE = 112;
export const GROUP_BYTES = 160;
