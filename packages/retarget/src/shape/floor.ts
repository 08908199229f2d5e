import { type Clip, percentile } from '@ossein/core';
import { type Stance, sampleStances } from '../stance';
import type { Physique } from './physique';

// Heights in this file are on the stage.

const SAMPLES = 200;
/** A capture's lowest point wanders, and is in the air for part of the time. This share of it is taken to be too low. */
const TOO_LOW = 0.2;
/** How far under a floor a character's lowest point may usually be, if that is its floor. */
const DEEPEST_SINK = 0.05;
/** A lowest point that stays over `AIRBORNE`, and is less steady than `STEADY`, stands on nothing. */
const [AIRBORNE, STEADY] = [0.08, 0.002];
/** Ankles or hips this far under the floor for `SUBMERGED_SHARE` of a clip are in water, or below a ledge. */
const SUBMERGED = 0.1;
const SUBMERGED_SHARE = 0.25;

/**
 * The height of the one floor on which all of a body's clips take place. A character was animated over zero
 * or over its soles at rest. A bare skeleton stands where its motion shows, unless its file has put it in the air.
 * @param lowest the height of the body's lowest point
 */
export function findFloor(
  physique: Physique,
  clips: readonly Clip[],
  lowest: (stance: Stance) => number,
): number {
  const { model, rest } = physique.body.figure;
  const heights = sampleStances(model.skeleton, clips, SAMPLES).map(lowest);
  const seen = percentile(heights, TOO_LOW);
  const usual = percentile(heights, 0.5);
  const soles = lowest(rest);
  if (physique.isBare) {
    const isPlaced = !model.space.guessed?.includes('up') && Math.abs(soles) < DEEPEST_SINK;
    return isPlaced && seen > AIRBORNE && usual - seen > STEADY ? soles : seen;
  }
  const stated = standsOnZero(physique, soles) ? [0] : [Math.max(0, soles), Math.min(0, soles)];
  return stated.find((floor) => usual > floor - DEEPEST_SINK) ?? seen;
}

/** Whether a character was modelled on a floor at zero, given the height of its soles at rest. */
export function standsOnZero({ isBare }: Physique, soles: number): boolean {
  return !isBare && Math.abs(soles) < DEEPEST_SINK;
}

/** Whether the floor is no floor to a clip, given per frame the height over it of the lowest ankle or hip. */
export function isSubmerged(heights: ArrayLike<number>): boolean {
  return percentile(heights, SUBMERGED_SHARE) < -SUBMERGED;
}
