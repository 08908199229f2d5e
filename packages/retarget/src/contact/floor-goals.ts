import { across, add, scale, unit, type Vector3 } from '@ossein/core';
import { LEFT, rotate, UP } from '../rotation';
import { CHEST, type SegmentKind } from '../shape/segments';
import { fade } from './fade';
import { type Barrier, type Goal, STAGE, yielding } from './goals';
import { isOfArm, PATCHES, type Patch, setOf } from './patches';
import type { Shape } from './shape';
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
/** A wish with more `give` than this would move nothing that shows. */
const SLACKEST = 0.25;
/** Skin is drawn to its height from this near the floor. */
const NEAR_FLOOR = 0.03;
/** A foot that is this far up is in mid-swing, though a source with stubby legs drags its toes there. */
const [LIFTING, LIFTED] = [0.03, 0.12];
/** What the source holds over the floor keeps half of that height, up to this, and so does not scuff. */
const CLEARANCE = 0.006;
/** The `give` of the body's lowest point on the floor, and from `AIRBORNE` up. */
const [GROUNDED, FLYING, AIRBORNE] = [0.003, 0.06, 0.06];
/** An arm that is this deep leaves the floor as much outward as upward. */
const BURIED = 0.04;

/**
 * Keeps patches out of the floor, and on it where the source's are.
 * @param softness a `give` for limbs that will do the rest themselves
 */
export function meetFloor(patches: readonly number[], { arches }: Shell, softness?: number): Goal {
  const contacts = patches.map((patch) => {
    const { kind, half } = PATCHES[patch];
    return {
      patch,
      barrier: floorBarrier(patch, softness),
      isFoot: kind === 'Foot',
      // An ankle is always near the floor, and is the foot's to place.
      isDrawn: !(kind === 'LowerLeg' && half === 'far'),
      give: Math.max(softness ?? FIRM, BEARING[kind] ?? BRUSHING),
    };
  });
  return (moment) => {
    if (!moment.hasFloor) return;
    for (let i = 0; i < contacts.length; i++) {
      const { patch, barrier, isFoot, isDrawn, give } = contacts[i];
      const wanted = moment.cue.heights[patch];
      const least = leastHeight(wanted);
      const pull = isDrawn ? fade(wanted, 0, NEAR_FLOOR) : 0;
      const nearness = give < pull * SLACKEST ? pull : 0;
      const height = moment.shape.bottom(patch, nearness > 0 ? Infinity : least);
      if (height === Infinity) continue;
      const point = moment.shape.lowestPoint(patch);
      if (height < least) moment.bar(barrier, point);
      const error = height - wanted - arches[patch];
      const belief = nearness * (isFoot ? fade(error, LIFTING, LIFTED) : 1);
      if (belief > 0)
        moment.ask({
          point,
          way: UP,
          error,
          give: yielding(give / belief, error, NEAR_FLOOR / 2),
          against: STAGE,
        });
    }
  };
}

/** Keeps the lowest of some patches as high as the lowest of the source's, whichever those are. */
export function keepHeight(patches: readonly number[]): Goal {
  const set = setOf(patches);
  return (moment) => {
    const { shape } = moment;
    const lowest = shape.lowestPatch(set);
    let wanted = Infinity;
    for (const patch of patches) wanted = Math.min(wanted, moment.cue.heights[patch]);
    if (lowest === undefined || wanted === Infinity) return;
    const grounded = moment.hasFloor ? fade(wanted, 0, AIRBORNE) : 0;
    moment.ask({
      point: shape.lowestPoint(lowest),
      way: UP,
      error: shape.bottom(lowest) - wanted,
      give: FLYING * (GROUNDED / FLYING) ** grounded,
      against: STAGE,
    });
  };
}

const leastHeight = (wanted: number): number => Math.min(wanted / 2, CLEARANCE);

function floorBarrier(patch: number, softness?: number): Barrier {
  const swingsOut = softness === undefined && isOfArm(PATCHES[patch]);
  return {
    wish({ shape, cue, demands }, point) {
      const error = shape.place(point)[1] - leastHeight(cue.heights[patch]);
      const way = swingsOut ? wayOut(shape, PATCHES[patch], error) : UP;
      return { point, way, error, give: (softness ?? FIRM) / demands.firmness('floor'), against: STAGE };
    },
  };
}

/** Up, and for an arm that is deep, out to its side. One that points straight down would else leave any way, as through the trunk. */
function wayOut(shape: Shape, patch: Patch, error: number): Vector3 {
  const outward = across(rotate(shape.turn(CHEST), scale(LEFT, patch.side === 'left' ? 1 : -1)), UP);
  return unit(add(UP, scale(outward, fade(error, -BURIED, 0))));
}
