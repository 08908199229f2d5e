import type { Pose } from '@ossein/core';
import { mat4, type ReadonlyMat4 } from 'gl-matrix';

// Column-major 4×4 matrices in double precision, so that chains of scaled nodes lose nothing.

export const IDENTITY: ReadonlyMat4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function multiply(a: ReadonlyMat4, b: ReadonlyMat4): ReadonlyMat4 {
  return mat4.multiply([], a, b);
}

export function invert(matrix: ReadonlyMat4): ReadonlyMat4 | undefined {
  return Math.abs(mat4.determinant(matrix)) > 1e-30 ? (mat4.invert([], matrix) ?? undefined) : undefined;
}

/** What transforms normals where `matrix` transforms points. */
export function normalMatrix(matrix: ReadonlyMat4): ReadonlyMat4 {
  return mat4.transpose([], mat4.invert([], matrix) ?? matrix);
}

/** A joint's local matrix. With `revived`, a scale of zero, which hides a part, counts as 1. */
export function localMatrix(
  { translations, rotations, scales }: Pose,
  joint: number,
  revived = false,
): ReadonlyMat4 {
  return mat4.fromRotationTranslationScale(
    [],
    rotations.subarray(joint * 4, joint * 4 + 4),
    translations.subarray(joint * 3, joint * 3 + 3),
    scales.slice(joint * 3, joint * 3 + 3).map((scale) => (revived && Math.abs(scale) < 1e-8 ? 1 : scale)),
  );
}

/** How far apart two matrices are: their axes relative to their length, and their origins relative to `size`. */
export function mismatch(a: ReadonlyMat4, b: ReadonlyMat4, size: number): number {
  let worst = 0;
  for (let i = 0; i < 16; i += 4) {
    const gap = Math.hypot(a[i] - b[i], a[i + 1] - b[i + 1], a[i + 2] - b[i + 2]);
    worst = Math.max(worst, gap / (i < 12 ? Math.hypot(b[i], b[i + 1], b[i + 2]) : size));
  }
  return worst;
}

/**
 * Transforms, in place, the first three of every `size` values: as points (w = 1), or as directions, which come
 * out unit (w = 0).
 */
export function transformAll(
  values: Float32Array,
  size: number,
  matrix: ReadonlyMat4,
  w: 0 | 1,
): Float32Array {
  const m = Float64Array.from(matrix);
  for (let i = 0; i < values.length; i += size) {
    const x = m[0] * values[i] + m[4] * values[i + 1] + m[8] * values[i + 2] + m[12] * w;
    const y = m[1] * values[i] + m[5] * values[i + 1] + m[9] * values[i + 2] + m[13] * w;
    const z = m[2] * values[i] + m[6] * values[i + 1] + m[10] * values[i + 2] + m[14] * w;
    const length = w ? 1 : Math.sqrt(x * x + y * y + z * z);
    const sound = length > 0 && length < Infinity;
    values[i] = sound ? x / length : 0;
    values[i + 1] = sound ? y / length : 0;
    values[i + 2] = sound ? z / length : 1;
  }
  return values;
}
