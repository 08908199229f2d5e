import { EulerConverter, type RotationOrder } from '@ossein/core';

/**
 * A value over the frames of a take. A value of n numbers takes n for each frame, or n in all if it is the same
 * throughout, which spares the work for all that stands still. It may be shared, so it must not be changed.
 */
export type Series = Float64Array;

/** How far to step from one frame to the next in a series whose value has `size` numbers. */
export function strideOf(series: Series, size: number): number {
  return series.length > size ? size : 0;
}

export function isAll(series: Series, value: number): boolean {
  for (let i = 0; i < series.length; i++) if (series[i] !== value) return false;
  return true;
}

/** Combines two series of three numbers, number by number. */
export function combine(a: Series, b: Series, operation: (a: number, b: number) => number): Series {
  const out = new Float64Array(Math.max(a.length, b.length));
  for (let i = 0; i < out.length; i++) out[i] = operation(a[i % a.length], b[i % b.length]);
  return out;
}

/** One frame's value, as a view. */
export function valueAt(series: Series, size: number, frame: number): Float64Array {
  const start = frame * strideOf(series, size);
  return series.subarray(start, start + size);
}

const converters = new Map<RotationOrder, EulerConverter>();

/** Quaternions xyzw from angles in degrees about x, y and z. */
export function toQuaternions(angles: Series, order: RotationOrder): Series {
  const axes = [...order].map((letter) => 'XYZ'.indexOf(letter));
  const converter =
    converters.get(order) ?? new EulerConverter([axes.map((axis) => ({ column: axis, axis }))]);
  converters.set(order, converter);
  const out = new Float32Array((angles.length / 3) * 4);
  const row = new Float64Array(3);
  for (let i = 0, o = 0; o < out.length; i += 3, o += 4) {
    row[0] = angles[i];
    row[1] = angles[i + 1];
    row[2] = angles[i + 2];
    converter.convert(out, o, row);
  }
  return new Float64Array(out);
}

/** The product of two series of quaternions: `b` acts first. */
export function multiplyQuaternions(a: Series, b: Series): Series {
  const out = new Float64Array(Math.max(a.length, b.length));
  const [strideA, strideB] = [strideOf(a, 4), strideOf(b, 4)];
  for (let o = 0, i = 0, j = 0; o < out.length; o += 4, i += strideA, j += strideB) {
    out[o] = a[i + 3] * b[j] + a[i] * b[j + 3] + a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1];
    out[o + 1] = a[i + 3] * b[j + 1] + a[i + 1] * b[j + 3] + a[i + 2] * b[j] - a[i] * b[j + 2];
    out[o + 2] = a[i + 3] * b[j + 2] + a[i + 2] * b[j + 3] + a[i] * b[j + 1] - a[i + 1] * b[j];
    out[o + 3] = a[i + 3] * b[j + 3] - a[i] * b[j] - a[i + 1] * b[j + 1] - a[i + 2] * b[j + 2];
  }
  return out;
}
