import { length } from '@ossein/core';
import { findPops, NEAR_PALMS } from '../measure/measures';
import { segmentsOf } from '../shape/segments';
import type { Stance } from '../stance';
import type { Beat } from './beat';
import type { Finding } from './findings';
import { ENCOUNTERS } from './obstacles';
import { WHOLE_BODY } from './patches';
import type { Shape } from './shape';
import type { Shell } from './shell';
import { Sole } from './sole';
import type { Span } from './span';

const ARMS_IN_TRUNK = ENCOUNTERS.filter(({ isArmInTrunk }) => isArmInTrunk);
/** In heights. A hull is only roughly the trunk, so an arm that is this near to it may be in the skin. */
const SUSPECT_GAP = 0.005;
/** The skin is slow to look at, so a span is cut into no more stretches than this, of at least so many beats. */
const [STRETCHES, SHORTEST_STRETCH] = [28, 2];

/** A beat that is shown, as it has been solved. It stays valid for as long as its correction does. */
export interface Sighting {
  readonly beat: Beat;
  readonly stance: Stance;
  readonly bends: readonly number[];
  readonly palmDistance: number;
  readonly lowest: number;
  /** Of the arms from the trunk's hull, beyond what is demanded. */
  readonly gap: number;
  /** Of the arms in the trunk's skin, beyond the source's, once it has been looked at. */
  depth?: number;
  /** Of each foot that should stand, since another sighting. */
  slips?: { readonly since: Sighting; readonly lengths: readonly number[] };
}

/** Finds what is still wrong with a solved span, on the skin itself where the solver's shell is too rough. */
export class Reviewer {
  /** By side. */
  private readonly soles: readonly Sole[];

  /** @param depths in the trunk */
  constructor(
    private readonly shell: Shell,
    private readonly feetOnly: boolean,
    private readonly depths: { readonly negligible: number; readonly faulty: number },
  ) {
    const { heap, physique } = shell;
    const { flesh } = physique;
    this.soles = segmentsOf('Foot').map(
      (foot) => new Sole(heap, physique, flesh[flesh[foot].length > 0 ? foot : foot - 1]),
    );
  }

  sight(beat: Beat, stance: Stance, shape: Shape): Sighting {
    const { hulls, clearance } = beat;
    const gaps = ARMS_IN_TRUNK.map(
      ({ patch, obstacle }) =>
        hulls?.[obstacle].approach(shape, patch, SUSPECT_GAP + clearance)?.gap ?? Infinity,
    );
    const lowest = shape.lowestPatch(WHOLE_BODY);
    return {
      beat,
      stance,
      bends: this.shell.physique.body.bends(stance),
      palmDistance: length(shape.betweenPalms()),
      lowest: lowest === undefined ? 0 : shape.bottom(lowest),
      gap: Math.min(...gaps) - clearance,
    };
  }

  /** One finding for each of a span's sightings. */
  review(sightings: readonly Sighting[], span: Span): Finding[] {
    const { hasFloor, shownRate } = span;
    const pops = findPops(
      sightings.map(({ beat }) => beat.cue.bends),
      sightings.map(({ bends }) => bends),
    );
    this.gaugeDepths(sightings, span);
    return sightings.map((sighting, i): Finding => {
      const { beat, bends, palmDistance, lowest, depth = 0 } = sighting;
      const { cue } = beat;
      const knees = cue.isUpright ? [0, 1].map((side) => Math.abs(bends[side] - cue.bends[side])) : [];
      const apart = length(cue.palms);
      return {
        palms: !this.feetOnly && apart < NEAR_PALMS ? [palmDistance - apart] : [],
        torso: [depth],
        floor: !this.feetOnly && hasFloor ? [-lowest] : [],
        slide: i > 0 ? this.slips(sightings[i - 1], sighting).map((slip) => slip * shownRate) : [],
        kneeMean: knees,
        knee95: knees,
        pops: [Number(pops[i])],
      };
    });
  }

  private slips(since: Sighting, now: Sighting): readonly number[] {
    if (now.slips?.since !== since) {
      const standing = this.soles.filter((_, side) => now.beat.cue.stands[side]);
      now.slips = { since, lengths: standing.map((sole) => sole.slip(since.stance, now.stance)) };
    }
    return now.slips.lengths;
  }

  /** Looks where an arm is nearest to the hull in each stretch, wherever it is deep in the hull, and beside any fault. */
  private gaugeDepths(sightings: readonly Sighting[], span: Span): void {
    const stretch = Math.max(SHORTEST_STRETCH, Math.ceil(sightings.length / STRETCHES));
    const suspects = new Set<number>();
    for (let first = 0; first < sightings.length; first += stretch) {
      const gaps = sightings.slice(first, first + stretch).map(({ gap }) => gap);
      const nearest = Math.min(...gaps);
      if (nearest < SUSPECT_GAP) suspects.add(first + gaps.indexOf(nearest));
    }
    for (const [i, { gap }] of sightings.entries()) if (-gap > this.depths.faulty) suspects.add(i);
    for (const i of suspects) {
      const sighting = sightings[i];
      sighting.depth ??= this.depthOf(sighting, span);
      if (sighting.depth < this.depths.faulty) continue;
      for (const beside of [i - 1, i + 1]) if (sightings[beside]) suspects.add(beside);
    }
  }

  private depthOf({ stance, beat: { cue } }: Sighting, span: Span): number {
    const depth = this.shell.depthGauge.depth(stance, this.depths.negligible);
    const isSourceInside = cue.meetings.some(
      (meeting, i) => meeting && meeting.gap < 0 && ENCOUNTERS[i].isArmInTrunk,
    );
    return depth > 0 && isSourceInside ? Math.max(0, depth - span.ownDepth(cue)) : depth;
  }
}
