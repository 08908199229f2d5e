import { subtract, type Vector3 } from '@ossein/core';
import { rotateAt } from '../packed';
import { HANDS, SEGMENTS } from '../shape/segments';
import { singles } from '../slabs';
import { PATCHES } from './patches';

/** The segments that a point follows, with weights that total 1. */
export type Blend = readonly { readonly segment: number; readonly weight: number }[];

/** Per segment, the blend of a point that follows it alone. */
export const RIGID: readonly Blend[] = SEGMENTS.map((_, segment) => [{ segment, weight: 1 }]);

/** The blends of a surface, packed. In each patch, the points that follow its segment alone come before those of seams. */
export interface Seams {
  /** Per patch, its first point of a seam. */
  readonly firsts: readonly number[];
  /** Per point, its first of `segments` and `weights`; then their count. */
  readonly starts: Int32Array;
  readonly segments: Uint8Array;
  readonly weights: Float64Array;
}

export function packSeams(blends: readonly Blend[], patchStarts: readonly number[]): Seams {
  const starts = new Int32Array(blends.length + 1);
  for (const [i, { length }] of blends.entries()) starts[i + 1] = starts[i] + length;
  const parts = blends.flat();
  return {
    firsts: PATCHES.map(({ segment }, patch) => {
      const own = blends.slice(patchStarts[patch], patchStarts[patch + 1]);
      return patchStarts[patch] + own.lastIndexOf(RIGID[segment]) + 1;
    }),
    starts,
    segments: Uint8Array.from(parts, ({ segment }) => segment),
    weights: Float64Array.from(parts, ({ weight }) => weight),
  };
}

/** A body's outermost vertices in one frame, on the stage. */
export interface Surface {
  readonly points: Float32Array;
  /** Per patch, its first point; then their count. */
  readonly starts: readonly number[];
  /** Per point. */
  readonly blends: readonly Blend[];
  readonly seams: Seams;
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
  /** The row of those two that gives a point's height: what to multiply xyz by, and what to add. */
  readonly levels: Float64Array;
  readonly pivots: Float64Array;
  /** From standing. */
  readonly turns: Float64Array;
  /** Per patch, its lowest point, once that has been asked for. */
  readonly lowest: (SkinSpot | undefined)[];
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

/** Scratch. */
const [start, turned] = [new Float64Array(3), new Float64Array(3)];

/** @param poles per patch, two of its points that are far apart */
export function ballsAround(
  points: Float32Array,
  starts: readonly number[],
  poles: readonly number[],
): Float32Array {
  const balls = singles(PATCHES.length * 4);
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
