import { across, distance, length, subtract, type Warning } from '@ossein/core';
import { UP } from '../rotation';
import { segmentsOf } from '../shape/segments';
import { leastGap, TOGETHER } from './body-goals';
import type { Cue, Cues } from './cues';
import type { Hull } from './hull';
import { ENCOUNTERS } from './obstacles';
import { ALL_PATCHES, patchesOf } from './patches';
import { lowestSpotOf, type Shape, skinSpot } from './shape';

const FEET = segmentsOf('Foot').map(patchesOf);
/** Less than this would not show, in heights, and for a slide in heights a second. */
const VISIBLE = 0.012;

/** Adds up, frame by frame, what the solver could not do for a clip. */
export class Shortfall {
  private floor = 0;
  private trunk = 0;
  private readonly palms = { sum: 0, count: 0 };
  private readonly slide = { sum: 0, count: 0 };
  private earlier?: Shape;

  constructor(
    private readonly cues: Cues,
    private readonly feetOnly: boolean,
  ) {}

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
    ENCOUNTERS.forEach((encounter, i) => {
      if (!encounter.isArmInTrunk) return;
      const least = leastGap(encounter, cue.meetings[i]);
      const approach = hulls[encounter.obstacle].approach(shape, encounter.patch, least - this.trunk);
      if (approach) this.trunk = least - approach.gap;
    });
  }

  warnings(clipName: string): Warning[] {
    const faults: [size: number, describe: (size: string) => string][] = [
      [this.palms.sum / this.palms.count, (size) => `hands that should meet stay ${size} too far apart`],
      [this.trunk, (size) => `an arm goes up to ${size} into the trunk`],
      [this.floor, (size) => `the body goes up to ${size} under the floor`],
      [this.slide.sum / this.slide.count, (size) => `planted feet slide ${size} a second`],
    ];
    const told = faults
      .filter(([size]) => size > VISIBLE)
      .map(([size, describe]) => describe(`${(size * 100).toFixed(1)}%`));
    if (told.length === 0) return [];
    const message = `"${clipName}" does not quite fit the target's build. In shares of its height, ${told.join('; ')}`;
    return [{ code: 'contact-unmet', message }];
  }
}
