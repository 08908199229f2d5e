import { localToModel, type Transforms } from '../math/transforms';
import { copyPose, createPose, type Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { addJoints, blendJoints, type Mask, type Share } from './blend';
import type { Player } from './player';

/** The working poses of a `PoseKernel`. */
export const Slot = {
  /** All layers so far. */
  result: 0,
  /** One layer's fades so far. */
  layer: 1,
  /** One clip. */
  clip: 2,
  /** The skeleton's rest pose; never written. */
  rest: 3,
  /** Every joint at identity, which is what lies below an additive layer's clips; never written. */
  identity: 4,
} as const;

/** Writes a player's current pose to a slot. */
export type PoseSource = (slot: number) => void;

/**
 * The arithmetic on joints behind an `Animator`, which decides what is blended with what.
 * This file has it in TypeScript, and `@ossein/simd` in WebAssembly.
 */
export interface PoseKernel {
  readonly pose: Pose;
  readonly transforms: Transforms;
  /** Called once for each clip that starts, and so free to allocate. */
  open(player: Player): PoseSource;
  /** Overwrites `slot` with `from`. */
  copy(slot: number, from: number): void;
  /** Moves `slot` toward `other`, as `blendPoses` does. */
  blend(slot: number, other: number, share: Share, mask?: Mask): void;
  /** Adds `delta` to `slot`, as `addPose` does. It may overwrite `delta`. */
  add(slot: number, delta: number, share: Share, mask?: Mask): void;
  /** Brings `transforms`, and the joints of `pose`, up to date with the result slot. */
  finish(): void;
}

export function createPoseKernel(skeleton: Skeleton): PoseKernel {
  const jointCount = skeleton.parents.length;
  const pose = copyPose(skeleton.rest);
  const transforms = localToModel(skeleton, pose);
  const { translations, rotations, scales } = pose;
  const [layer, clip, identity] = [0, 1, 2].map(() => createPose(jointCount));
  const slots = [{ translations, rotations, scales }, layer, clip, skeleton.rest, identity];
  return {
    pose,
    transforms,
    open: (player) => (slot) => player.sample(slots[slot]),
    copy: (slot, from) => copyPose(slots[from], slots[slot]),
    blend: (slot, other, share, mask) => blendJoints(slots[slot], slots[other], share, slots[slot], mask),
    add: (slot, delta, share, mask) => addJoints(slots[slot], slots[delta], share, slots[slot], mask),
    finish: () => localToModel(skeleton, pose, transforms),
  };
}
