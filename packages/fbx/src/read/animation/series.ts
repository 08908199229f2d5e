import { type AxisColumn, EulerConverter, type RotationOrder } from '@ossein/core';
import { remembering } from '../remembering';

/**
 * A value over the frames of a take. A value of n numbers takes n for each frame, or n in all if it is the same
 * throughout, which spares the work for all that stands still. It may be shared, so it must not be changed.
 */
export type Series = Float64Array;

/** How far to step from one frame to the next in a series whose value has `size` numbers. */
function strideOf(series: Series, size: number): number {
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

/** Frames are converted in batches of this many, as if they were so many joints of one frame. */
const BATCH = 32;

const convertersFor = /* @__PURE__ */ remembering((order: RotationOrder) => {
  const axes = [...order].map((letter) => 'XYZ'.indexOf(letter));
  const channelsOf = (frame: number): AxisColumn[] =>
    axes.map((axis) => ({ column: frame * 3 + axis, axis }));
  const [single, batch] = [1, BATCH].map(
    (length) => new EulerConverter(Array.from({ length }, (_, i) => channelsOf(i))),
  );
  return { single, batch, quaternions: new Float32Array(BATCH * 4), row: new Float64Array(BATCH * 3) };
});

/** Quaternions xyzw from angles in degrees about x, y and z. */
export function toQuaternions(angles: Series, order: RotationOrder): Series {
  const { single, batch, quaternions, row } = convertersFor(order);
  const count = angles.length / 3;
  const out = new Float64Array(count * 4);
  for (let frame = 0; frame < count; ) {
    const taken = Math.min(BATCH, count - frame);
    for (let i = 0; i < taken * 3; i++) row[i] = angles[frame * 3 + i];
    (taken > 1 ? batch : single).convert(quaternions, 0, row);
    for (let i = 0; i < taken * 4; i++) out[frame * 4 + i] = quaternions[i];
    frame += taken;
  }
  return out;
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
