import { type Bounds, type Clip, childrenOf, type Model } from '@ossein/core';
import { type JointProperty, PATHS } from '../curve';
import { measureExtents, scaleOf } from './extents';
import { FINEST_ROTATION_STEP, filterFloats, filterRotations } from './filters';
import { fitTrack, type Keys, meets, sampleKeys, type TrackProblem } from './fit-track';
import { JointMotion } from './joint-motion';

/** The keys of one property of one joint. */
export interface FittedTrack extends Keys {
  readonly joint: number;
  readonly property: JointProperty;
}

/** What stays the same from one clip of a file to the next. */
export interface Fitting {
  readonly model: Model;
  readonly ownExtents: readonly Bounds[];
  readonly cost: TrackProblem['cost'];
}

/**
 * The angle below which 16-bit rotations are too coarse. It is several of their steps, because players that do not
 * renormalise a rounded quaternion also scale by its length.
 */
const FINEST_ANGLE = 1.2e-4;
const COARSEST_ROTATION_STEP = 0.05;
/** A value that never changes costs the same at any precision, so it gets this part of a changing one's share. */
const STILL_SHARE = 0.2;
/** Scale and translation come first, since a rotation cannot make up for them. */
const ORDER = [PATHS[2], PATHS[0], PATHS[1]];

/**
 * Keys for a clip, chosen from the root down. Each track is judged by how far it leaves its joint's extent from
 * where that should be, with all the error from above, and may use a share of what is left of `tolerance`.
 * A property that can stay at rest gets no track.
 */
export function fitClip({ model, ownExtents, cost }: Fitting, clip: Clip, tolerance: number): FittedTrack[] {
  const { parents, rest } = model.skeleton;
  const turns = new Set(clip.rotations.joints);
  const near = measureExtents(model, ownExtents, clip, (child) => !turns.has(child));
  const whole = measureExtents(model, ownExtents, clip, () => true);
  const tracksBelow = countTracksBelow(parents, clip);
  const children = childrenOf(parents);
  const fitted: FittedTrack[] = [];

  const fitJoint = (joint: number, parent: JointMotion | undefined): void => {
    const motion = new JointMotion(clip, joint, parent);
    if (turns.has(joint)) motion.played.rotation = motion.correctedRotations();
    let tracksLeft = tracksBelow[joint];
    for (const property of ORDER) {
      const { path, channel, size } = property;
      const values = motion.played[path];
      const moves = clip[channel].joints.includes(joint);
      const atRest = {
        frames: Uint32Array.of(0),
        decoded: rest[channel].slice(joint * size, (joint + 1) * size),
      };
      if (!moves && atRest.decoded.every((value, c) => value === values[c])) continue;

      const share = moves ? 1 / tracksLeft-- : STILL_SHARE / (tracksLeft + 1);
      const miss = judge(motion, property, (path === 'scale' ? whole : near)[joint], tolerance, share);
      const lever =
        path === 'translation'
          ? parent
            ? scaleOf(parent.exact, 0)
            : 1
          : scaleOf(motion.exact, 0) * radiusOf(whole[joint]);
      const problem = { size, values, miss, cost, ...chooseFilter(path, tolerance / (lever || 1)) };
      const keys = meets(problem, atRest) ? undefined : fitTrack(problem);
      if (keys) fitted.push({ joint, property, ...keys });
      motion.played[path] = sampleKeys(keys ?? atRest, clip.frameCount);
    }
    for (const child of children[joint + 1]) fitJoint(child, motion);
  };
  for (const root of children[0]) fitJoint(root, undefined);
  return fitted;
}

/** Errors of separate tracks are unrelated, so it is their squares that add up and are shared out. */
function judge(
  motion: JointMotion,
  { path, size }: JointProperty,
  box: Bounds,
  tolerance: number,
  share: number,
): TrackProblem['miss'] {
  const values = motion.played[path];
  let inherited = 0;
  for (let frame = 0; frame < values.length / size; frame++)
    inherited = Math.max(
      inherited,
      motion.miss(frame, path, values.subarray(frame * size, (frame + 1) * size), box),
    );
  const allowed = inherited + Math.max(0, tolerance ** 2 - inherited) * share;
  return (frame, value) => Math.sqrt(motion.miss(frame, path, value, box) / allowed);
}

/** Per joint, the most tracks on any path down from it, its own included. */
function countTracksBelow(parents: Int32Array, clip: Clip): Uint32Array {
  const own = new Uint32Array(parents.length);
  for (const { channel } of PATHS) for (const joint of clip[channel].joints) own[joint]++;
  const counts = own.slice();
  for (let joint = parents.length - 1; joint >= 0; joint--) {
    const parent = parents[joint];
    if (parent >= 0) counts[parent] = Math.max(counts[parent], own[parent] + counts[joint]);
  }
  return counts;
}

/** @param unit the change of a value that moves something by the whole tolerance */
function chooseFilter(path: JointProperty['path'], unit: number): Pick<TrackProblem, 'filter' | 'steps'> {
  if (path !== 'rotation') return { filter: filterFloats, steps: [unit / 64, unit * 2] };
  if (unit >= FINEST_ANGLE)
    return { filter: filterRotations, steps: [FINEST_ROTATION_STEP, COARSEST_ROTATION_STEP] };
  // All four components are rounded, and so is the length: coarser steps would scale what hangs below.
  return { filter: filterFloats, steps: [unit / 256, unit / 8] };
}

function radiusOf({ min, max }: Bounds): number {
  return Math.hypot(...min.map((low, axis) => Math.max(-low, max[axis])));
}
