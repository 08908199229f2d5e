// Single transforms as values, for work that is done once for a pair of skeletons.
import { multiplyAffines } from '../../math/affine';
import { createTransforms, invertTransforms } from '../../math/transforms';
import type { Vector3 } from '../../model/skeleton';
import { AXES, type Space } from '../../model/space';
import { basisOf } from '../change-space';

/** Three rows of four. */
export type Frame = Float32Array;

export function product(...frames: readonly Frame[]): Frame {
  const out = createTransforms(1);
  for (const frame of [...frames].reverse()) multiplyAffines(out, frame, out);
  return out;
}

export const inverse = (frame: Frame): Frame => invertTransforms(frame);
export const originOf = (frame: Frame): Vector3 => [frame[3], frame[7], frame[11]];
export const withoutOrigin = (frame: Frame): Frame => frame.map((value, i) => (i % 4 === 3 ? 0 : value));
/** Scales what it transforms, and keeps its origin. */
export const scaled = (frame: Frame, by: number): Frame =>
  frame.map((value, i) => (i % 4 === 3 ? value : value * by));
/** The root mean square of its axes' lengths. */
export const scaleOf = (frame: Frame): number => Math.hypot(...withoutOrigin(frame)) / Math.sqrt(3);

/** A direction, transformed. */
export function turn(frame: Frame, [x, y, z]: Vector3): Vector3 {
  const row = (at: number): number => frame[at] * x + frame[at + 1] * y + frame[at + 2] * z;
  return [row(0), row(4), row(8)];
}

type Axes = Pick<Space, 'up' | 'forward'>;

/** The turn that takes one space's up and forward to another's. */
export function turnBetween(from: Axes, to: Axes): Frame {
  const [before, after] = [from, to].map(basisOf);
  return Float32Array.from({ length: 12 }, (_, i) =>
    i % 4 === 3 ? 0 : after.reduce((sum, axis, k) => sum + axis[i >> 2] * before[k][i % 4], 0),
  );
}

/** The 24 turns that take axes to axes, no turn being the first. */
export function quarterTurns(): Frame[] {
  const spaces = AXES.flatMap((up) =>
    AXES.filter((forward) => forward[1] !== up[1]).map((forward) => ({ up, forward })),
  );
  return spaces.map((space) => turnBetween(spaces[0], space));
}
