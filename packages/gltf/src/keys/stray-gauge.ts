import {
  type BoneTip,
  type Clip,
  copyPose,
  localToModel,
  type Pose,
  type Skeleton,
  sampleFrame,
  type Transforms,
  ZERO,
} from '@ossein/core';

/** Measures what a tolerance bounds: how far joints and bone tips are from where a clip has them. */
export class StrayGauge {
  readonly #points: readonly BoneTip[];
  readonly #pose: Pose;
  readonly #exact: Transforms;
  readonly #played: Transforms;

  constructor(
    private readonly skeleton: Skeleton,
    private readonly clip: Clip,
  ) {
    this.#points = [...skeleton.names.map((_, joint) => ({ joint, offset: ZERO })), ...skeleton.tips];
    this.#pose = copyPose(clip.base);
    this.#exact = localToModel(skeleton, clip.base);
    this.#played = this.#exact.slice();
  }

  /** Chooses the frame to measure against. Returns the clip's pose there, which the caller may change. */
  seek(frame: number): Pose {
    localToModel(this.skeleton, sampleFrame(this.clip, frame, this.#pose), this.#exact);
    return this.#pose;
  }

  /** The farthest that `pose` puts any joint or bone tip from its place in that frame. */
  measure(pose: Pose): number {
    const exact = this.#exact;
    const played = localToModel(this.skeleton, pose, this.#played);
    let worst = 0;
    for (const { joint, offset } of this.#points) {
      let squared = 0;
      for (let row = joint * 12; row < joint * 12 + 12; row += 4) {
        let gap = exact[row + 3] - played[row + 3];
        for (let c = 0; c < 3; c++) gap += (exact[row + c] - played[row + c]) * offset[c];
        squared += gap * gap;
      }
      worst = Math.max(worst, squared);
    }
    return Math.sqrt(worst);
  }
}
