import { across, type Clip, distance, length, subtract, type Warning } from '@ossein/core';
import { JUDGED_RATE, Observer } from '../measure/observer';
import { UP } from '../rotation';
import { segmentsOf } from '../shape/segments';
import { stanceAt } from '../stance';
import { excusedDepth, TOGETHER } from './body-goals';
import type { Cue, Cues } from './cues';
import type { Hull } from './hull';
import { ENCOUNTERS } from './obstacles';
import { ALL_PATCHES, patchesOf } from './patches';
import { lowestSpotOf, type Shape, skinSpot } from './shape';
import type { Shell } from './shell';

const FEET = segmentsOf('Foot').map(patchesOf);
const ARMS_IN_TRUNK = ENCOUNTERS.filter(({ isArmInTrunk }) => isArmInTrunk);
/** Less than these would not show, in heights, and for a slide in heights a second. */
const VISIBLE = { palms: 0.014, trunk: 0.018, floor: 0.018, slide: 0.014 };
/** A hull spans the trunk's hollows, so this many of the frames that are deep in it are checked on the skin. */
const CHECKED_FRAMES = 16;

const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

/** Plays a solved clip, and tells what the solver could not do for it. */
export class Reviewer {
  private observer?: Observer;

  constructor(
    private readonly shell: Shell,
    private readonly feetOnly: boolean,
  ) {}

  /** @param hulls per frame */
  review(clip: Clip, cues: Cues, hulls: readonly (readonly Hull[])[]): Warning[] {
    const { physique } = this.shell;
    const visibleDepth = VISIBLE.trunk + excusedDepth(physique);
    // Sparse keys are seen between them too, where a limb may go astray.
    const rate = Math.max(clip.frameRate, JUDGED_RATE);
    const step = clip.frameRate / rate;
    const [slips, palms, suspects]: [number[], number[], { frame: number; depth: number }[]] = [[], [], []];
    let floor = 0;
    let earlier: Shape | undefined;
    for (let i = 0; i * step <= clip.frameCount - 1; i++) {
      const frame = i * step;
      const shape = this.shell.shape(stanceAt(physique.model.skeleton, clip, frame));
      if (earlier)
        slips.push(
          ...slipsOf(earlier, shape, cues.frames.slice(Math.floor(frame - step) + 1, Math.ceil(frame) + 1)),
        );
      earlier = shape;
      if (this.feetOnly) continue;

      const key = Math.round(frame);
      const apart = length(cues.frames[key].palms);
      if (apart < TOGETHER) palms.push(distance(shape.palms[0], shape.palms[1]) - apart);
      if (cues.hasFloor) floor = Math.max(floor, -(lowestSpotOf(shape, ALL_PATCHES)?.point[1] ?? 0));
      const gaps = ARMS_IN_TRUNK.map(
        ({ patch, obstacle }) => hulls[key][obstacle].approach(shape, patch, -visibleDepth)?.gap ?? 0,
      );
      if (gaps.some((gap) => gap < 0)) suspects.push({ frame, depth: -Math.min(...gaps) });
    }

    const depths = suspects
      .sort((a, b) => b.depth - a.depth)
      .filter((_, i) => i % Math.ceil(suspects.length / CHECKED_FRAMES) === 0)
      .map(({ frame }) => {
        this.observer ??= new Observer(physique);
        return this.observer.glance(clip, frame).trunkDepth;
      });
    const told = [
      tell(meanOf(palms), VISIBLE.palms, (size) => `hands that should meet stay ${size} too far apart`),
      tell(Math.max(0, ...depths), visibleDepth, (size) => `an arm goes up to ${size} into the trunk`),
      tell(floor, VISIBLE.floor, (size) => `the body goes up to ${size} under the floor`),
      tell(meanOf(slips) * rate, VISIBLE.slide, (size) => `planted feet slide ${size} a second`),
    ].flat();
    if (told.length === 0) return [];
    const message = `"${clip.name}" does not quite fit the target's build. In shares of its height, ${told.join('; ')}`;
    return [{ code: 'contact-unmet', message }];
  }
}

function tell(size: number, visible: number, describe: (size: string) => string): string[] {
  return size > visible ? [describe(`${(size * 100).toFixed(1)}%`)] : [];
}

/** How far each foot that all the cues have planted moves over the floor. */
function slipsOf(earlier: Shape, shape: Shape, cues: readonly Cue[]): number[] {
  return FEET.flatMap((ends) => {
    const spot =
      cues.every(({ holds }) => ends.some((patch) => holds[patch] === 1)) && lowestSpotOf(shape, ends);
    return spot
      ? length(across(subtract(spot.point, skinSpot(earlier, spot.segment, spot.index).point), UP))
      : [];
  });
}
