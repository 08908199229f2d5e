import { percentile } from '@ossein/core';
import { SIDES } from '../map/roles';
import { vectorAt } from '../packed';
import { CHEST, segmentsOf } from '../shape/segments';
import { doubles } from '../slabs';
import type { Placement } from '../transfer/placement';
import { fade } from './fade';
import { findHolds } from './holds';
import type { Outline } from './outline';
import { PATCHES, patchesOf, patchesWhere } from './patches';

// Lengths in this file are in heights.

/** Skin that is this near the floor touches it, in a capture. From `CLEAR` on, its height is believed. */
const [TOUCHING, CLEAR] = [0.012, 0.05];
/** The same for the trunk, which nobody holds just over the floor, and for a foot that stands still. */
const [RESTING, RAISED] = [0.035, 0.07];
/** A joint of a foot may be planted when it is this near its lowest in the clip, a share of stray frames apart. */
const [NEAR_LOWEST, STRAY_FRAMES] = [0.026, 0.02];
/** A foot that pivots on one end raises the other by this much. */
const PIVOT_LIFT = 0.004;
/** By side: the heel, then the toes. */
const FEET = segmentsOf('Foot').map(patchesOf);
const IS_OF_LEG = PATCHES.map(({ kind }) => /Leg|Foot/.test(kind));

/** Scratch, per patch. */
const scaled = new Float64Array(PATCHES.length);
const soleOf = (side: number): number => Math.min(scaled[FEET[side][0]], scaled[FEET[side][1]]);

/** Per patch that can be planted, and per frame, how surely it has stayed in its place since the frame before. */
export function findPlanted(
  outlines: readonly Outline[],
  frameRate: number,
  hasFloor: boolean,
): Map<number, Float32Array> {
  const touches = (patch: number, frame: number): boolean =>
    hasFloor && outlines[frame].heights[patch] < 2 * TOUCHING;
  const holds = new Map<number, Float32Array>();
  for (const side of SIDES.keys()) {
    for (const [end, patch] of FEET[side].entries()) {
      const path = outlines.map(({ feet }) => feet[side][end] ?? feet[side][0]);
      const lowest = percentile(
        path.map(([, height]) => height),
        STRAY_FRAMES,
      );
      holds.set(
        patch,
        findHolds(path, frameRate, (f) => path[f][1] < lowest + NEAR_LOWEST || touches(patch, f)),
      );
    }
  }
  for (const patch of patchesWhere(
    ({ kind, half }) => kind === 'Hand' || (kind === 'LowerLeg' && half === 'near'),
  )) {
    const path = outlines.map(({ pivots }) => vectorAt(pivots, PATCHES[patch].segment));
    holds.set(
      patch,
      findHolds(path, frameRate, (f) => touches(patch, f)),
    );
  }
  return holds;
}

/**
 * The height that each patch of the target should have, given the source's.
 * @param planted per patch, from 0 to 1
 */
export function wantedHeights(
  heights: Float64Array,
  { source, legRatio }: Placement,
  planted: Float32Array,
): Float64Array {
  let lowest = Infinity;
  for (let patch = 0; patch < heights.length; patch++) lowest = Math.min(lowest, Math.max(0, heights[patch]));
  const wanted = doubles(heights.length);
  for (let patch = 0; patch < heights.length; patch++) {
    const height = heights[patch];
    // Legs are copied, so each is as far above the body's lowest point as the target's legs make it.
    scaled[patch] = IS_OF_LEG[patch] && height > lowest ? lowest + (height - lowest) * legRatio : height;
    const higher = Math.max(height, scaled[patch]);
    const touching =
      PATCHES[patch].segment <= CHEST ? fade(higher, RESTING, RAISED) : fade(higher, TOUCHING, CLEAR);
    wanted[patch] = Math.max(0, scaled[patch] * (1 - touching));
  }

  // A swinging foot passes close over the floor, so the feet sink together, and only a planted one sinks by itself.
  const lower = Math.min(soleOf(0), soleOf(1));
  const shared = lower < CLEAR ? lower * fade(Math.abs(lower), TOUCHING, CLEAR) : 0;
  FEET.forEach((ends, side) => {
    const still = Math.max(planted[ends[0]], planted[ends[1]]);
    const sole = soleOf(side) - shared;
    const own = sole < RAISED ? sole * still * fade(sole, RESTING, RAISED) : 0;
    for (const patch of ends) {
      const height =
        scaled[patch] - shared - own - (source.physique.isBare ? 0 : source.arches[patch] * legRatio);
      const flattened = height * (1 - planted[patch] * fade(height, TOUCHING, CLEAR));
      wanted[patch] = Math.max(flattened, (still - planted[patch]) * PIVOT_LIFT);
    }
  });
  return wanted;
}
