import { maxDifference } from '../../../testing/measure';

const TOLERANCE = 1e-4;

/** Throws unless two results agree within 1e-4 of the largest expected value. */
export function checkSame(what: string, actual: ArrayLike<number>, expected: ArrayLike<number>): void {
  const size = maxDifference(expected, new Float32Array(expected.length));
  const difference = maxDifference(actual, expected);
  if (!(difference < size * TOLERANCE))
    throw new Error(`${what}: off by ${difference} in values up to ${size}`);
}

/** Each xyz at length 1, for a peer that leaves its normals as they come. */
export function unitVectors(values: Float32Array): Float32Array {
  return values.map(
    (value, i) => value / (Math.hypot(...values.subarray(i - (i % 3), i - (i % 3) + 3)) || 1),
  );
}
