import { type Clip, subtract, type Vector3 } from '@ossein/core';
import { UPRIGHT } from '../measure/measures';
import { setVector } from '../packed';
import { inverse, rotate } from '../rotation';
import type { Physique } from '../shape/physique';
import { PELVIS, SEGMENTS, segmentsOf } from '../shape/segments';
import { copyDoubles, doubles } from '../slabs';
import { type Stance, stanceSampler } from '../stance';
import type { Bearing, Hull } from './hull';
import { ENCOUNTERS, HullFitter } from './obstacles';
import { PATCHES } from './patches';
import { Shape } from './shape';
import type { Shell } from './shell';

/** A patch that is near an obstacle. */
export interface Nearness extends Bearing {
  /** For a hand, its wrist as the obstacle sees it. */
  readonly wrist?: Vector3;
}

/** What is kept of one frame of a source, on its stage. */
export interface Outline {
  /** Packed, per segment. */
  readonly pivots: Float64Array;
  /** From the right palm to the left. */
  readonly palms: Vector3;
  /** Packed: the elbows, then the palms, from the pelvis. */
  readonly arms: Float64Array;
  /** Per patch, of its lowest point over the floor; infinite if it has no skin. */
  readonly heights: Float64Array;
  /** By side: the ankle, and the toe if there is one. */
  readonly feet: readonly (readonly Vector3[])[];
  /** Of the knees, then the elbows, in degrees from straight. */
  readonly bends: readonly number[];
  readonly isUpright: boolean;
  /** Per encounter. */
  readonly nearnesses: readonly (Nearness | undefined)[];
}

/** In heights. */
const NEAR = 0.08;
const ELBOWS = segmentsOf('LowerArm');

/** @returns the outline at a frame, which need not be whole. It is quickest with frames in their order */
export function outliner(shell: Shell, clip: Clip, floor: number): (frame: number) => Outline {
  const fitter = new HullFitter(shell.restHulls);
  const stanceAt = stanceSampler(shell.physique.model.skeleton, clip);
  const shape = new Shape(shell.surface);
  return (frame) => {
    const stance = stanceAt(frame);
    shell.shape(stance, shape);
    return outlineOf(shell.physique, stance, shape, fitter.fit(shape), floor);
  };
}

function outlineOf(
  physique: Physique,
  stance: Stance,
  shape: Shape,
  hulls: readonly Hull[],
  floor: number,
): Outline {
  const heights = doubles(PATCHES.length);
  for (let patch = 0; patch < heights.length; patch++) heights[patch] = shape.bottom(patch) - floor;
  return {
    pivots: copyDoubles(shape.surface.heap.view(shape.pivots, SEGMENTS.length * 3)),
    palms: shape.betweenPalms(),
    arms: armsOf(shape),
    bends: physique.body.bends(stance),
    isUpright: physique.trunkAxis(stance)[1] > UPRIGHT,
    heights,
    feet: physique.feet.map((foot) => foot.map((point) => physique.toStage(stance.place(point)))),
    nearnesses: ENCOUNTERS.map(({ patch, obstacle }) => {
      const approach = hulls[obstacle].approach(shape, patch, NEAR);
      if (!approach) return undefined;
      const { kind, segment } = PATCHES[patch];
      const wrist =
        kind === 'Hand'
          ? rotate(inverse(shape.turn(obstacle)), subtract(shape.pivot(segment), shape.pivot(obstacle)))
          : undefined;
      const { gap, outward } = hulls[obstacle].bearing(shape, patch, approach.point);
      return { gap, outward, wrist };
    }),
  };
}

function armsOf(shape: Shape): Float64Array {
  const arms = doubles(12);
  const pelvis = shape.pivot(PELVIS);
  for (let side = 0; side < 2; side++) {
    setVector(arms, side, subtract(shape.pivot(ELBOWS[side]), pelvis));
    setVector(arms, 2 + side, subtract(shape.place(shape.surface.palms[side]), pelvis));
  }
  return arms;
}
