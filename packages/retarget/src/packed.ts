import type { Vector3 } from '@ossein/core';
import type { Quat } from './rotation';
import { doubles } from './slabs';

// Vectors and rotations side by side in one array, for what is worked out per joint or segment in every frame.
// As values, those would spend more time in the garbage collector than in arithmetic. Indices count whole items,
// and a result may take the place of an operand.

export const vectorAt = (list: Float64Array, i: number): Vector3 => [
  list[i * 3],
  list[i * 3 + 1],
  list[i * 3 + 2],
];

export function setVector(list: Float64Array, i: number, a: Vector3): void {
  list[i * 3] = a[0];
  list[i * 3 + 1] = a[1];
  list[i * 3 + 2] = a[2];
}

export const quatAt = (list: Float64Array, i: number): Quat => [
  list[i * 4],
  list[i * 4 + 1],
  list[i * 4 + 2],
  list[i * 4 + 3],
];

export function setQuat(list: Float64Array, i: number, q: Quat): void {
  list[i * 4] = q[0];
  list[i * 4 + 1] = q[1];
  list[i * 4 + 2] = q[2];
  list[i * 4 + 3] = q[3];
}

export function pack(items: readonly Vector3[] | readonly Quat[]): Float64Array {
  const size = items[0]?.length ?? 0;
  const list = doubles(items.length * size);
  for (let i = 0; i < items.length; i++) for (let c = 0; c < size; c++) list[i * size + c] = items[i][c];
  return list;
}

/** Where each list would start if they were joined; then their total length. */
export function startsOf(lists: readonly (readonly unknown[])[]): number[] {
  const starts = [0];
  for (const [i, { length }] of lists.entries()) starts.push(starts[i] + length);
  return starts;
}

/** Between the `i`th vectors of two lists. */
export function distanceAt(a: Float64Array, b: Float64Array, i: number): number {
  let sum = 0;
  for (let c = i * 3; c < i * 3 + 3; c++) sum += (a[c] - b[c]) ** 2;
  return Math.sqrt(sum);
}

/** How much the step of the `i`th vector changes over three frames. */
export function joltAt(before: Float64Array, now: Float64Array, after: Float64Array, i: number): number {
  let sum = 0;
  for (let c = i * 3; c < i * 3 + 3; c++) sum += (before[c] - 2 * now[c] + after[c]) ** 2;
  return Math.sqrt(sum);
}

/** Whether a rotation is there. A list that has rotations for only some joints has zeros for the others. */
export function hasQuat(list: Float64Array, i: number): boolean {
  return list[i * 4 + 3] !== 0 || list[i * 4] !== 0 || list[i * 4 + 1] !== 0 || list[i * 4 + 2] !== 0;
}

/** The cosine of half of the angle between two rotations. */
export function agreement(a: Float64Array, i: number, b: Float64Array, j: number): number {
  return Math.abs(
    a[i * 4] * b[j * 4] +
      a[i * 4 + 1] * b[j * 4 + 1] +
      a[i * 4 + 2] * b[j * 4 + 2] +
      a[i * 4 + 3] * b[j * 4 + 3],
  );
}

/**
 * `out[o] = a[i] · b[j]`
 * @param sense -1 for the inverse of `a[i]`
 */
export function multiplyAt(
  out: Float64Array,
  o: number,
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
  sense: 1 | -1 = 1,
): void {
  const ax = a[i * 4] * sense;
  const ay = a[i * 4 + 1] * sense;
  const az = a[i * 4 + 2] * sense;
  const aw = a[i * 4 + 3];
  const bx = b[j * 4];
  const by = b[j * 4 + 1];
  const bz = b[j * 4 + 2];
  const bw = b[j * 4 + 3];
  out[o * 4] = aw * bx + ax * bw + ay * bz - az * by;
  out[o * 4 + 1] = aw * by + ay * bw + az * bx - ax * bz;
  out[o * 4 + 2] = aw * bz + az * bw + ax * by - ay * bx;
  out[o * 4 + 3] = aw * bw - ax * bx - ay * by - az * bz;
}
