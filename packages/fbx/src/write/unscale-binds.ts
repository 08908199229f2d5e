import { getJointMatrix, type Model, type Pose, scale, type Tracks } from '@ossein/core';
import { mat4 } from 'gl-matrix';

/** A joint whose scale is within this share of its parent's has the same, but for rounding. */
const ROUNDING = 1e-4;

/**
 * The same joint positions and vertices in every pose, with each joint resized to a scale of 1 in the bind pose.
 * Many glTF characters hang from a root that is scaled by 0.01, and Blender's bones cannot be bound with a scale.
 */
export function unscaleBinds(model: Model): Model {
  const { skeleton, inverseBinds, clips } = model;
  const { parents } = skeleton;
  const sizes = new Float64Array(parents.length);
  const sizeAbove = (joint: number): number => (parents[joint] < 0 ? 1 : sizes[parents[joint]]);
  for (const joint of parents.keys()) {
    const size = 1 / Math.cbrt(Math.abs(mat4.determinant(getJointMatrix(inverseBinds, joint, []))));
    const differs = size > 0 && size < Infinity && Math.abs(size / sizeAbove(joint) - 1) > ROUNDING;
    sizes[joint] = differs ? size : sizeAbove(joint);
  }
  if (sizes.every((size) => size === 1)) return model;

  const factors = {
    translations: sizes.map((_, joint) => sizeAbove(joint)),
    scales: sizes.map((size, joint) => sizeAbove(joint) / size),
  };
  const resizePose = (pose: Pose): Pose => ({
    ...pose,
    translations: pose.translations.map((value, i) => value * factors.translations[Math.floor(i / 3)]),
    scales: pose.scales.map((value, i) => value * factors.scales[Math.floor(i / 3)]),
  });
  const resizeTracks = ({ joints, values }: Tracks, by: Float64Array): Tracks => ({
    joints,
    values: values.map((value, i) => value * by[joints[Math.floor(i / 3) % joints.length]]),
  });
  return {
    ...model,
    skeleton: {
      ...skeleton,
      rest: resizePose(skeleton.rest),
      tips: skeleton.tips.map(({ joint, offset }) => ({ joint, offset: scale(offset, sizes[joint]) })),
    },
    inverseBinds: inverseBinds.map((value, i) => value * sizes[Math.floor(i / 12)]),
    clips: clips.map((clip) => ({
      ...clip,
      base: resizePose(clip.base),
      translations: resizeTracks(clip.translations, factors.translations),
      scales: resizeTracks(clip.scales, factors.scales),
    })),
  };
}
