import { cosDegrees, type Vector3 } from '@ossein/core';
import { agreement } from '../packed';
import { SEGMENTS } from '../shape/segments';
import { farthestAlong } from '../shape/skin';
import { PATCHES } from './patches';
import { type Shape, type SkinSpot, skinSpot } from './shape';

/** The cosine of half of 10°. Between segments that have been turned apart by less, blended skin is taken to be rigid. */
const UNBENT = cosDegrees(5);
const NEIGHBOURS = SEGMENTS.map(({ parent }, segment) =>
  [...SEGMENTS.keys()].filter((other) => other === parent || SEGMENTS[other].parent === segment),
);
/** Scratch, per segment: the row of its change that gives a point's height. */
const levels = new Float64Array(SEGMENTS.length * 4);

/** A patch's lowest point, if it has one under the height `ceiling`. */
export function lowestSpot(shape: Shape, patch: number, ceiling = Infinity): SkinSpot | undefined {
  let spot = shape.lowest[patch];
  if (!spot) {
    const { starts, balls } = shape.surface;
    if (starts[patch] === starts[patch + 1]) return undefined;
    const { segment } = PATCHES[patch];
    findLevel(shape, segment);
    const at = segment * 4;
    const ball = patch * 4;
    const centre =
      levels[at] * balls[ball] + levels[at + 1] * balls[ball + 1] + levels[at + 2] * balls[ball + 2];
    if (centre + levels[at + 3] - balls[ball + 3] >= ceiling) return undefined;
    spot = skinSpot(
      shape,
      isBentAt(shape, segment) ? lowestBlended(shape, patch) : lowestRigid(shape, patch, segment),
    );
    shape.lowest[patch] = spot;
  }
  return spot.point[1] < ceiling ? spot : undefined;
}

/** @param segment whose level has been found */
function lowestRigid({ surface: { points, starts } }: Shape, patch: number, segment: number): number {
  const down: Vector3 = [-levels[segment * 4], -levels[segment * 4 + 1], -levels[segment * 4 + 2]];
  return farthestAlong(points, down, starts[patch], starts[patch + 1]);
}

function lowestBlended(shape: Shape, patch: number): number {
  const { points, starts, blends } = shape.surface;
  let least = Infinity;
  let lowest = starts[patch];
  // As bits, the segments whose levels have been found.
  let found = 0;
  for (let i = starts[patch], end = starts[patch + 1]; i < end; i++) {
    const x = points[i * 3];
    const y = points[i * 3 + 1];
    const z = points[i * 3 + 2];
    const blend = blends[i];
    let height = 0;
    for (let part = 0; part < blend.length; part++) {
      const { segment, weight } = blend[part];
      if (!(found & (1 << segment))) findLevel(shape, segment);
      found |= 1 << segment;
      const at = segment * 4;
      height += weight * (levels[at] * x + levels[at + 1] * y + levels[at + 2] * z + levels[at + 3]);
    }
    if (height >= least) continue;
    least = height;
    lowest = i;
  }
  return lowest;
}

function findLevel({ changes: q, shifts }: Shape, segment: number): void {
  const at = segment * 4;
  levels[at] = 2 * (q[at] * q[at + 1] + q[at + 3] * q[at + 2]);
  levels[at + 1] = 1 - 2 * (q[at] * q[at] + q[at + 2] * q[at + 2]);
  levels[at + 2] = 2 * (q[at + 1] * q[at + 2] - q[at + 3] * q[at]);
  levels[at + 3] = shifts[segment * 3 + 1];
}

function isBentAt({ changes }: Shape, segment: number): boolean {
  const others = NEIGHBOURS[segment];
  for (let i = 0; i < others.length; i++)
    if (agreement(changes, segment, changes, others[i]) < UNBENT) return true;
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
