import { across, dot, length, subtract } from '@ossein/core';
import { FORWARD, LEFT, UP } from '../rotation';
import type { SegmentKind } from '../shape/segments';
import { fade } from './fade';
import { type Goal, yielding } from './goals';
import { PATCHES, patchesOf } from './patches';
import { lowestSpot, lowestSpotOf, skinSpot } from './shape';
import type { Shell } from './shell';

// In heights and seconds.

/** The `give` of the floor itself. */
const FIRM = 0.001;
/** The `give` of skin that should touch the floor: that which bears weight, and any other. */
const BEARING: Partial<Record<SegmentKind, number>> = {
  Foot: 0.004,
  Hand: 0.006,
  pelvis: 0.01,
  chest: 0.015,
};
const BRUSHING = 0.025;
/** Skin is drawn to its height from this near the floor. */
const NEAR_FLOOR = 0.03;
/** What the source holds over the floor keeps half of that height, up to this, and so does not scuff. */
const CLEARANCE = 0.006;
/** The `give` of the body's lowest point on the floor, and from `AIRBORNE` up. */
const [GROUNDED, FLYING, AIRBORNE] = [0.003, 0.06, 0.06];
/** The `give` of the speed of a planted foot, and of a hand or knee. */
const [FOOT_GRIP, OTHER_GRIP] = [0.004, 0.03];
const HARDEST_SLIDE = 0.04;
/** An end of a foot grips less by 1/e when it is this much higher than the other: if the source's is still, and if not. */
const [STILL_RISE, MOVING_RISE] = [0.003, 0.0007];
const NO_GRIP = 1e-3;

/**
 * Keeps patches out of the floor, and on it where the source's are.
 * @param softest the least `give`, for limbs that will do the rest themselves
 */
export function meetFloor(patches: readonly number[], { arches }: Shell, softest = FIRM): Goal {
  return (moment) => {
    if (!moment.hasFloor) return;
    for (const patch of patches) {
      const { kind, half, segment } = PATCHES[patch];
      const wanted = moment.cue.heights[patch];
      const least = Math.max(Math.min(wanted / 2, CLEARANCE), moment.cue.sags?.[patch] ?? 0);
      // An ankle is always near the floor, and is the foot's to place.
      const nearness = kind === 'LowerLeg' && half === 'far' ? 0 : fade(wanted, 0, NEAR_FLOOR);
      const spot = lowestSpot(moment.shape, patch, nearness > 0 ? Infinity : least);
      if (!spot) continue;
      const height = spot.point[1];
      if (height < least) {
        moment.bar(spot.index, (shape) => {
          const now = skinSpot(shape, segment, spot.index);
          return { spot: now, way: UP, error: now.point[1] - least, give: softest };
        });
      }
      if (nearness === 0) continue;
      const give = Math.max(softest, BEARING[kind] ?? BRUSHING) / nearness;
      const error = height - wanted - arches[patch];
      moment.ask({ spot, way: UP, error, give: yielding(give, error, NEAR_FLOOR / 2) });
    }
  };
}

/** Keeps the lowest of some patches as high as the lowest of the source's, whichever those are. */
export function keepHeight(patches: readonly number[]): Goal {
  return (moment) => {
    const spot = lowestSpotOf(moment.shape, patches);
    const wanted = patches.reduce((least, patch) => Math.min(least, moment.cue.heights[patch]), Infinity);
    if (!spot || wanted === Infinity) return;
    const grounded = moment.hasFloor ? fade(wanted, 0, AIRBORNE) : 0;
    moment.ask({
      spot,
      way: UP,
      error: spot.point[1] - wanted,
      give: FLYING * (GROUNDED / FLYING) ** grounded,
    });
  };
}

/** Stops the lowest skin of planted segments from moving over the floor. They are free to roll on it. */
export function holdStill(segments: readonly number[]): Goal {
  const groups = segments.map(patchesOf);
  return (moment) => {
    const { cue, shape, frameRate } = moment;
    if (!moment.earlier) return;
    for (const patches of groups) {
      const planted = patches.reduce((most, patch) => Math.max(most, cue.holds[patch]), 0);
      if (planted === 0) continue;
      const spots = patches.map((patch) => lowestSpot(shape, patch));
      const lowest = spots.reduce((least, spot) => Math.min(least, spot?.point[1] ?? least), Infinity);
      for (const [i, spot] of spots.entries()) {
        if (!spot) continue;
        const rise = MOVING_RISE + (STILL_RISE - MOVING_RISE) * cue.holds[patches[i]];
        const grip = planted ** 2 * Math.exp((lowest - spot.point[1]) / rise);
        if (grip < NO_GRIP) continue;
        const earlier = skinSpot(moment.earlier, spot.segment, spot.index);
        const slip = across(subtract(spot.point, earlier.point), UP);
        const firmest = PATCHES[patches[i]].kind === 'Foot' ? FOOT_GRIP : OTHER_GRIP;
        const give = yielding(firmest, length(slip) * frameRate, HARDEST_SLIDE) / frameRate / grip;
        for (const way of [LEFT, FORWARD]) moment.ask({ spot, way, error: dot(slip, way), give, earlier });
      }
    }
  };
}
