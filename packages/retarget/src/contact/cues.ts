import { add, type Clip, distance, scale, subtract, type Vector3 } from '@ossein/core';
import { isSubmerged } from '../shape/floor';
import { PELVIS, segmentsOf } from '../shape/segments';
import type { Placement } from '../transfer/placement';
import { fade } from './fade';
import { findPlanted, findSags, wantedHeights } from './floor-cues';
import type { Approach } from './hull';
import { type Outline, outlineOf } from './outline';
import { ALL_PATCHES } from './patches';

// Lengths in this file are in heights.

/** How one of `ENCOUNTERS` stands in the source. */
export interface Meeting extends Pick<Approach, 'gap' | 'outward'> {
  /** From 0 to 1, how surely a hand rests there. */
  readonly rests: number;
}

/** What the source does in one frame that the target should do too. */
export interface Cue {
  /** Per patch, its height over the floor: 0 where it touches. */
  readonly heights: readonly number[];
  /** Per patch, the least height that keeps it out of the floor between keys, in fast motion. */
  readonly sags?: readonly number[];
  /** Per patch, from 0 to 1, how surely it has stayed in its place since the frame before. */
  readonly holds: readonly number[];
  /** From the right palm to the left. */
  readonly palms: Vector3;
  /** Per encounter; nothing where the two are far apart. */
  readonly meetings: readonly (Meeting | undefined)[];
  /** 1, falling to 0 where the source jumps from one pose to another, as from a T-pose in its first frame. */
  readonly continuity: number;
}

/** The contacts of a source's clip. */
export interface Cues {
  readonly frames: readonly Cue[];
  readonly frameRate: number;
  /** False for a swim, or a climb below a ledge. */
  readonly hasFloor: boolean;
  /** Whether the first frame may follow the last, and whether the two are meant to be one pose. */
  readonly isLoop: boolean;
  readonly isClosed: boolean;
}

/** A hand rests on the body if it is this near, and this slow against it in a second. */
const [RESTING_GAP, PASSING_GAP] = [0.01, 0.03];
const [RESTING_SPEED, PASSING_SPEED] = [0.08, 0.2];
const SPEED_SECONDS = 0.1;
/** The mean change in the joints' steps from one frame to the next: in fast motion, and in none that a body makes. */
const [FAST, CUT] = [0.03, 0.08];
/** A clip whose ends are this near, or within `LOOP_STEPS` frames' motion, is a loop. */
export const LOOP_GAP = 0.012;
const [LOOP_STEPS, SHORTEST_LOOP] = [1.3, 4];
const BEARERS = [PELVIS, ...segmentsOf('Foot')];

export function readCues(placement: Placement, clip: Clip): Cues {
  const { source, floor } = placement;
  const { frameRate } = clip;
  const outlineAt = (frame: number): Outline => outlineOf(source, clip, frame, floor);
  const outlines = Array.from({ length: clip.frameCount }, (_, frame) => outlineAt(frame));
  const hasFloor = !isSubmerged(
    outlines.map(({ pivots }) => Math.min(...BEARERS.map((s) => pivots[s][1])) - floor),
  );
  const holds = findPlanted(outlines, frameRate, hasFloor);
  const sags = hasFloor ? findSags(outlines, outlineAt) : [];
  const frames = outlines.map(({ heights, palms }, frame): Cue => {
    const held = (patch: number, at = frame): number => holds.get(patch)?.[at] ?? 0;
    const planted = (patch: number): number => Math.max(held(patch), held(patch, frame + 1));
    return {
      heights: hasFloor ? wantedHeights(heights, placement, planted) : heights,
      sags: sags[frame],
      holds: ALL_PATCHES.map((patch) => held(patch)),
      palms: subtract(palms[0], palms[1]),
      meetings: meetingsAt(outlines, frame, frameRate),
      continuity: continuityAt(outlines, frame),
    };
  });
  return { frames, frameRate, hasFloor, ...findLoop(outlines) };
}

function meetingsAt(outlines: readonly Outline[], frame: number, frameRate: number): (Meeting | undefined)[] {
  const reach = Math.ceil(SPEED_SECONDS * frameRate);
  const [from, to] = [Math.max(0, frame - reach), Math.min(outlines.length - 1, frame + reach)];
  return outlines[frame].nearnesses.map((nearness, i) => {
    if (!nearness) return undefined;
    const { gap, outward, wrist } = nearness;
    const [before, after] = [outlines[from].nearnesses[i]?.wrist, outlines[to].nearnesses[i]?.wrist];
    if (!wrist || !before || !after) return { gap, outward, rests: 0 };
    const speed = ((distance(before, wrist) + distance(wrist, after)) * frameRate) / (to - from || 1);
    return {
      gap,
      outward,
      rests: fade(gap, RESTING_GAP, PASSING_GAP) * fade(speed, RESTING_SPEED, PASSING_SPEED),
    };
  });
}

function continuityAt(outlines: readonly Outline[], frame: number): number {
  if (frame === 0 || frame === outlines.length - 1) return 1;
  const [before, now, after] = [frame - 1, frame, frame + 1].map((at) => outlines[at].pivots);
  const jolt = now.reduce((sum, pivot, s) => sum + distance(scale(pivot, 2), add(before[s], after[s])), 0);
  return fade(jolt / now.length, FAST, CUT);
}

function findLoop(outlines: readonly Outline[]): Pick<Cues, 'isLoop' | 'isClosed'> {
  const last = outlines.length - 1;
  if (last < SHORTEST_LOOP) return { isLoop: false, isClosed: false };
  const gap = (from: number, to: number): number => {
    const [a, b] = [outlines[from].pivots, outlines[to].pivots];
    const [x, , z] = subtract(b[PELVIS], a[PELVIS]);
    return Math.max(...a.map((pivot, s) => distance(add(pivot, [x, 0, z]), b[s])));
  };
  const seam = gap(0, last);
  return {
    isLoop: seam < Math.max(LOOP_GAP, LOOP_STEPS * Math.min(gap(0, 1), gap(last - 1, last))),
    // A clip that only drifts a little has near ends too, and closing it would stop it.
    isClosed: seam < LOOP_GAP && outlines.some((_, frame) => gap(0, frame) > 1.5 * seam),
  };
}
