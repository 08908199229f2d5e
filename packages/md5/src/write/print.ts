import type { Pose } from '@ossein/core';
import { Printer } from '@ossein/text';

export function printHeader(counts: Record<string, number>): Printer {
  const printer = new Printer().text('MD5Version 10\ncommandline ""\n\n');
  for (const [keyword, count] of Object.entries(counts)) printer.text(keyword).number(count).text('\n');
  return printer;
}

/**
 * Writes a joint's six stored components to `out`: translation, then the x, y and z of the unit quaternion
 * whose w is not positive.
 * @returns the magnitude of w
 */
export function storedComponents(
  out: Float64Array,
  { translations, rotations }: Pose,
  joint: number,
): number {
  const q = joint * 4;
  const w = rotations[q + 3];
  const length = Math.sqrt(rotations[q] ** 2 + rotations[q + 1] ** 2 + rotations[q + 2] ** 2 + w * w) || 1;
  for (let axis = 0; axis < 3; axis++) {
    out[axis] = translations[joint * 3 + axis];
    out[3 + axis] = rotations[q + axis] / (w > 0 ? -length : length);
  }
  return Math.abs(w) / length;
}

/** A reader derives w, which magnifies rounding by 1 / w: near a half turn, many more places are needed. */
export function rotationDecimals(w: number): number {
  return w > 0.2 ? 7 : w > 0.002 ? 9 : 13;
}

/** `( x y z ) ( qx qy qz )` and a line end. */
export function printJoint(printer: Printer, pose: Pose, joint: number, decimals: number): void {
  const components = new Float64Array(6);
  const w = storedComponents(components, pose, joint);
  printer.text('(').numbers(components, 0, 3, decimals);
  printer.text(' ) (').numbers(components, 3, 3, rotationDecimals(w)).text(' )\n');
}
