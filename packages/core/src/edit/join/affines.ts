// Single transforms as values, for work that is done once for a pair of skeletons.
import { multiplyAffines } from '../../math/affine';
import { createTransforms, invertTransforms } from '../../math/transforms';
import type { Vector3 } from '../../model/skeleton';
import { AXES, type Space } from '../../model/space';
import { basisOf } from '../change-space';

/** Three rows of four. */
export type Affine = Float32Array;

export function product(...affines: readonly Affine[]): Affine {
  const out = createTransforms(1);
  for (const affine of [...affines].reverse()) multiplyAffines(out, affine, out);
  return out;
}

export const inverse = (affine: Affine): Affine => invertTransforms(affine);
export const originOf = (affine: Affine): Vector3 => [affine[3], affine[7], affine[11]];
export const withoutOrigin = (affine: Affine): Affine => affine.map((value, i) => (i % 4 === 3 ? 0 : value));
/** Scales what it transforms, and keeps its origin. */
export const scaled = (affine: Affine, by: number): Affine =>
  affine.map((value, i) => (i % 4 === 3 ? value : value * by));
/** The root mean square of its axes' lengths. */
export const scaleOf = (affine: Affine): number => Math.hypot(...withoutOrigin(affine)) / Math.sqrt(3);

/** A direction, transformed. */
export function turn(affine: Affine, [x, y, z]: Vector3): Vector3 {
  const row = (at: number): number => affine[at] * x + affine[at + 1] * y + affine[at + 2] * z;
  return [row(0), row(4), row(8)];
}

type Axes = Pick<Space, 'up' | 'forward'>;

/** The turn that takes one space's up and forward to another's. */
export function turnBetween(from: Axes, to: Axes): Affine {
  const [before, after] = [from, to].map(basisOf);
  return Float32Array.from({ length: 12 }, (_, i) =>
    i % 4 === 3 ? 0 : after.reduce((sum, axis, k) => sum + axis[i >> 2] * before[k][i % 4], 0),
  );
}

/** The 24 turns that take axes to axes, no turn being the first. */
export function quarterTurns(): Affine[] {
  const spaces = AXES.flatMap((up) =>
    AXES.filter((forward) => forward[1] !== up[1]).map((forward) => ({ up, forward })),
  );
  return spaces.map((space) => turnBetween(spaces[0], space));
}
