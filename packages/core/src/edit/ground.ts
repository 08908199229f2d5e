import { findStandingLevel } from '../anatomy/floor';
import type { Model } from '../model/model';
import { copyPose, type Pose } from '../model/pose';
import { axisVector } from '../model/space';

/** A figure that stands far from zero throughout, moved onto it with all of its clips. Any other model is returned as it is. */
export function ground(model: Model): Model {
  const standing = findStandingLevel(model);
  if (!standing) return model;
  const { level, restLevel } = standing;
  const { parents, rest } = model.skeleton;
  const up = axisVector(model.space.up);
  const lower = (values: Float32Array, jointAt: (index: number) => number): Float32Array =>
    values.map((value, i) => (parents[jointAt(Math.floor(i / 3))] < 0 ? value - level * up[i % 3] : value));
  const lowerPose = (pose: Pose): Pose => ({
    ...copyPose(pose),
    translations: lower(pose.translations, (joint) => joint),
  });
  const clips = model.clips.map(({ translations: { joints, values }, ...clip }) => ({
    ...clip,
    base: lowerPose(clip.base),
    translations: { joints, values: lower(values, (track) => joints[track % joints.length]) },
  }));
  // A capture's rest pose often stands somewhere else than its motion does.
  const restGoesAlong = Math.abs(restLevel - level) < Math.abs(restLevel);
  return { ...model, skeleton: { ...model.skeleton, rest: restGoesAlong ? lowerPose(rest) : rest }, clips };
}
