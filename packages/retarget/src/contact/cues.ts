import { add, type Clip, distance, scale, subtract, type Vector3 } from '@ossein/core';
import { SIDES } from '../map/roles';
import { inverse, rotate } from '../rotation';
import { isSubmerged } from '../shape/floor';
import { CHEST, PELVIS, segmentsOf } from '../shape/segments';
import { stanceAt } from '../stance';
import type { Placement } from '../transfer/placement';
import { fade } from './fade';
import { findHolds } from './holds';
import type { Approach } from './hull';
import { ENCOUNTERS, fitHulls } from './obstacles';
import { ALL_PATCHES, PATCHES, patchesWhere } from './patches';
import { lowestSpot, type Shape } from './shape';

// Lengths in this file are in heights.

/** How one of `ENCOUNTERS` stands in the source. */
export interface Meeting extends Pick<Approach, 'gap' | 'outward'> {
  /** From 0 to 1, how surely a hand rests there. */
  rests: number;
}

/** What the source does in one frame that the target should do too. */
export interface Cue {
  /** Per patch, its height over the floor: 0 where it touches. */
  readonly heights: Float32Array;
  /** Per patch, the height that keeps it out of the floor between this frame and its neighbours; mostly 0. */
  readonly sags: Float32Array;
  /** Per patch, from 0 to 1, how surely it has stayed in its place since the frame before. */
  readonly holds: Float32Array;
  /** From the right palm to the left. */
  readonly palms: Vector3;
  /** Per encounter; nothing where the two are far apart. */
  readonly meetings: readonly (Meeting | undefined)[];
  /** 1, falling to 0 where the source jumps from one pose to another, as from a T-pose in its first frame. */
  continuity: number;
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

/** The joints of one frame. */
interface Outline {
  readonly pivots: readonly Vector3[];
  /** By side: the ankle, and the toe if there is one. */
  readonly feet: readonly (readonly Vector3[])[];
  /** Per encounter of a hand, its wrist as the obstacle sees it. */
  readonly wrists: readonly (Vector3 | undefined)[];
}

/** Skin that is this near the floor touches it, in a capture. From `CLEAR` on, its height is believed. */
const [TOUCHING, CLEAR] = [0.012, 0.05];
/** The same for the trunk, which nobody holds just over the floor, and whose depth the mannequin can only guess. */
const [LYING, RAISED] = [0.035, 0.08];
/** A foot that stands still is on the floor, unless it is as high as a step. */
const [UNEVEN_FLOOR, STEP] = [0.035, 0.06];
/** A joint of a foot may be planted when it is this near its lowest in the clip. */
const NEAR_LOWEST = 0.026;
/** A foot that pivots on one end raises the other by this much. */
const PIVOT_LIFT = 0.004;
const FARTHEST_MEETING = 0.08;
/** A hand rests on the body if it is this near, and this slow against it in a second. */
const [RESTING_GAP, PASSING_GAP] = [0.01, 0.03];
const [RESTING_SPEED, PASSING_SPEED] = [0.08, 0.2];
/** The mean change in the joints' steps from one frame to the next: in fast motion, and in none that a body makes. */
const [FAST, CUT] = [0.03, 0.08];
/** A clip whose ends are this near, or within `LOOP_STEPS` frames' motion, is a loop. */
export const LOOP_GAP = 0.012;
const [LOOP_STEPS, SHORTEST_LOOP] = [1.3, 4];
const FAR_SWING = 0.08;
const LEG_PATCHES = patchesWhere(({ kind }) => /Leg|Foot/.test(kind));

export function readCues({ source: shell, floor, legRatio }: Placement, clip: Clip): Cues {
  const { physique } = shell;
  const { frameRate } = clip;
  const heightsOf = (shape: Shape): Float32Array =>
    new Float32Array(ALL_PATCHES.map((patch) => (lowestSpot(shape, patch)?.point[1] ?? Infinity) - floor));
  const frames: Cue[] = [];
  const outlines: Outline[] = [];
  for (let frame = 0; frame < clip.frameCount; frame++) {
    const stance = stanceAt(physique.model.skeleton, clip, frame);
    const shape = shell.shape(stance);
    const hulls = fitHulls(shape, shell.restHulls);
    const heights = heightsOf(shape);
    const meetings = ENCOUNTERS.map(({ patch, obstacle }) => {
      const approach = hulls[obstacle].approach(shape, patch, FARTHEST_MEETING);
      return approach && { gap: approach.gap, outward: approach.outward, rests: 0 };
    });
    const palms = subtract(shape.palms[0], shape.palms[1]);
    frames.push({
      heights,
      sags: heights.map(() => 0),
      holds: heights.map(() => 0),
      palms,
      meetings,
      continuity: 1,
    });
    outlines.push({
      pivots: shape.pivots,
      feet: physique.feet.map((foot) => foot.map((point) => physique.toStage(stance.place(point)))),
      wrists: ENCOUNTERS.map(({ patch, obstacle }, i) => {
        const { kind, segment } = PATCHES[patch];
        return meetings[i] && kind === 'Hand'
          ? rotate(inverse(shape.turns[obstacle]), subtract(shape.pivots[segment], shape.pivots[obstacle]))
          : undefined;
      }),
    });
  }

  const bearers = [PELVIS, ...segmentsOf('Foot')];
  const hasFloor = !isSubmerged(
    outlines.map(({ pivots }) => Math.min(...bearers.map((s) => pivots[s][1])) - floor),
  );
  if (hasFloor) {
    findSags(frames, outlines, (frame) =>
      heightsOf(shell.shape(stanceAt(physique.model.skeleton, clip, frame))),
    );
    for (const { heights } of frames) {
      scaleLegs(heights, Math.max(1, legRatio));
      for (const patch of ALL_PATCHES)
        heights[patch] *=
          1 -
          (PATCHES[patch].segment <= CHEST
            ? fade(heights[patch], LYING, RAISED)
            : fade(heights[patch], TOUCHING, CLEAR));
    }
    plantHandsAndKnees(frames, outlines, frameRate);
  }
  for (const side of SIDES.keys()) plantFoot(frames, outlines, frameRate, side, hasFloor);
  findRests(frames, outlines, frameRate);
  findCuts(frames, outlines);
  return { frames, frameRate, hasFloor, ...findLoop(outlines) };
}

function plantFoot(
  frames: readonly Cue[],
  outlines: readonly Outline[],
  frameRate: number,
  side: number,
  hasFloor: boolean,
): void {
  const ends = patchesWhere((patch) => patch.kind === 'Foot' && patch.side === SIDES[side]);
  const holds = ends.map((patch, end) => {
    const path = outlines.map(({ feet }) => feet[side][end] ?? feet[side][0]);
    const lowest = path.reduce((least, [, height]) => Math.min(least, height), Infinity);
    const isLow = (f: number): boolean =>
      path[f][1] < lowest + NEAR_LOWEST || (hasFloor && frames[f].heights[patch] < TOUCHING);
    return findHolds(path, frameRate, isLow);
  });
  frames.forEach((cue, f) => {
    const around = holds.map((end) => Math.max(end[f], end[f + 1] ?? 0));
    const planted = hasFloor ? Math.max(...around) : 0;
    const sole = Math.min(...ends.map((patch) => cue.heights[patch]));
    const drop = sole < STEP ? planted * fade(sole, UNEVEN_FLOOR, STEP) * sole : 0;
    ends.forEach((patch, end) => {
      cue.holds[patch] = holds[end][f];
      if (planted > 0)
        cue.heights[patch] = Math.max(cue.heights[patch] - drop, (planted - around[end]) * PIVOT_LIFT);
    });
  });
}

function plantHandsAndKnees(frames: readonly Cue[], outlines: readonly Outline[], frameRate: number): void {
  for (const patch of patchesWhere(
    ({ kind, half }) => kind === 'Hand' || (kind === 'LowerLeg' && half === 'near'),
  )) {
    const path = outlines.map(({ pivots }) => pivots[PATCHES[patch].segment]);
    findHolds(path, frameRate, (f) => frames[f].heights[patch] < TOUCHING).forEach((hold, f) => {
      frames[f].holds[patch] = hold;
    });
  }
}

function findRests(frames: readonly Cue[], outlines: readonly Outline[], frameRate: number): void {
  const reach = Math.max(1, Math.round(frameRate / 15));
  frames.forEach(({ meetings }, f) => {
    const [from, to] = [Math.max(0, f - reach), Math.min(frames.length - 1, f + reach)];
    meetings.forEach((meeting, i) => {
      const [before, after] = [outlines[from].wrists[i], outlines[to].wrists[i]];
      if (!meeting || !before || !after) return;
      const speed = (distance(before, after) * frameRate) / (to - from || 1);
      meeting.rests = fade(meeting.gap, RESTING_GAP, PASSING_GAP) * fade(speed, RESTING_SPEED, PASSING_SPEED);
    });
  });
}

function findCuts(frames: readonly Cue[], outlines: readonly Outline[]): void {
  for (let f = 1; f < frames.length - 1; f++) {
    const [before, now, after] = [f - 1, f, f + 1].map((at) => outlines[at].pivots);
    const jolt = now.reduce((sum, pivot, s) => sum + distance(scale(pivot, 2), add(before[s], after[s])), 0);
    frames[f].continuity = fade(jolt / now.length, FAST, CUT);
  }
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
    isClosed: seam < LOOP_GAP && outlines.some((_, frame) => gap(0, frame) > 1.5 * seam),
  };
}

