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
    const { cue, shape, earlier: before } = moment;
    if (!before) return;
    const firmness = moment.demands.firmness.slide;
    for (let group = 0; group < groups.length; group++) {
      const { patches, isFoot, canTurn } = groups[group];
      const near = patches[0];
      const far = patches[patches.length - 1];
      const planted = Math.max(cue.holds[near], cue.holds[far]);
      if (planted === 0) continue;
      const nearSpot = lowestSpot(shape, near);
      const farSpot = lowestSpot(shape, far);
      const lowest = Math.min(nearSpot?.point[1] ?? Infinity, farSpot?.point[1] ?? Infinity);
      for (let patch = near; patch <= far; patch++) {
        const spot = patch === near ? nearSpot : farSpot;
        if (!spot) continue;
        const rise = (MOVING_RISE + (STILL_RISE - MOVING_RISE) * cue.holds[patch]) / firmness;
        const grip = planted * planted * Math.exp((lowest - spot.point[1]) / rise);
        if (grip >= NO_GRIP)
          stopSlip(moment, before, spot, (isFoot ? FOOT_GRIP : OTHER_GRIP) / firmness, grip);
      }
      if (isFoot && canTurn && firmness > 1 && nearSpot && farSpot)
        stopSwivel(moment, before, nearSpot, farSpot, SWIVEL_GRIP / planted / (firmness - 1));
    }
  };
}

/** @param grip from 0 to 1 */
function stopSlip(moment: Moment, before: Shape, spot: SkinSpot, firmest: number, grip: number): void {
  const { shownRate } = moment;
  const { slip, earlier } = slipOf(spot, before);
  const give = yielding(firmest, length(slip) * shownRate, HARDEST_SLIDE) / shownRate / grip;
  moment.ask({ spot, way: LEFT, error: slip[0], give, earlier });
  moment.ask({ spot, way: FORWARD, error: slip[2], give, earlier });
}

/** The lowest skin of a foot that swivels is never quite the point that is held. */
function stopSwivel(moment: Moment, before: Shape, heel: SkinSpot, toes: SkinSpot, give: number): void {
  const spot = heel.point[1] > toes.point[1] ? heel : toes;
  const way = unit(cross(UP, subtract(toes.point, heel.point)));
  const { slip, earlier } = slipOf(spot, before);
  moment.ask({ spot, way, error: dot(slip, way), give: give / moment.shownRate, earlier });
}

function slipOf(spot: SkinSpot, before: Shape): { slip: Vector3; earlier: SkinSpot } {
  const earlier = skinSpot(before, spot.index);
  return { slip: across(subtract(spot.point, earlier.point), UP), earlier };
}
