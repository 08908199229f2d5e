import { add, type Clip, distance, subtract } from '@ossein/core';
import { findStanding } from '../measure/measures';
import { distanceAt, joltAt, vectorAt } from '../packed';
import { isSubmerged } from '../shape/floor';
import { PELVIS, SEGMENTS, segmentsOf } from '../shape/segments';
import { singles } from '../slabs';
import { stanceAt } from '../stance';
import { LOOP_GAP } from '../transfer/close-loop';
import type { Placement } from '../transfer/placement';
import { type Meeting, meetingsAt } from './arm-cues';
import { fade } from './fade';
import { findPlanted, wantedHeights } from './floor-cues';
import { type Instant, instantsOf, shownRate } from './instants';
import { type Outline, outliner } from './outline';
import { PATCHES } from './patches';
import { areArmsQuiet, isBodyQuiet } from './quiet';
import type { Shell } from './shell';

// Lengths in this file are in heights.

/** What the source does at one instant that the target should do too. */
export interface Cue extends Instant, Pick<Outline, 'bends' | 'isUpright' | 'palms'> {
  /** Per patch, its height over the floor: 0 where it touches. */
  readonly heights: Float64Array;
  /** Per patch, from 0 to 1, how surely it has stayed in its place since the last frame that was shown. */
  readonly holds: Float32Array;
  /** By side, whether the foot is so plainly planted that any slide would show. */
  readonly stands: readonly boolean[];
  /** Whether the whole body moves slowly and evenly, at an odd key: the keys on either side will keep it clear. */
  readonly isPassing: boolean;
  /** Whether the arms are slow and clear of the floor, at an odd key: what suits the keys on either side will do. */
  readonly areArmsPassing: boolean;
  /** Per encounter; nothing where the two are far apart. */
  readonly meetings: readonly (Meeting | undefined)[];
}

/** The contacts of a source's clip. */
export interface Script {
  readonly cues: readonly Cue[];
  /** Per key: 1, falling to 0 where the source jumps from one pose to another, as from a T-pose in its first frame. */
  readonly continuities: readonly number[];
  /** Keys a second, and cues that are shown in a second. */
  readonly frameRate: number;
  readonly shownRate: number;
  /** How deep the source's own arms are in its trunk, on its skin. It is slow. */
  ownDepth(cue: Cue): number;
  /** False for a swim, or a climb below a ledge. */
  readonly hasFloor: boolean;
  /** Whether the first frame may follow the last, and whether the two are meant to be one pose. */
  readonly isLoop: boolean;
  readonly isClosed: boolean;
}

/** The mean change in the joints' steps from one frame to the next: in fast motion, and in none that a body makes. */
const [FAST, CUT] = [0.03, 0.08];
/** A clip whose ends are within this many frames' motion is a loop too. */
const [LOOP_STEPS, SHORTEST_LOOP] = [1.3, 4];
const SAME_POSE = 1e-4;
/** A joint that goes this far between two keys may pass through what it clears at both. */
const FAR_SWING = 0.08;
const BEARERS = [PELVIS, ...segmentsOf('Foot')];

export function readScript(placement: Placement, clip: Clip): Script {
  const { source, floor } = placement;
  const { frameRate } = clip;
  const outlineAt = outliner(source, clip, floor);
  const keys = Array.from({ length: clip.frameCount }, (_, frame) => outlineAt(frame));
  const continuities = keys.map((_, key) => continuityAt(keys, key));
  const instants = instantsOf(
    clip,
    (key) =>
      Math.min(continuities[key], continuities[key + 1]) > 0 &&
      SEGMENTS.some((_, s) => distanceAt(keys[key].pivots, keys[key + 1].pivots, s) > FAR_SWING),
  );
  const outlines = instants.map(({ frame }) => keys[frame] ?? outlineAt(frame));
  const hasFloor = !isSubmerged(
    keys.map(({ pivots }) => Math.min(...BEARERS.map((s) => pivots[s * 3 + 1])) - floor),
  );
  const shownOutlines = outlines.filter((_, i) => instants[i].isShown);
  const holds = findPlanted(shownOutlines, shownRate(clip), hasFloor);
  const standing = [0, 1].map((side) => findStanding(shownOutlines, side, shownRate(clip)));
  const planted = new Float32Array(PATCHES.length);
  let shown = -1;
  const cues = instants.map(({ frame, isShown }, i): Cue => {
    if (isShown) shown++;
    const { heights, palms, bends, isUpright } = outlines[i];
    const next = Math.min(shown + 1, shownOutlines.length - 1);
    const held = singles(PATCHES.length);
    holds.forEach((hold, patch) => {
      if (isShown) held[patch] = hold[shown];
      planted[patch] = Math.max(held[patch], hold[next]);
    });
    return {
      frame,
      isShown,
      bends,
      isUpright,
      stands: standing.map((stands) => isShown && stands[shown] === 1),
      heights: hasFloor ? wantedHeights(heights, placement, planted) : heights,
      holds: held,
      isPassing: frame % 2 === 1 && isBodyQuiet(keys, frame),
      areArmsPassing: frame % 2 === 1 && areArmsQuiet(keys, frame),
      palms,
      meetings: meetingsAt(keys, outlines[i], frame, frameRate),
    };
  });
  const ownDepth = depthReader(source, clip);
  return { cues, continuities, frameRate, shownRate: shownRate(clip), ownDepth, hasFloor, ...findLoop(keys) };
}

/** It stands apart so that it does not keep the outlines alive. */
function depthReader(source: Shell, clip: Clip): Script['ownDepth'] {
  return ({ frame }) => source.depthGauge.depth(stanceAt(source.physique.model.skeleton, clip, frame));
}

/** The script of the keys from `start` up to `end`. */
export function excerpt(script: Script, start: number, end: number): Script {
  return {
    ...script,
    cues: script.cues.filter(({ frame }) => frame >= start && frame <= end - 1),
    continuities: script.continuities.slice(start, end),
    isLoop: script.isLoop && end - start === script.continuities.length,
  };
}

function continuityAt(outlines: readonly Outline[], frame: number): number {
  if (frame === 0 || frame === outlines.length - 1) return 1;
  let jolt = 0;
  for (let s = 0; s < SEGMENTS.length; s++)
    jolt += joltAt(outlines[frame - 1].pivots, outlines[frame].pivots, outlines[frame + 1].pivots, s);
  return fade(jolt / SEGMENTS.length, FAST, CUT);
}

function findLoop(outlines: readonly Outline[]): Pick<Script, 'isLoop' | 'isClosed'> {
  const last = outlines.length - 1;
  const gap = (from: number, to: number): number => {
    const [a, b] = [outlines[from].pivots, outlines[to].pivots];
    const [x, , z] = subtract(vectorAt(b, PELVIS), vectorAt(a, PELVIS));
    return Math.max(...SEGMENTS.map((_, s) => distance(add(vectorAt(a, s), [x, 0, z]), vectorAt(b, s))));
  };
  const seam = gap(0, last);
  // The ends of so short a clip are always near, so they must be the same.
  if (last < SHORTEST_LOOP) return { isLoop: last > 0 && seam < SAME_POSE, isClosed: false };
  return {
    isLoop: seam < Math.max(LOOP_GAP, LOOP_STEPS * Math.min(gap(0, 1), gap(last - 1, last))),
    // A clip that only drifts a little has near ends too, and closing it would stop it.
    isClosed: seam < LOOP_GAP && outlines.some((_, frame) => gap(0, frame) > 1.5 * seam),
  };
}
