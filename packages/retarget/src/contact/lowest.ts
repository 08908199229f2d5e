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

/** A patch's lowest point, if it has one under the height `ceiling`. */
export function lowestSpot(shape: Shape, patch: number, ceiling = Infinity): SkinSpot | undefined {
  let spot = shape.lowest[patch];
  if (!spot) {
    const { points, starts, balls, seams } = shape.surface;
    if (starts[patch] === starts[patch + 1]) return undefined;
    const { segment } = PATCHES[patch];
    const { levels } = shape;
    const at = segment * 4;
    const ball = patch * 4;
    const centre =
      levels[at] * balls[ball] + levels[at + 1] * balls[ball + 1] + levels[at + 2] * balls[ball + 2];
    if (centre + levels[at + 3] - balls[ball + 3] >= ceiling) return undefined;
    const end = starts[patch + 1];
    const rigidEnd = seams.firsts[patch] < end && isBentAt(shape, segment) ? seams.firsts[patch] : end;
    const down: Vector3 = [-levels[at], -levels[at + 1], -levels[at + 2]];
    const rigid = farthestAlong(points, down, starts[patch], rigidEnd);
    spot = skinSpot(shape, rigidEnd < end ? lowestBlended(shape, rigid, rigidEnd, end) : rigid);
    shape.lowest[patch] = spot;
  }
  return spot.point[1] < ceiling ? spot : undefined;
}

/** Of the point `rival`, and those from `first` up to `end`. */
function lowestBlended(shape: Shape, rival: number, first: number, end: number): number {
  const { levels } = shape;
  const { points, seams } = shape.surface;
  const { starts, segments, weights } = seams;
  let least = Infinity;
  let lowest = rival;
  for (let next = first, i = rival; next <= end; i = next++) {
    const x = points[i * 3];
    const y = points[i * 3 + 1];
    const z = points[i * 3 + 2];
    let height = 0;
    for (let part = starts[i], last = starts[i + 1]; part < last; part++) {
      const at = segments[part] << 2;
      height += weights[part] * (levels[at] * x + levels[at | 1] * y + levels[at | 2] * z + levels[at | 3]);
    }
    if (height >= least) continue;
    least = height;
    lowest = i;
  }
  return lowest;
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
