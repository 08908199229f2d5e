import {
  type Clip,
  copyPose,
  localToModel,
  type Pose,
  type Skeleton,
  sampleFrame,
  type Transforms,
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
    const x = position[0] - m[i + 3];
    const y = position[1] - m[i + 7];
    const z = position[2] - m[i + 11];
    // By Cramer's rule.
    const whole = volume(m, i + 1, i + 2, m[i], m[i + 4], m[i + 8]) || 1;
    return {
      joint,
      offset: [
        volume(m, i + 1, i + 2, x, y, z) / whole,
        volume(m, i + 2, i, x, y, z) / whole,
        volume(m, i, i + 1, x, y, z) / whole,
      ],
    };
  }
}

/** That a vector spans with the two columns of a transform that start at `a` and `b`. */
function volume(m: Transforms, a: number, b: number, x: number, y: number, z: number): number {
  return (
    x * (m[a + 4] * m[b + 8] - m[a + 8] * m[b + 4]) +
    y * (m[a + 8] * m[b] - m[a] * m[b + 8]) +
    z * (m[a] * m[b + 4] - m[a + 4] * m[b])
  );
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
