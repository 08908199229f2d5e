import {
  bakeClip,
  type Clip,
  type ClipTiming,
  copyPose,
  type Pose,
  type Skeleton,
  subtract,
  type Vector3,
} from '@ossein/core';
import { Tree } from '../map/tree';
import { agreement, hasQuat, multiplyAt } from '../packed';
import { Stance } from '../stance';

/** Poses a skeleton by model-space rotations and positions. */
export class Poser {
  readonly pose: Pose;
  private readonly current: Stance;
  private isStale = false;
  /** Packed, per joint: its rotation in model space, and in its parent's. */
  private readonly turned: Float64Array;
  private readonly local: Float64Array;
  private readonly tree: Tree;
  /** Per joint that has been moved, itself and all that hangs from it. */
  private readonly subtrees: (readonly number[] | undefined)[];

  /** @param base what joints that are not turned keep */
  constructor(
    private readonly skeleton: Skeleton,
    private readonly base: Pose,
  ) {
    this.pose = copyPose(base);
    this.current = new Stance(skeleton, this.pose);
    this.turned = new Float64Array(base.rotations.length);
    this.local = new Float64Array(base.rotations.length);
    this.tree = new Tree(skeleton.parents);
    this.subtrees = new Array(skeleton.parents.length);
  }

  /** Valid until the pose next changes. */
  get stance(): Stance {
    if (this.isStale) this.current.refresh();
    this.isStale = false;
    return this.current;
  }

  /** Starts over from the base pose, with some joints at the given model-space rotations, which are packed. */
  turn(rotations: Float64Array): void {
    const { turned, local } = this;
    const { parents } = this.skeleton;
    local.set(this.base.rotations);
    for (let joint = 0; joint < parents.length; joint++) {
      const parent = parents[joint];
      const isGiven = hasQuat(rotations, joint);
      const known = isGiven ? rotations : local;
      for (let c = joint * 4; c < joint * 4 + 4; c++) turned[c] = local[c] = known[c];
      if (parent >= 0)
        multiplyAt(isGiven ? local : turned, joint, turned, parent, known, joint, isGiven ? -1 : 1);
      if (!isGiven) continue;
      const size = Math.sqrt(agreement(local, joint, local, joint));
      for (let c = joint * 4; c < joint * 4 + 4; c++) local[c] /= size;
    }
    this.adopt(this.base);
    this.pose.rotations.set(local);
  }

  adopt(pose: Pose): void {
    copyPose(pose, this.pose);
    this.isStale = true;
  }

  /** A clip of the poses that `poseFrame` leaves here, frame by frame. */
  bake(timing: ClipTiming, poseFrame: (frame: number) => void): Clip {
    return bakeClip(timing, this.pose, (frame, pose) => {
      poseFrame(frame);
      if (frame > 0) keepSigns(this.pose, pose);
      copyPose(this.pose, pose);
    });
  }

  /** Moves a joint with all that hangs from it. No rotation changes, so the stance is shifted and not made anew. */
  move(joint: number, position: Vector3): void {
    const { stance } = this;
    const { transforms } = stance;
    const { parents } = this.skeleton;
    const shift = subtract(position, stance.position(joint));
    const { offset } = stance.attach(parents[joint], position);
    for (let axis = 0; axis < 3; axis++) this.pose.translations[joint * 3 + axis] = offset[axis];
    this.subtrees[joint] ??= this.tree.subtree(joint);
    const moved = this.subtrees[joint];
    for (let i = 0; i < moved.length; i++)
      for (let axis = 0; axis < 3; axis++) transforms[moved[i] * 12 + axis * 4 + 3] += shift[axis];
  }
}

/** Negates rotations so that none changes sign from `previous`, which players that lerp would show as a spin. */
function keepSigns(pose: Pose, previous: Pose): void {
  const [now, before] = [pose.rotations, previous.rotations];
  for (let i = 0; i < now.length; i += 4) {
    const cosine =
      now[i] * before[i] +
      now[i + 1] * before[i + 1] +
      now[i + 2] * before[i + 2] +
      now[i + 3] * before[i + 3];
    if (cosine < 0) for (let c = i; c < i + 4; c++) now[c] = -now[c];
  }
}
