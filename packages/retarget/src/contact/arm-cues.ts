import { distance } from '@ossein/core';
import { fade } from './fade';
import type { Bearing } from './hull';
import type { Outline } from './outline';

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
