import { type Clip, subtract, type Vector3 } from '@ossein/core';
import { UPRIGHT } from '../measure/measures';
import { pack, quatAt, vectorAt } from '../packed';
import { inverse, rotate } from '../rotation';
import type { Physique } from '../shape/physique';
import { PELVIS, segmentsOf } from '../shape/segments';
import { doubles } from '../slabs';
import { type Stance, stanceSampler } from '../stance';
import type { Bearing, Hull } from './hull';
import { lowestSpot } from './lowest';
import { ENCOUNTERS, HullFitter } from './obstacles';
import { PATCHES } from './patches';
import { betweenPalms, type Shape } from './shape';
import type { Shell } from './shell';

/** A patch that is near an obstacle. */
export interface Nearness extends Bearing {
  /** For a hand, its wrist as the obstacle sees it. */
  readonly wrist?: Vector3;
}

/** What is kept of one frame of a source, on its stage. */
export interface Outline extends Pick<Shape, 'pivots'> {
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
  const points = shell.rest.surface.points.slice();
  return (frame) => {
    const stance = stanceAt(frame);
    const shape = shell.shape(stance, points);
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
  const { pivots, turns } = shape;
  const heights = doubles(PATCHES.length);
  for (let patch = 0; patch < heights.length; patch++)
    heights[patch] = (lowestSpot(shape, patch)?.point[1] ?? Infinity) - floor;
  return {
    pivots,
    palms: betweenPalms(shape),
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
          ? rotate(
              inverse(quatAt(turns, obstacle)),
              subtract(vectorAt(pivots, segment), vectorAt(pivots, obstacle)),
            )
          : undefined;
      const { gap, outward } = hulls[obstacle].bearing(shape, patch, approach.index);
      return { gap, outward, wrist };
    }),
  };
}

function armsOf({ pivots, surface: { palms } }: Shape): Float64Array {
  const points = [...ELBOWS.map((elbow) => vectorAt(pivots, elbow)), vectorAt(palms, 0), vectorAt(palms, 1)];
  const pelvis = vectorAt(pivots, PELVIS);
  return pack(points.map((point) => subtract(point, pelvis)));
}