/** Legs are copied, so each is as far above the body's lowest point as the target's leg length makes it. */
function scaleLegs(heights: Float32Array, legRatio: number): void {
  const lowest = Math.max(0, Math.min(...heights));
  for (const patch of LEG_PATCHES)
    if (heights[patch] > lowest) heights[patch] = lowest + (heights[patch] - lowest) * legRatio;
}

/** A limb that swings far between two keys passes under both. Raises the keys of those that would meet the floor. */
function findSags(
  frames: readonly Cue[],
  outlines: readonly Outline[],
  heightsAt: (frame: number) => Float32Array,
): void {
  for (let f = 1; f < frames.length; f++) {
    const [before, after] = [frames[f - 1], frames[f]];
    if (outlines[f].pivots.every((pivot, s) => distance(pivot, outlines[f - 1].pivots[s]) < FAR_SWING))
      continue;
    heightsAt(f - 0.5).forEach((between, patch) => {
      const sunk = (Math.min(0, before.heights[patch]) + Math.min(0, after.heights[patch])) / 2;
      const sag = sunk - between - TOUCHING / 2;
      if (!(sag > 0)) return;
      for (const { heights, sags } of [before, after])
        sags[patch] = Math.max(sags[patch], Math.max(0, heights[patch]) + sag);
    });
  }
}
