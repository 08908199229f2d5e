// What the posing kernels and their callers agree on. It is compiled both as TypeScript and as AssemblyScript.

// A pose is stored in groups of four joints, with one vector per component.
export const TRANSLATION = 0;
export const ROTATION = 48;
export const SCALE = 112;
export const GROUP_BYTES = 160;

// An arena's scratch space: the fraction or weight of one character's step, then two series for slerp.
export const AMOUNT_ADDRESS = 0;
export const SERIES_ADDRESS = 64;
export const SERIES_BYTES = 128;
export const POSE_SCRATCH_BYTES = SERIES_ADDRESS + 2 * SERIES_BYTES;
