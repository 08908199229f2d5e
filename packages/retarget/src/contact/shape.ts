import { cosDegrees, type Vector3 } from '@ossein/core';
import { quat } from 'gl-matrix';
import { carry, type Quat } from '../rotation';
import { SEGMENTS } from '../shape/segments';
import { pointAt } from '../shape/skin';
import { PATCHES } from './patches';

/** The cosine of half of 10°. Between segments that have been turned apart by less, blended skin is taken to be rigid. */
const UNBENT = cosDegrees(5);
const NEIGHBOURS = SEGMENTS.map(({ parent }, segment) =>
  [...SEGMENTS.keys()].filter((other) => other === parent || SEGMENTS[other].parent === segment),
);

/** The segments that a point follows, if not its patch's alone, with weights that total 1. */
export type Blend = readonly { readonly segment: number; readonly weight: number }[];

/** A body's outermost vertices in one frame, on the stage. */
export interface Surface {
  readonly points: Float32Array;
  /** Per patch, its first point; then their count. */
  readonly starts: readonly number[];
  /** Per point. */
  readonly blends: readonly (Blend | undefined)[];
  /** Per patch, a ball around its points: xyz, then the radius. */
  readonly balls: Float32Array;
}

/** A body in one frame, on the stage. Lists go by segment. */
export interface Shape {
  readonly surface: Surface;
  /** What has been done to the surface since: each segment's points are turned, then shifted. */
  readonly changes: readonly Quat[];
  readonly shifts: readonly Vector3[];
  readonly pivots: readonly Vector3[];
  /** From standing. */
  readonly turns: readonly Quat[];
  /** By side. */
  readonly palms: readonly Vector3[];
}

/** A point that a segment carries. */
export interface Spot {
  readonly segment: number;
  readonly point: Vector3;
  readonly blend?: Blend;
}

/** A point of the surface. */
export interface SkinSpot extends Spot {
  readonly index: number;
}

export function surfaceOf(
  points: Float32Array,
  starts: readonly number[],
  blends: Surface['blends'],
): Surface {
  const balls = new Float32Array(PATCHES.length * 4);
  for (let patch = 0; patch < PATCHES.length; patch++) {
    let diagonal = 0;
    for (let axis = 0; axis < 3; axis++) {
      let least = Infinity;
      let greatest = -Infinity;
      for (let i = starts[patch] * 3 + axis; i < starts[patch + 1] * 3; i += 3) {
        if (points[i] < least) least = points[i];
        if (points[i] > greatest) greatest = points[i];
      }
      balls[patch * 4 + axis] = (least + greatest) / 2;
      diagonal += (greatest - least) * (greatest - least);
    }
    balls[patch * 4 + 3] = Math.sqrt(diagonal) / 2;
  }
  return { points, starts, blends, balls };
}

export function skinSpot({ surface, changes, shifts }: Shape, segment: number, index: number): SkinSpot {
  const start = pointAt(surface.points, index);
  const blend = surface.blends[index];
  if (!blend) return { segment, point: carry(changes[segment], shifts[segment], start), blend, index };
  const point: [number, number, number] = [0, 0, 0];
  for (let i = 0; i < blend.length; i++) {
    const carried = carry(changes[blend[i].segment], shifts[blend[i].segment], start);
    for (let axis = 0; axis < 3; axis++) point[axis] += blend[i].weight * carried[axis];
  }
  return { segment, point, blend, index };
}

/** A patch's lowest point, if it has one under the height `ceiling`. */
export function lowestSpot(shape: Shape, patch: number, ceiling = Infinity): SkinSpot | undefined {
  const { points, starts, balls, blends } = shape.surface;
  const { segment } = PATCHES[patch];
  // The middle row of the turn's matrix.
  const q = shape.changes[segment];
  const x = 2 * (q[0] * q[1] + q[3] * q[2]);
  const y = 1 - 2 * (q[0] * q[0] + q[2] * q[2]);
  const z = 2 * (q[1] * q[2] - q[3] * q[0]);
  let least = ceiling - shape.shifts[segment][1];
  const ball = patch * 4;
  if (x * balls[ball] + y * balls[ball + 1] + z * balls[ball + 2] - balls[ball + 3] >= least)
    return undefined;
  const isBent = isBentAt(shape, segment);
  let lowest = -1;
  for (let i = starts[patch]; i < starts[patch + 1]; i++) {
    let height = x * points[i * 3] + y * points[i * 3 + 1] + z * points[i * 3 + 2];
    if (isBent && blends[i]) height = skinSpot(shape, segment, i).point[1] - shape.shifts[segment][1];
    if (height >= least) continue;
    least = height;
    lowest = i;
  }
  return lowest < 0 ? undefined : skinSpot(shape, segment, lowest);
}

function isBentAt({ changes }: Shape, segment: number): boolean {
  for (const other of NEIGHBOURS[segment])
    if (Math.abs(quat.dot(changes[segment], changes[other])) < UNBENT) return true;
  return false;
}

/** The lowest point of several patches. */
export function lowestSpotOf(shape: Shape, patches: readonly number[]): SkinSpot | undefined {
  let lowest: SkinSpot | undefined;
  // From the feet up, so that most are ruled out by their balls.
  for (let i = patches.length - 1; i >= 0; i--)
    lowest = lowestSpot(shape, patches[i], lowest?.point[1]) ?? lowest;
  return lowest;
}
