import {
  createSkinBounds,
  getJointMatrix,
  getJointPosition,
  invertTransforms,
  type Model,
} from '@ossein/core';
import { Matrix4 } from 'three';

/** A sphere that moves with one joint, and holds the meshes in any blend of a model's clips. */
export interface Reach {
  readonly joint: number;
  /** In the bind pose; the joint's palette entry moves it. */
  readonly centre: readonly number[];
  readonly radius: number;
  /** Weights that do not total 1 scale a vertex about the origin: add this share of the centre's distance from it. */
  readonly drift: number;
}

/** Lays each chain of bones out straight and at its longest, so that no rotation can leave the sphere. */
export function findReach(model: Model): Reach {
  const { parents } = model.skeleton;
  const { joints, spheres, weightSums } = createSkinBounds(model);
  const offsets = greatest(model, 'translations', Math.hypot);
  const scales = greatest(model, 'scales', (x, y, z) => Math.max(Math.abs(x), Math.abs(y), Math.abs(z)));

  // In each joint's own units, and for the joints that move anything, themselves or through others.
  const radii = new Float64Array(parents.length);
  const skinning = new Uint32Array(parents.length);
  const matrix = new Matrix4();
  joints.forEach((joint, i) => {
    getJointMatrix(model.inverseBinds, joint, matrix.elements);
    radii[joint] = spheres[i * 4 + 3] * matrix.getMaxScaleOnAxis();
    skinning[joint] = 1;
  });
  for (let joint = parents.length - 1; joint >= 0; joint--) {
    const parent = parents[joint];
    if (parent < 0 || skinning[joint] === 0) continue;
    radii[parent] = Math.max(radii[parent], offsets[joint] + scales[joint] * radii[joint]);
    skinning[parent] += skinning[joint];
  }

  // The lowest joint that has them all below it. With several roots there is none.
  const hub = skinning.lastIndexOf(joints.length);
  let radius = hub < 0 ? Infinity : radii[hub];
  for (let joint = hub; joint >= 0; joint = parents[joint]) radius *= scales[joint];
  const joint = hub < 0 ? joints[0] : hub;
  const [least, most, magnitude] = weightSums;
  return {
    joint,
    centre: getJointPosition(invertTransforms(model.inverseBinds), joint, [0, 0, 0]),
    radius: radius * magnitude,
    drift: Math.max(1 - least, most - 1),
  };
}

/** For each joint, the most that `measure` gives of a channel, at rest or in any frame. */
function greatest(
  { skeleton, clips }: Model,
  channel: 'translations' | 'scales',
  measure: (x: number, y: number, z: number) => number,
): Float64Array {
  const most = new Float64Array(skeleton.parents.length);
  const include = (values: Float32Array, joints: Uint32Array): void => {
    for (let i = 0; i < values.length; i += 3) {
      const joint = joints[(i / 3) % joints.length];
      most[joint] = Math.max(most[joint], measure(values[i], values[i + 1], values[i + 2]));
    }
  };
  const all = Uint32Array.from(most.keys());
  include(skeleton.rest[channel], all);
  for (const clip of clips) {
    include(clip.base[channel], all);
    include(clip[channel].values, clip[channel].joints);
  }
  return most;
}
