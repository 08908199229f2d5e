import { across, type Clip, distance, length, subtract } from '@ossein/core';
import { findPops, NEAR_PALMS } from '../measure/measures';
import { TrunkGauge } from '../measure/trunk-depth';
import { DOWN, UP } from '../rotation';
import { segmentsOf } from '../shape/segments';
import { farthestAlong, pointAt, Skin } from '../shape/skin';
import { type Stance, stanceAt } from '../stance';
import { type Finding, perFault } from './findings';
import { ENCOUNTERS } from './obstacles';
import { ALL_PATCHES } from './patches';
import { lowestSpotOf } from './shape';
import type { Shell } from './shell';
import type { Beat, Span } from './span';

const ARMS_IN_TRUNK = ENCOUNTERS.filter(({ isArmInTrunk }) => isArmInTrunk);
/** In heights. A hull is only roughly the trunk, so an arm that is this near to it may be in the skin. */
const SUSPECT_GAP = 0.005;
/** The skin is slow to look at. It is where an arm is nearer than within this many beats, and beside any find. */
const SUSPECT_REACH = 3;
const DEEP = 0.01;

/** Plays a solved span, and finds on the skin itself what is still wrong with it. */
export class Reviewer {
  /** By side. */
  private readonly soles: readonly Skin[];
  private gauge?: TrunkGauge;

  constructor(
    private readonly shell: Shell,
    private readonly feetOnly: boolean,
  ) {
    const { model, flesh } = shell.physique;
    this.soles = segmentsOf('Foot').map(
      (foot) => new Skin(model, flesh[flesh[foot].length > 0 ? foot : foot - 1]),
    );
  }

  /** One finding for each beat. */
  review(played: Clip, { beats, hasFloor, shownRate }: Span): Finding[] {
    const { physique } = this.shell;
    const shown = beats.filter(({ cue }) => cue.isShown);
    const stances = shown.map(({ frame }) => stanceAt(physique.model.skeleton, played, frame));
    const shapes = stances.map((stance) => this.shell.shape(stance));
    const bends = stances.map((stance) => physique.body.bends(stance));
    const pops = findPops(
      shown.map(({ cue }) => cue.bends),
      bends,
    );
    const slips = [0, 1].map((side) => this.slips(side, shown, stances));
    const gaps = shown.map(
      ({ hulls, clearance }, i) =>
        Math.min(
          ...ARMS_IN_TRUNK.map(
            ({ patch, obstacle }) =>
              hulls?.[obstacle].approach(shapes[i], patch, SUSPECT_GAP + clearance)?.gap ?? Infinity,
          ),
        ) - clearance,
    );
    const depths = this.depths(stances, gaps);

    let i = -1;
    return beats.map(({ cue }): Finding => {
      if (!cue.isShown) return perFault(() => []);
      const shape = shapes[++i];
      const knees = cue.isUpright ? [0, 1].map((side) => Math.abs(bends[i][side] - cue.bends[side])) : [];
      const apart = length(cue.palms);
      return {
        palms: !this.feetOnly && apart < NEAR_PALMS ? [distance(shape.palms[0], shape.palms[1]) - apart] : [],
        torso: [depths[i]],
        floor: !this.feetOnly && hasFloor ? [-(lowestSpotOf(shape, ALL_PATCHES)?.point[1] ?? 0)] : [],
        slide: slips.flatMap((slip) => slip[i] ?? []).map((slip) => slip * shownRate),
        kneeMean: knees,
        knee95: knees,
        pops: [Number(pops[i])],
      };
    });
  }

  /** Per beat in which a foot should stand, how far its lowest vertex has moved over the floor. */
  private slips(side: number, shown: readonly Beat[], stances: readonly Stance[]): (number | undefined)[] {
    const sole = this.soles[side];
    const { view } = this.shell.physique;
    const skins = [0, 1].map(() => new Float32Array(sole.count * 3));
    return shown.map(({ cue }, i) => {
      const [now, before] = [skins[i % 2], skins[1 - (i % 2)]];
      if (cue.stands[side] || shown[i + 1]?.cue.stands[side]) sole.place(stances[i].transforms, view, now);
      if (i === 0 || !cue.stands[side] || sole.count === 0) return undefined;
      const lowest = farthestAlong(now, DOWN);
      return length(across(subtract(pointAt(now, lowest), pointAt(before, lowest)), UP));
    });
  }

  /** Per beat, how deep an arm is in the trunk's skin, given its gap from the hull. */
  private depths(stances: readonly Stance[], gaps: readonly number[]): Float32Array {
    const depths = new Float32Array(gaps.length);
    const isUnseen = gaps.map((gap) => gap < SUSPECT_GAP);
    const isNearest = (i: number): boolean =>
      gaps.slice(Math.max(0, i - SUSPECT_REACH), i).every((gap) => gap > gaps[i]) &&
      gaps.slice(i, i + SUSPECT_REACH + 1).every((gap) => gap >= gaps[i]);
    const suspects = [...gaps.keys()].filter(isNearest);
    for (const i of suspects) {
      if (!isUnseen[i]) continue;
      isUnseen[i] = false;
      this.gauge ??= new TrunkGauge(this.shell.physique);
      depths[i] = this.gauge.depth(stances[i], DEEP);
      if (depths[i] > DEEP) suspects.push(i - 1, i + 1);
    }
    return depths;
  }
}
