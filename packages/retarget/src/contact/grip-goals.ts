import { across, cross, dot, length, subtract, unit, type Vector3 } from '@ossein/core';
import { FORWARD, LEFT, UP } from '../rotation';
import { SEGMENTS } from '../shape/segments';
import { type Goal, type Moment, reference, yielding } from './goals';
import type { Linkage } from './linkage';
import { patchesOf } from './patches';
import type { Shape } from './shape';

// In heights and seconds.

/** The `give` of the speed of a planted foot, and of a hand or knee. */
const [FOOT_GRIP, OTHER_GRIP] = [0.004, 0.03];
const HARDEST_SLIDE = 0.04;
/** An end of a foot grips less by 1/e when it is this much higher than the other: if the source's is still, and if not. */
const [STILL_RISE, MOVING_RISE] = [0.003, 0.0007];
const NO_GRIP = 1e-3;
/** The `give` of the sideways speed of a foot's raised end, once the foot has been seen to slide. */
const SWIVEL_GRIP = 0.1;
const EARLIER = reference({ isEarlier: true });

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
    const firmness = moment.demands.firmness('slide');
    for (let group = 0; group < groups.length; group++) {
      const { patches, isFoot, canTurn } = groups[group];
      const near = patches[0];
      const far = patches[patches.length - 1];
      const planted = Math.max(cue.holds[near], cue.holds[far]);
      if (planted === 0) continue;
      const nearHeight = shape.bottom(near);
      const farHeight = shape.bottom(far);
      const lowest = Math.min(nearHeight, farHeight);
      for (let patch = near; patch <= far; patch++) {
        const rise = (MOVING_RISE + (STILL_RISE - MOVING_RISE) * cue.holds[patch]) / firmness;
        const grip =
          planted * planted * Math.exp((lowest - (patch === near ? nearHeight : farHeight)) / rise);
        if (grip >= NO_GRIP)
          stopSlip(
            moment,
            before,
            shape.lowestPoint(patch),
            (isFoot ? FOOT_GRIP : OTHER_GRIP) / firmness,
            grip,
          );
      }
      if (isFoot && canTurn && firmness > 1 && nearHeight + farHeight < Infinity)
        stopSwivel(
          moment,
          before,
          shape.lowestPoint(near),
          shape.lowestPoint(far),
          SWIVEL_GRIP / planted / (firmness - 1),
        );
    }
  };
}

/** @param grip from 0 to 1 */
function stopSlip(moment: Moment, before: Shape, point: number, firmest: number, grip: number): void {
  const { shape, shownRate } = moment;
  const slip = slipOf(point, before, shape);
  const give = yielding(firmest, length(slip) * shownRate, HARDEST_SLIDE) / shownRate / grip;
  moment.ask({ point, way: LEFT, error: slip[0], give, against: EARLIER });
  moment.ask({ point, way: FORWARD, error: slip[2], give, against: EARLIER });
}

/** The lowest skin of a foot that swivels is never quite the point that is held. */
function stopSwivel(moment: Moment, before: Shape, heel: number, toes: number, give: number): void {
  const { shape, shownRate } = moment;
  const forward = subtract(shape.place(toes), shape.place(heel));
  const point = forward[1] < 0 ? heel : toes;
  const way = unit(cross(UP, forward));
  moment.ask({
    point,
    way,
    error: dot(slipOf(point, before, shape), way),
    give: give / shownRate,
    against: EARLIER,
  });
}

function slipOf(point: number, before: Shape, now: Shape): Vector3 {
  return across(subtract(now.place(point), before.place(point)), UP);
}
