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
import { quat } from 'gl-matrix';
import { IDENTITY, inverse, multiply, type Quat } from '../rotation';
import { localRotation, Stance } from '../stance';

/** Poses a skeleton by model-space rotations and positions. */
export class Poser {
  readonly pose: Pose;
  private readonly transforms: Float32Array;
  private readonly isMoved: boolean[];
  private current?: Stance;

  /** @param base what joints that are not turned keep */
  constructor(
    private readonly skeleton: Skeleton,
    private readonly base: Pose,
  ) {
    this.pose = copyPose(base);
    this.isMoved = Array.from(skeleton.parents, () => false);
    this.transforms = new Float32Array(skeleton.parents.length * 12);
  }

  /** Valid until the pose next changes. */
  get stance(): Stance {
    this.current ??= new Stance(this.skeleton, this.pose, this.transforms);
    return this.current;
  }

  /** Starts over from the base pose, with the given joints at the given model-space rotations. */
  turn(rotations: ReadonlyMap<number, Quat>): void {
    const { parents } = this.skeleton;
    copyPose(this.base, this.pose);
    const turned = new Array<Quat>(parents.length);
    for (let joint = 0; joint < parents.length; joint++) {
      const parent = parents[joint] < 0 ? IDENTITY : turned[parents[joint]];
      const wanted = rotations.get(joint);
      turned[joint] = wanted ?? multiply(parent, localRotation(this.base, joint));
      if (!wanted) continue;
      const local = multiply(inverse(parent), wanted);
      const size = Math.sqrt(quat.squaredLength(local));
      for (let c = 0; c < 4; c++) this.pose.rotations[joint * 4 + c] = local[c] / size;
    }
    this.current = undefined;
  }

  adopt(pose: Pose): void {
    copyPose(pose, this.pose);
    this.current = undefined;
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
    const { stance, transforms, isMoved } = this;
    const { parents } = this.skeleton;
    const shift = subtract(position, stance.position(joint));
    this.pose.translations.set(stance.attach(parents[joint], position).offset, joint * 3);
    for (let other = joint; other < parents.length; other++) {
      isMoved[other] = other === joint || (parents[other] >= joint && isMoved[parents[other]]);
      if (!isMoved[other]) continue;
      for (let axis = 0; axis < 3; axis++) transforms[other * 12 + axis * 4 + 3] += shift[axis];
    }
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
