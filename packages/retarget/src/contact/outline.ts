import { type Clip, subtract, type Vector3 } from '@ossein/core';
import { UPRIGHT } from '../measure/measures';
import { inverse, rotate } from '../rotation';
import { stanceAt } from '../stance';
import type { Approach } from './hull';
import { ENCOUNTERS, fitHulls } from './obstacles';
import { ALL_PATCHES, PATCHES } from './patches';
import { lowestSpot, type Shape } from './shape';
import type { Shell } from './shell';

/** A patch that is near an obstacle. */
export interface Nearness extends Pick<Approach, 'gap' | 'outward'> {
  /** For a hand, its wrist as the obstacle sees it. */
  readonly wrist?: Vector3;
}

/** What is kept of one frame of a source, on its stage. */
export interface Outline extends Pick<Shape, 'pivots' | 'palms'> {
  /** Per patch, of its lowest point over the floor; infinite if it has no skin. */
  readonly heights: readonly number[];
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

/** @param frame need not be whole */
export function outlineOf(shell: Shell, clip: Clip, frame: number, floor: number): Outline {
  const { physique } = shell;
  const stance = stanceAt(physique.model.skeleton, clip, frame);
  const shape = shell.shape(stance);
  const { pivots, palms, turns } = shape;
  const hulls = fitHulls(shape, shell.restHulls);
  return {
    pivots,
    palms,
    bends: physique.body.bends(stance),
    isUpright: physique.trunkAxis(stance)[1] > UPRIGHT,
    heights: ALL_PATCHES.map((patch) => (lowestSpot(shape, patch)?.point[1] ?? Infinity) - floor),
    feet: physique.feet.map((foot) => foot.map((point) => physique.toStage(stance.place(point)))),
    nearnesses: ENCOUNTERS.map(({ patch, obstacle }) => {
      const approach = hulls[obstacle].approach(shape, patch, NEAR);
      if (!approach) return undefined;
      const { kind, segment } = PATCHES[patch];
      const wrist =
        kind === 'Hand'
          ? rotate(inverse(turns[obstacle]), subtract(pivots[segment], pivots[obstacle]))
          : undefined;
      return { gap: approach.gap, outward: approach.outward, wrist };
    }),
  };
}
