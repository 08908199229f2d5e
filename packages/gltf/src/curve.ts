import type { Numbers, Pose } from '@ossein/core';
import type { Interpolation } from './file/json';

/** A joint's properties: their names in glTF and in a pose, and their numbers of components. */
export const PATHS = [
  { path: 'translation', channel: 'translations', size: 3 },
  { path: 'rotation', channel: 'rotations', size: 4 },
  { path: 'scale', channel: 'scales', size: 3 },
] as const satisfies readonly { path: string; channel: keyof Pose; size: number }[];

/** One morph's weight. A file's `weights` channel holds one of these for each of its node's morphs. */
export const WEIGHT = { path: 'weights', channel: 'weights', size: 1 } as const;

export type JointProperty = (typeof PATHS)[number];
export type Property = JointProperty | typeof WEIGHT;

export function jointPropertyOf(path: string): JointProperty | undefined {
  return PATHS.find((property) => property.path === path);
}

/** Sound keys: at least one, finite, at strictly increasing times, with unit rotations. */
export interface Curve {
  readonly times: Float32Array | Float64Array;
  /** `size` per key; a size of 4 is a rotation. */
  readonly values: Float32Array;
  readonly size: Property['size'];
  readonly interpolation: Interpolation;
  /** For a cubic: per key the in-tangent, then the out-tangent. */
  readonly tangents?: Float32Array;
}

/** A function that writes the curve's value at a time to `out[at]` on. Times must not decrease. */
export function followCurve({
  times,
  values,
  size,
  interpolation,
  tangents,
}: Curve): (time: number, out: Numbers, at: number) => void {
  let key = 0;
  return (time, out, at) => {
    while (key + 1 < times.length && times[key + 1] <= time) key++;
    const a = key * size;
    if (time <= times[key] || key + 1 === times.length || interpolation === 'STEP') {
      for (let c = 0; c < size; c++) out[at + c] = values[a + c];
      return;
    }
    const span = times[key + 1] - times[key];
    const t = (time - times[key]) / span;
    if (!tangents) return interpolate(values, size, a, a + size, t, out, at);
    const s = 1 - t;
    for (let c = 0; c < size; c++) {
      const slopes = s * tangents[2 * a + size + c] - t * tangents[2 * (a + size) + c];
      out[at + c] =
        s * s * (1 + 2 * t) * values[a + c] +
        t * t * (1 + 2 * s) * values[a + size + c] +
        span * s * t * slopes;
    }
    if (size === 4 && !normalize(out, at)) for (let c = 0; c < 4; c++) out[at + c] = values[a + c];
  };
}

/** From the value at `values[a]` to that at `values[b]`: straight, or for rotations by the shortest arc. */
export function interpolate(
  values: ArrayLike<number>,
  size: number,
  a: number,
  b: number,
  t: number,
  out: Numbers,
  at: number,
): void {
  let wa = 1 - t;
  let wb = t;
  if (size === 4) {
    const cosine = dot(values, a, values, b);
    if (Math.abs(cosine) < 1 - 1e-7) {
      const angle = Math.acos(Math.abs(cosine));
      wa = Math.sin(wa * angle) / Math.sin(angle);
      wb = Math.sin(wb * angle) / Math.sin(angle);
    }
    if (cosine < 0) wb = -wb;
  }
  for (let c = 0; c < size; c++) out[at + c] = wa * values[a + c] + wb * values[b + c];
}

/** The distance between two values; for rotations, in radians. */
export function difference(size: number, a: Numbers, i: number, b: Numbers, j: number): number {
  const sign = size === 4 && dot(a, i, b, j) < 0 ? -1 : 1;
  let squared = 0;
  for (let c = 0; c < size; c++) squared += (a[i + c] - sign * b[j + c]) ** 2;
  return size === 4 ? 4 * Math.asin(Math.sqrt(squared) / 2) : Math.sqrt(squared);
}

export function dot(a: Numbers, i: number, b: Numbers, j: number): number {
  return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3];
}

/** Makes a quaternion unit, leaving its bits alone if it is so already. False if it has no direction. */
export function normalize(values: Numbers, at: number): boolean {
  const length = Math.sqrt(dot(values, at, values, at));
  if (!(length > 1e-12 && length < Infinity)) return false;
  if (Math.abs(length - 1) > 2e-7) for (let c = at; c < at + 4; c++) values[c] /= length;
  return true;
}
