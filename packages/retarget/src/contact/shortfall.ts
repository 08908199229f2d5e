import { across, distance, length, subtract, type Warning } from '@ossein/core';
import { UP } from '../rotation';
import type { Physique } from '../shape/physique';
import { segmentsOf } from '../shape/segments';
import { excusedDepth, TOGETHER } from './body-goals';
import type { Cue, Cues } from './cues';
import type { Hull } from './hull';
import { ENCOUNTERS } from './obstacles';
import { ALL_PATCHES, patchesOf } from './patches';
import { lowestSpotOf, type Shape, skinSpot } from './shape';

const FEET = segmentsOf('Foot').map(patchesOf);
/** Less than these would not show, in heights, and for a slide in heights a second. */
const VISIBLE = { palms: 0.014, trunk: 0.018, floor: 0.018, slide: 0.014 };
/** A hull spans the trunk's hollows, so this many of the frames that are deepest in it are checked on the skin. */
const CHECKED_FRAMES = 16;

/** Adds up, frame by frame, what the solver could not do for a clip. */
export class Shortfall {
  private readonly visibleDepth: number;
  private floor = 0;
  /** Per frame, how deep an arm is in the trunk's hull. */
  private readonly depths: number[] = [];
  private readonly palms = { sum: 0, count: 0 };
  private readonly slide = { sum: 0, count: 0 };
  private earlier?: Shape;

  constructor(
    private readonly cues: Cues,
    private readonly feetOnly: boolean,
    target: Physique,
  ) {
    this.visibleDepth = VISIBLE.trunk + excusedDepth(target);
  }

  add(shape: Shape, hulls: readonly Hull[], cue: Cue): void {
    for (const ends of FEET) {
      const spot = ends.some((patch) => cue.holds[patch] === 1) && lowestSpotOf(shape, ends);
      if (!spot || !this.earlier) continue;
      const step = subtract(spot.point, skinSpot(this.earlier, spot.segment, spot.index).point);
      this.slide.sum += length(across(step, UP)) * this.cues.frameRate;
      this.slide.count++;
    }
    this.earlier = shape;
    if (this.feetOnly) return;

    if (this.cues.hasFloor)
      this.floor = Math.max(this.floor, -(lowestSpotOf(shape, ALL_PATCHES)?.point[1] ?? 0));
    if (length(cue.palms) < TOGETHER) {
      this.palms.sum += distance(shape.palms[0], shape.palms[1]) - length(cue.palms);
      this.palms.count++;
    }
    const gaps = ENCOUNTERS.map(({ patch, obstacle, isArmInTrunk }) =>
      isArmInTrunk ? (hulls[obstacle].approach(shape, patch, -this.visibleDepth)?.gap ?? 0) : 0,
    );
    this.depths.push(-Math.min(...gaps));
  }

  /** @param trueDepth of an arm in the trunk's skin, in a frame of the result */
  warnings(clipName: string, trueDepth: (frame: number) => number): Warning[] {
    const { depths, palms, slide } = this;
    const suspects = [...depths.keys()]
      .filter((frame) => depths[frame] > 0)
      .sort((a, b) => depths[b] - depths[a]);
    const checked = suspects.filter((_, i) => i % Math.ceil(suspects.length / CHECKED_FRAMES) === 0);
    const faults: [size: number, visible: number, describe: (size: string) => string][] = [
      [palms.sum / palms.count, VISIBLE.palms, (size) => `hands that should meet stay ${size} too far apart`],
      [
        Math.max(0, ...checked.map(trueDepth)),
        this.visibleDepth,
        (size) => `an arm goes up to ${size} into the trunk`,
      ],
      [this.floor, VISIBLE.floor, (size) => `the body goes up to ${size} under the floor`],
      [slide.sum / slide.count, VISIBLE.slide, (size) => `planted feet slide ${size} a second`],
    ];
    const told = faults
      .filter(([size, visible]) => size > visible)
      .map(([size, , describe]) => describe(`${(size * 100).toFixed(1)}%`));
    if (told.length === 0) return [];
    const message = `"${clipName}" does not quite fit the target's build. In shares of its height, ${told.join('; ')}`;
    return [{ code: 'contact-unmet', message }];
  }
}
