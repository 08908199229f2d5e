import { distanceAt, joltAt } from '../packed';
import type { Outline } from './outline';
import { isOfArm, patchesWhere } from './patches';

// Lengths in this file are in heights.

/** A quiet point goes less far than this from the key before to the key after. */
const QUIET_SWING = 0.08;
/** Its step changes by less than this, so it passes within half of that of the line between those keys. */
const QUIET_JOLTS = { pivots: 0.008, arms: 0.012 };
/** Arms that are lower may touch the floor. */
const QUIET_HEIGHT = 0.15;
const ARM_PATCHES = patchesWhere(isOfArm);

export const isBodyQuiet = (keys: readonly Outline[], key: number): boolean => areQuiet('pivots', keys, key);

export function areArmsQuiet(keys: readonly Outline[], key: number): boolean {
  return (
    ARM_PATCHES.every((patch) => keys[key].heights[patch] >= QUIET_HEIGHT) && areQuiet('arms', keys, key)
  );
}

function areQuiet(points: keyof typeof QUIET_JOLTS, keys: readonly Outline[], key: number): boolean {
  if (key + 1 === keys.length) return false;
  const before = keys[key - 1][points];
  const now = keys[key][points];
  const after = keys[key + 1][points];
  for (let i = 0; i < now.length / 3; i++) {
    if (distanceAt(before, after, i) >= QUIET_SWING || joltAt(before, now, after, i) >= QUIET_JOLTS[points])
      return false;
  }
  return true;
}
