import { add, dot, length, scale, subtract, unit, type Vector3, ZERO } from '@ossein/core';
import { quatAt } from '../packed';
import { FORWARD, LEFT, rotate, UP } from '../rotation';
import type { Physique } from '../shape/physique';
import { fade } from './fade';
import { type Barrier, type Goal, type Wish, yielding } from './goals';
import type { Hull } from './hull';
import { ENCOUNTERS } from './obstacles';
import { PATCHES } from './patches';
import { palmSpot, RIGID, type Shape, type Spot, skinSpot } from './shape';
import type { Shell } from './shell';

// In heights.

/** The `give` of the trunk to an arm, and of any other obstacle to any limb. */
const [FIRM, SOFT] = [0.003, 0.02];
const HARDEST_PUSH = 0.04;
/** A hull is rougher than the skin, so this much depth in it is a touch. */
const HOLLOW = 0.004;
/** The most of the source's own depth in its trunk that an arm may keep. */
const DEEPEST_KEPT = 0.006;
/** A build goes by the length of its legs; a person's are 0.48. */
const [STUBBY, SLENDER, STUBBY_DEPTH] = [0.14, 0.3, 0.014];
/** From this depth on, a limb leaves on the side where the source has it, by `GUIDANCE` to 1 against the shortest way. */
const [LOST, GUIDANCE] = [0.03, 1.5];
const [REST_GIVE, FARTHEST_REST] = [0.015, 0.1];
/** Palms this near are together; from `APART` on they have nothing to do with each other. */
const [TOGETHER, APART] = [0.055, 0.16];
const [PALM_GIVE, LOOSEST_PALMS, HARDEST_PALMS] = [0.004, 0.08, 0.03];

/** The depth in the trunk that a body's build excuses. Stubby arms would have to stick straight out to clear it. */
export function excusedDepth({ body, height }: Physique): number {
  return STUBBY_DEPTH * fade(body.legLength(body.reference) / height, STUBBY, SLENDER);
}

/** Keeps some patches out of the body, and hands on it where the source's rest there. */
export function meetBody(patches: readonly number[], { physique, rest, restHulls }: Shell): Goal {
  // The rest is left for what the hull misjudges.
  const excused = excusedDepth(physique) / 2;
  const restGaps = ENCOUNTERS.map(({ patch, obstacle }) => restHulls[obstacle].approach(rest, patch, 0)?.gap);
  const indices = [...ENCOUNTERS.keys()].filter((i) => patches.includes(ENCOUNTERS[i].patch));
  return (moment) => {
    const { demands } = moment;
    for (const i of indices) {
      const { patch, obstacle, isArmInTrunk } = ENCOUNTERS[i];
      const { segment } = PATCHES[patch];
      const meeting = moment.cue.meetings[i];
      const hull = moment.hulls[obstacle];
      // What overlaps in the source, or at rest, may overlap.
      const own = Math.min(0, meeting?.gap ?? 0);
      const least =
        (isArmInTrunk
          ? Math.max(own, -DEEPEST_KEPT) - excused + demands.clearance
          : Math.min(own, restGaps[i] ?? 0)) - HOLLOW;
      const found = hull.approach(moment.shape, patch, meeting?.rests ? FARTHEST_REST : least);
      if (!found) continue;
      if (found.gap < least) {
        const give = isArmInTrunk ? FIRM / demands.firmness.torso : SOFT;
        const name = found.index + (obstacle + 1) * rest.surface.points.length;
        moment.bar(name, hullBarrier(hull, segment, found.index, least, give, meeting?.outward));
      } else if (meeting?.rests && found.gap > meeting.gap) {
        const error = found.gap - Math.max(least, meeting.gap);
        const give = REST_GIVE / (meeting.rests * fade(error, FARTHEST_REST / 2, FARTHEST_REST));
        const { outward } = hull.bearing(moment.shape, segment, found.index);
        moment.ask(push(moment.shape, obstacle, skinSpot(moment.shape, found.index), outward, error, give));
      }
    }
  };
}

/** @param side the way out in the source */
function hullBarrier(
  hull: Hull,
  segment: number,
  index: number,
  least: number,
  give: number,
  side = ZERO,
): Barrier {
  return (shape) => {
    const now = hull.bearing(shape, segment, index);
    const error = now.gap - least;
    const outward = unit(add(now.outward, scale(side, GUIDANCE * fade(error, -LOST, 0))));
    return push(
      shape,
      hull.carrier,
      skinSpot(shape, index),
      outward,
      error,
      yielding(give, error, HARDEST_PUSH),
    );
  };
}

function push(
  { turns }: Shape,
  obstacle: number,
  spot: Spot,
  outward: Vector3,
  error: number,
  give: number,
): Wish {
  return {
    spot,
    way: rotate(quatAt(turns, obstacle), outward),
    error,
    give,
    against: { point: spot.point, blend: RIGID[obstacle] },
  };
}

/** Puts the palms to each other as the source's are, the more surely the nearer those are. */
export const joinPalms: Goal = (moment) => {
  const nearness = fade(length(moment.cue.palms), TOGETHER, APART);
  if (nearness === 0) return;
  const left = palmSpot(moment.shape, 0);
  const right = palmSpot(moment.shape, 1);
  const error = subtract(subtract(left.point, right.point), moment.cue.palms);
  const give = (LOOSEST_PALMS * (PALM_GIVE / LOOSEST_PALMS) ** nearness) / Math.sqrt(nearness);
  const softened = yielding(give, length(error), HARDEST_PALMS) / moment.demands.firmness.palms;
  for (const way of [LEFT, UP, FORWARD])
    moment.ask({ spot: left, way, error: dot(error, way), give: softened, against: right });
};
