import { across, cross, dot, length, subtract, unit, type Vector3 } from '@ossein/core';
import { FORWARD, LEFT, UP } from '../rotation';
import { SEGMENTS } from '../shape/segments';
import { type Goal, type Moment, yielding } from './goals';
import type { Linkage } from './linkage';
import { lowestSpot } from './lowest';
import { patchesOf } from './patches';
import { type Shape, type SkinSpot, skinSpot } from './shape';

// In heights and seconds.

/** The `give` of the speed of a planted foot, and of a hand or knee. */
const [FOOT_GRIP, OTHER_GRIP] = [0.004, 0.03];
const HARDEST_SLIDE = 0.04;
/** An end of a foot grips less by 1/e when it is this much higher than the other: if the source's is still, and if not. */
const [STILL_RISE, MOVING_RISE] = [0.003, 0.0007];
const NO_GRIP = 1e-3;
/** The `give` of the sideways speed of a foot's raised end, once the foot has been seen to slide. */
const SWIVEL_GRIP = 0.1;

/** Stops the lowest skin of planted segments from moving over the floor. They are free to roll on it. */
export function holdStill(segments: readonly number[], { hinges }: Linkage): Goal {
  const groups = segments.map((segment) => ({
    patches: patchesOf(segment),
    isFoot: SEGMENTS[segment].kind === 'Foot',
    canTurn: hinges.some((hinge) => hinge.segment === segment),
  }));
  return (moment) => {
    const { cue, shape, earlier: before, shownRate } = moment;
    if (!before) return;
    const firmness = moment.demands.firmness.slide;
    for (const { patches, isFoot, canTurn } of groups) {
      const planted = patches.reduce((most, patch) => Math.max(most, cue.holds[patch]), 0);
      if (planted === 0) continue;
      const spots = patches.map((patch) => lowestSpot(shape, patch));
      const lowest = spots.reduce((least, spot) => Math.min(least, spot?.point[1] ?? least), Infinity);
      for (const [i, spot] of spots.entries()) {
        if (!spot) continue;
        const rise = (MOVING_RISE + (STILL_RISE - MOVING_RISE) * cue.holds[patches[i]]) / firmness;
        const grip = planted ** 2 * Math.exp((lowest - spot.point[1]) / rise);
        if (grip < NO_GRIP) continue;
        const { slip, earlier } = slipOf(spot, before);
        const firmest = (isFoot ? FOOT_GRIP : OTHER_GRIP) / firmness;
        const give = yielding(firmest, length(slip) * shownRate, HARDEST_SLIDE) / shownRate / grip;
        for (const way of [LEFT, FORWARD]) moment.ask({ spot, way, error: dot(slip, way), give, earlier });
      }
      if (isFoot && canTurn && firmness > 1)
        stopSwivel(moment, before, spots, SWIVEL_GRIP / planted / (firmness - 1));
    }
  };
}

/** The lowest skin of a foot that swivels is never quite the point that is held. */
function stopSwivel(
  moment: Moment,
  before: Shape,
  [heel, toes]: (SkinSpot | undefined)[],
  give: number,
): void {
  if (!heel || !toes) return;
  const spot = heel.point[1] > toes.point[1] ? heel : toes;
  const way = unit(cross(UP, subtract(toes.point, heel.point)));
  const { slip, earlier } = slipOf(spot, before);
  moment.ask({ spot, way, error: dot(slip, way), give: give / moment.shownRate, earlier });
}

function slipOf(spot: SkinSpot, before: Shape): { slip: Vector3; earlier: SkinSpot } {
  const earlier = skinSpot(before, spot.index);
  return { slip: across(subtract(spot.point, earlier.point), UP), earlier };
}
