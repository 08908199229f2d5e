import { localToModel } from '../math/transforms';
import type { Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { type Bounds, createBounds } from '../playback/bounds';

/** A loss under this share of a model's size is rounding, and goes unmentioned. */
export const NEGLIGIBLE = 2e-5;

/** The diagonal of the box around a skeleton at rest and any points; 1 if that is nothing. */
export function sizeOf(skeleton: Skeleton, points: readonly Float32Array[] = []): number {
  return diagonalOf([jointPositions(skeleton, skeleton.rest), ...points]) || 1;
}

/** The length of the diagonal of the box around lists of xyz. */
export function diagonalOf(lists: readonly Float32Array[]): number {
  const { min, max } = boxAround(lists);
  return Math.hypot(max[0] - min[0], max[1] - min[1], max[2] - min[2]);
}

/** Model-space xyz of every joint. */
export function jointPositions(skeleton: Pick<Skeleton, 'parents'>, pose: Pose): Float32Array {
  const transforms = localToModel(skeleton, pose);
  const positions = new Float32Array(transforms.length / 4);
  for (let i = 0; i < positions.length; i++) positions[i] = transforms[i * 4 + 3];
  return positions;
}

/** The box around lists of xyz. */
export function boxAround(lists: readonly Float32Array[]): Bounds {
  const box = createBounds();
  const { min, max } = box;
  for (const points of lists) {
    for (let axis = 0; axis < 3; axis++) {
      let low = min[axis];
      let high = max[axis];
      for (let i = axis; i < points.length; i += 3) {
        if (points[i] < low) low = points[i];
        if (points[i] > high) high = points[i];
      }
      min[axis] = low;
      max[axis] = high;
    }
  }
  return box;
}

/** The greatest distance between like entries of two lists of xyz. */
export function farthestApart(a: Float32Array, b: Float32Array): number {
  let squared = 0;
  for (let i = 0; i < a.length; i += 3)
    squared = Math.max(squared, (a[i] - b[i]) ** 2 + (a[i + 1] - b[i + 1]) ** 2 + (a[i + 2] - b[i + 2]) ** 2);
  return Math.sqrt(squared);
}

/** A measured distance, for a warning. */
export function describeDistance(distance: number, size: number): string {
  const brief = (value: number): number => Number(value.toPrecision(2));
  return `${brief(distance)} units (${brief((100 * distance) / size)}% of the model's size)`;
}
