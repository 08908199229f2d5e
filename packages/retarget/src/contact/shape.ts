import { cosDegrees, subtract, type Vector3 } from '@ossein/core';
import { agreement, rotateAt } from '../packed';
import { HANDS, SEGMENTS } from '../shape/segments';
import { PATCHES } from './patches';

/** The cosine of half of 10°. Between segments that have been turned apart by less, blended skin is taken to be rigid. */
const UNBENT = cosDegrees(5);
const NEIGHBOURS = SEGMENTS.map(({ parent }, segment) =>
  [...SEGMENTS.keys()].filter((other) => other === parent || SEGMENTS[other].parent === segment),
);

/** The segments that a point follows, with weights that total 1. */
export type Blend = readonly { readonly segment: number; readonly weight: number }[];

/** Per segment, the blend of a point that follows it alone. */
export const RIGID: readonly Blend[] = SEGMENTS.map((_, segment) => [{ segment, weight: 1 }]);

/** A body's outermost vertices in one frame, on the stage. */
export interface Surface {
  readonly points: Float32Array;
  /** Per patch, its first point; then their count. */
  readonly starts: readonly number[];
  /** Per point. */
  readonly blends: readonly Blend[];
  /** Per patch, a ball around its points: xyz, then the radius. */
  readonly balls: Float32Array;
  /** Packed, by side. */
  readonly palms: Float64Array;
}

/** A body in one frame, on the stage. Lists are packed, and go by segment. */
export interface Shape {
  readonly surface: Surface;
  /** What has been done to the surface since: each segment's points are turned, then shifted. */
  readonly changes: Float64Array;
  readonly shifts: Float64Array;
  readonly pivots: Float64Array;
  /** From standing. */
  readonly turns: Float64Array;
}

/** A point that the body carries. */
export interface Spot {
  readonly point: Vector3;
  readonly blend: Blend;
}

/** A point of the surface. */
export interface SkinSpot extends Spot {
  readonly index: number;
}

const [start, turned] = [new Float64Array(3), new Float64Array(3)];

/** @param poles per patch, two of its points that are far apart */
export function ballsAround(
  points: Float32Array,
  starts: readonly number[],
  poles: readonly number[],
): Float32Array {
  const balls = new Float32Array(PATCHES.length * 4);
  for (let patch = 0; patch < PATCHES.length; patch++) {
    if (starts[patch] === starts[patch + 1]) continue;
    for (let c = 0; c < 3; c++)
      balls[patch * 4 + c] = (points[poles[patch * 2] * 3 + c] + points[poles[patch * 2 + 1] * 3 + c]) / 2;
    const x = balls[patch * 4];
    const y = balls[patch * 4 + 1];
    const z = balls[patch * 4 + 2];
    let most = 0;
    for (let i = starts[patch] * 3, end = starts[patch + 1] * 3; i < end; i += 3) {
      const squared = (points[i] - x) ** 2 + (points[i + 1] - y) ** 2 + (points[i + 2] - z) ** 2;
      if (squared > most) most = squared;
    }
    balls[patch * 4 + 3] = Math.sqrt(most);
  }
  return balls;
}

export function skinSpot(shape: Shape, index: number): SkinSpot {
  const { points, blends } = shape.surface;
  for (let c = 0; c < 3; c++) start[c] = points[index * 3 + c];
  return { point: carry(shape, blends[index], start, 0), blend: blends[index], index };
}

export function palmSpot(shape: Shape, side: number): Spot {
  const blend = RIGID[HANDS[side]];
  return { point: carry(shape, blend, shape.surface.palms, side), blend };
}

/** From the right palm to the left. */
export function betweenPalms(shape: Shape): Vector3 {
  return subtract(palmSpot(shape, 0).point, palmSpot(shape, 1).point);
}

/** Where the `i`th of some packed points has gone. */
function carry({ changes, shifts }: Shape, blend: Blend, points: Float64Array, i: number): Vector3 {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let part = 0; part < blend.length; part++) {
    const { segment, weight } = blend[part];
    rotateAt(turned, 0, changes, segment, points, i);
    x += weight * (turned[0] + shifts[segment * 3]);
    y += weight * (turned[1] + shifts[segment * 3 + 1]);
    z += weight * (turned[2] + shifts[segment * 3 + 2]);
  }
  return [x, y, z];
}

/** A patch's lowest point, if it has one under the height `ceiling`. */
export function lowestSpot(shape: Shape, patch: number, ceiling = Infinity): SkinSpot | undefined {
  const { points, starts, balls, blends } = shape.surface;
  const { segment } = PATCHES[patch];
  const { changes: q, shifts } = shape;
  const at = segment * 4;
  // The middle row of the turn's matrix.
  const x = 2 * (q[at] * q[at + 1] + q[at + 3] * q[at + 2]);
  const y = 1 - 2 * (q[at] * q[at] + q[at + 2] * q[at + 2]);
  const z = 2 * (q[at + 1] * q[at + 2] - q[at + 3] * q[at]);
  const lift = shifts[segment * 3 + 1];
  let least = ceiling - lift;
  const ball = patch * 4;
  if (x * balls[ball] + y * balls[ball + 1] + z * balls[ball + 2] - balls[ball + 3] >= least)
    return undefined;
  const isBent = isBentAt(shape, segment);
  let lowest = -1;
  for (let i = starts[patch], end = starts[patch + 1]; i < end; i++) {
    let height = x * points[i * 3] + y * points[i * 3 + 1] + z * points[i * 3 + 2];
    if (isBent && blends[i] !== RIGID[segment]) height = skinSpot(shape, i).point[1] - lift;
    if (height >= least) continue;
    least = height;
    lowest = i;
  }
  return lowest < 0 ? undefined : skinSpot(shape, lowest);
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
