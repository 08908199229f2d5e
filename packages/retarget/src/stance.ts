import {
  type Clip,
  copyPose,
  createTransforms,
  localToModel,
  type Pose,
  type Skeleton,
  sampleFrame,
  subtract,
  type Vector3,
} from '@ossein/core';
import { mat3, vec3 } from 'gl-matrix';
import { IDENTITY, multiply, type Quat } from './rotation';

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
  readonly transforms: Float32Array;
  private readonly rotations: (Quat | undefined)[];

  /** The pose must not change while the stance is in use. */
  constructor(
    private readonly skeleton: Skeleton,
    private readonly pose: Pose,
    transforms?: Float32Array,
  ) {
    this.transforms = localToModel(skeleton, pose, transforms);
    this.rotations = new Array(skeleton.parents.length);
  }

  position(joint: number): Vector3 {
    const m = this.transforms;
    return [m[joint * 12 + 3], m[joint * 12 + 7], m[joint * 12 + 11]];
  }

  /** Identity for -1, the parent of a root. */
  rotation(joint: number): Quat {
    if (joint < 0) return IDENTITY;
    this.rotations[joint] ??= multiply(
      this.rotation(this.skeleton.parents[joint]),
      localRotation(this.pose, joint),
    );
    return this.rotations[joint];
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
    const linear: mat3 = [
      m[i],
      m[i + 4],
      m[i + 8],
      m[i + 1],
      m[i + 5],
      m[i + 9],
      m[i + 2],
      m[i + 6],
      m[i + 10],
    ];
    mat3.invert(linear, linear);
    const offset = subtract(position, this.position(joint));
    vec3.transformMat3(offset, offset, linear);
    return { joint, offset };
  }
}

export function stanceAt(skeleton: Skeleton, clip: Clip, frame: number): Stance {
  return new Stance(skeleton, sampleFrame(clip, frame, copyPose(clip.base)));
}

/** As `stanceAt`, for many frames. Each stance is valid until the next. */
export function stanceSampler(skeleton: Skeleton, clip: Clip): (frame: number) => Stance {
  const [pose, transforms] = [copyPose(clip.base), createTransforms(skeleton.parents.length)];
  return (frame) => new Stance(skeleton, sampleFrame(clip, frame, pose), transforms);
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
