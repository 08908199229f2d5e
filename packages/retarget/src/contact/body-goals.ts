import { add, dot, length, scale, subtract, unit, type Vector3 } from '@ossein/core';
import { FORWARD, LEFT, rotate, UP } from '../rotation';
import { fade } from './fade';
import {
  type Barrier,
  type Goal,
  type Moment,
  type Reference,
  reference,
  type Wish,
  yielding,
} from './goals';
import { ENCOUNTERS } from './obstacles';
import type { Shape } from './shape';
import type { Shell } from './shell';

// In heights.

/** The `give` of the trunk to an arm, and of any other obstacle to any limb. */
const [FIRM, SOFT] = [0.003, 0.02];
const HARDEST_PUSH = 0.04;
/** A hull is rougher than the skin, so this much depth in it is a touch. */
const HOLLOW = 0.004;
/** The most of the source's own depth in its trunk that an arm may keep. */
const DEEPEST_KEPT = 0.006;
/** From this depth on, a limb leaves on the side where the source has it, by `GUIDANCE` to 1 against the shortest way. */
const [LOST, GUIDANCE] = [0.03, 1.5];
const [REST_GIVE, FARTHEST_REST] = [0.015, 0.1];
/** Palms this near are together; from `APART` on they have nothing to do with each other. */
const [TOGETHER, APART] = [0.055, 0.16];
const [PALM_GIVE, LOOSEST_PALMS, HARDEST_PALMS] = [0.004, 0.08, 0.03];

/** Keeps some patches out of the body, and hands on it where the source's rest there. */
export function meetBody(patches: readonly number[], shell: Shell): Goal {
  const barriers = [...ENCOUNTERS.keys()]
    .filter((encounter) => patches.includes(ENCOUNTERS[encounter].patch))
    .map((encounter) => new HullBarrier(encounter, shell));
  return (moment) => {
    const { shape, cue, hulls } = moment;
    for (let i = 0; i < barriers.length; i++) {
      const barrier = barriers[i];
      const { encounter, obstacle, patch } = barrier;
      const meeting = cue.meetings[encounter];
      const least = barrier.leastGap(moment);
      const found = hulls[obstacle].approach(shape, patch, meeting?.rests ? FARTHEST_REST : least);
      if (!found) continue;
      if (found.gap < least) moment.bar(barrier, found.point);
      else if (meeting?.rests && found.gap > meeting.gap) {
        const error = found.gap - Math.max(least, meeting.gap);
        const give = REST_GIVE / (meeting.rests * fade(error, FARTHEST_REST / 2, FARTHEST_REST));
        const { outward } = hulls[obstacle].bearing(shape, patch, found.point);
        moment.ask(barrier.push(shape, found.point, outward, error, give));
      }
    }
  };
}

/** For one of `ENCOUNTERS`. */
class HullBarrier implements Barrier {
  readonly patch: number;
  readonly obstacle: number;
  private readonly isArmInTrunk: boolean;
  private readonly against: Reference;
  /** The depth that the body's build allows, or that the two have at rest. */
  private readonly allowance: number;

  constructor(
    readonly encounter: number,
    { excusedDepth, rest, restHulls }: Shell,
  ) {
    ({ patch: this.patch, obstacle: this.obstacle, isArmInTrunk: this.isArmInTrunk } = ENCOUNTERS[encounter]);
    this.against = reference({ segment: this.obstacle });
    // The other half of the excuse is left for what the hull misjudges.
    this.allowance = this.isArmInTrunk
      ? excusedDepth / 2
      : -(restHulls[this.obstacle].approach(rest, this.patch, 0)?.gap ?? 0);
  }

  /** What overlaps in the source, or at rest, may overlap. */
  leastGap({ cue, demands }: Moment): number {
    const own = Math.min(0, cue.meetings[this.encounter]?.gap ?? 0);
    const least = this.isArmInTrunk
      ? Math.max(own, -DEEPEST_KEPT) - this.allowance + demands.clearance
      : Math.min(own, -this.allowance);
    return least - HOLLOW;
  }

  wish(moment: Moment, point: number): Wish {
    const { shape, cue, demands, hulls } = moment;
    const now = hulls[this.obstacle].bearing(shape, this.patch, point);
    const error = now.gap - this.leastGap(moment);
    const side = cue.meetings[this.encounter]?.outward;
    const outward =
      side && error < 0 ? unit(add(now.outward, scale(side, GUIDANCE * fade(error, -LOST, 0)))) : now.outward;
    const give = this.isArmInTrunk ? FIRM / demands.firmness('torso') : SOFT;
    return this.push(shape, point, outward, error, yielding(give, error, HARDEST_PUSH));
  }

  /** @param outward in the axes of the obstacle */
  push(shape: Shape, point: number, outward: Vector3, error: number, give: number): Wish {
    return { point, way: rotate(shape.turn(this.obstacle), outward), error, give, against: this.against };
  }
}

/** Puts the palms to each other as the source's are, the more surely the nearer those are. */
export function joinPalms({ surface }: Shell): Goal {
  const [point, right] = surface.palms;
  const against = reference({ point: right });
  return (moment) => {
    const nearness = fade(length(moment.cue.palms), TOGETHER, APART);
    if (nearness === 0) return;
    const error = subtract(moment.shape.betweenPalms(), moment.cue.palms);
    const firm = (LOOSEST_PALMS * (PALM_GIVE / LOOSEST_PALMS) ** nearness) / Math.sqrt(nearness);
    const give = yielding(firm, length(error), HARDEST_PALMS) / moment.demands.firmness('palms');
    for (const way of [LEFT, UP, FORWARD]) moment.ask({ point, way, error: dot(error, way), give, against });
  };
}
