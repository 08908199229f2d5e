import {
  type Clip,
  copyPose,
  cross,
  dot,
  localToModel,
  type Pose,
  type Skeleton,
  sampleFrame,
  scale,
  subtract,
  type Vector3,
} from '@ossein/core';
import { multiplyAt, quatAt } from './packed';
import { IDENTITY, type Quat } from './rotation';
import { copySingles, doubles, singles } from './slabs';

/** A point that a joint carries. */
export interface Point {
  readonly joint: number;
  /** In the joint's own space. */
  readonly offset: Vector3;
}

export function localRotation({ rotations }: Pose, joint: number): Quat {
  return [rotations[joint * 4], rotations[joint * 4 + 1], rotations[joint * 4 + 2], rotations[joint * 4 + 3]];
}

/** One pose of a skeleton in model space. */
export class Stance {
  private packed?: Float64Array;
  private hasRotations = false;

  constructor(
    private readonly skeleton: Skeleton,
    readonly pose: Pose,
    readonly transforms = localToModel(skeleton, pose, singles(skeleton.parents.length * 12)),
  ) {}

  /** One that stays as it is when this one changes. It has no morph weights. */
  copy(): Stance {
    const { translations, rotations, scales } = this.pose;
    const pose = {
      translations: copySingles(translations),
      rotations: copySingles(rotations),
      scales: copySingles(scales),
    };
    return new Stance(this.skeleton, pose, copySingles(this.transforms));
  }

  /** Must follow any change of the pose. */
  refresh(): this {
    localToModel(this.skeleton, this.pose, this.transforms);
    this.hasRotations = false;
    return this;
  }

  /** Of all joints, packed. */
  private get rotations(): Float64Array {
    const { parents } = this.skeleton;
    this.packed ??= doubles(parents.length * 4);
    const { packed } = this;
    if (this.hasRotations) return packed;
    packed.set(this.pose.rotations);
    for (let joint = 0; joint < parents.length; joint++)
      if (parents[joint] >= 0) multiplyAt(packed, joint, packed, parents[joint], packed, joint);
    this.hasRotations = true;
    return packed;
  }

  position(joint: number): Vector3 {
    const m = this.transforms;
    return [m[joint * 12 + 3], m[joint * 12 + 7], m[joint * 12 + 11]];
  }

  /** Identity for -1, the parent of a root. */
  rotation(joint: number): Quat {
    return joint < 0 ? IDENTITY : quatAt(this.rotations, joint);
  }

  place({ joint, offset }: Point): Vector3 {
    const m = this.transforms;
    const i = joint * 12;
    return [
      m[i] * offset[0] + m[i + 1] * offset[1] + m[i + 2] * offset[2] + m[i + 3],
      m[i + 4] * offset[0] + m[i + 5] * offset[1] + m[i + 6] * offset[2] + m[i + 7],
      m[i + 8] * offset[0] + m[i + 9] * offset[1] + m[i + 10] * offset[2] + m[i + 11],
    ];
  }

  /** The point of `joint` that is now at `position`. Joint -1 is model space. */
  attach(joint: number, position: Vector3): Point {
    if (joint < 0) return { joint, offset: position };
    const m = this.transforms;
    const i = joint * 12;
    const x: Vector3 = [m[i], m[i + 4], m[i + 8]];
    const y: Vector3 = [m[i + 1], m[i + 5], m[i + 9]];
    const z: Vector3 = [m[i + 2], m[i + 6], m[i + 10]];
    // By Cramer's rule.
    const arm = subtract(position, this.position(joint));
    const yz = cross(y, z);
    const xArm = cross(x, arm);
    return { joint, offset: scale([dot(arm, yz), dot(z, xArm), -dot(y, xArm)], 1 / (dot(x, yz) || 1)) };
  }
}

export function stanceAt(skeleton: Skeleton, clip: Clip, frame: number): Stance {
  return new Stance(skeleton, sampleFrame(clip, frame, copyPose(clip.base)));
}

/** As `stanceAt`, for many frames. Each stance is valid until the next. */
export function stanceSampler(skeleton: Skeleton, clip: Clip): (frame: number) => Stance {
  const pose = copyPose(clip.base);
  const stance = new Stance(skeleton, pose);
  return (frame) => {
    sampleFrame(clip, frame, pose);
    return stance.refresh();
  };
}

/** About `count` stances, spread evenly over the clips. */
export function sampleStances(skeleton: Skeleton, clips: readonly Clip[], count: number): Stance[] {
  return clips.slice(0, count).flatMap((clip) => {
    const length = Math.min(clip.frameCount, Math.ceil(count / clips.length));
    return Array.from({ length }, (_, i) => {
      const frame = Math.floor(((i + 0.5) / length) * clip.frameCount);
      return stanceAt(skeleton, clip, frame);
    });
  });
}
