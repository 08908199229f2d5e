import { add, distance, scale, subtract, type Vector3 } from '@ossein/core';
import { vectorAt } from '../packed';
import { PELVIS, segmentsOf } from '../shape/segments';
import { fade } from './fade';
import type { Bearing } from './hull';
import type { Outline } from './outline';
import { isOfArm, patchesWhere } from './patches';

// Lengths in this file are in heights.

/** How one of `ENCOUNTERS` stands in the source. */
export interface Meeting extends Bearing {
  /** From 0 to 1, how surely a hand rests there. */
  readonly rests: number;
}

/** A hand rests on the body if it is this near, and this slow against it in a second. */
const [RESTING_GAP, PASSING_GAP] = [0.01, 0.03];
const [RESTING_SPEED, PASSING_SPEED] = [0.08, 0.2];
const SPEED_SECONDS = 0.1;
/** Arms are quiet if they go less far than this in two frames, change their step by less, and are higher. */
const [QUIET_SWING, QUIET_JOLT, QUIET_HEIGHT] = [0.08, 0.012, 0.15];
const [ELBOWS, ARM_PATCHES] = [segmentsOf('LowerArm'), patchesWhere(isOfArm)];
const ARM_POINTS = 2 * ELBOWS.length;

/** Per encounter, at a frame that need not be whole. */
export function meetingsAt(
  keys: readonly Outline[],
  now: Outline,
  frame: number,
  frameRate: number,
): (Meeting | undefined)[] {
  const reach = Math.ceil(SPEED_SECONDS * frameRate);
  const [from, to] = [
    Math.max(0, Math.ceil(frame) - reach),
    Math.min(keys.length - 1, Math.floor(frame) + reach),
  ];
  return now.nearnesses.map((nearness, i) => {
    if (!nearness) return undefined;
    const { gap, outward, wrist } = nearness;
    const [before, after] = [keys[from].nearnesses[i]?.wrist, keys[to].nearnesses[i]?.wrist];
    if (!wrist || !before || !after) return { gap, outward, rests: 0 };
    const speed = ((distance(before, wrist) + distance(wrist, after)) * frameRate) / (to - from || 1);
    return {
      gap,
      outward,
      rests: fade(gap, RESTING_GAP, PASSING_GAP) * fade(speed, RESTING_SPEED, PASSING_SPEED),
    };
  });
}

export function areArmsQuiet(keys: readonly Outline[], key: number): boolean {
  if (key + 1 === keys.length || ARM_PATCHES.some((patch) => keys[key].heights[patch] < QUIET_HEIGHT))
    return false;
  for (let i = 0; i < ARM_POINTS; i++) {
    const before = armPoint(keys[key - 1], i);
    const after = armPoint(keys[key + 1], i);
    const jolt = distance(scale(armPoint(keys[key], i), 2), add(before, after));
    if (distance(before, after) >= QUIET_SWING || jolt >= QUIET_JOLT) return false;
  }
  return true;
}

/** The elbows, then the palms, from the pelvis. */
function armPoint({ pivots, palms }: Outline, i: number): Vector3 {
  const point = i < ELBOWS.length ? vectorAt(pivots, ELBOWS[i]) : vectorAt(palms, i - ELBOWS.length);
  return subtract(point, vectorAt(pivots, PELVIS));
}
