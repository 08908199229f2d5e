import { type Clip, computePalette, copyPose, localToModel, type Model, sampleClip } from '@ossein/core';
import { createSkinner } from '@ossein/skin-cpu';

/** A model at a time in a clip, or at rest: joint positions by name, and each mesh's vertices. */
export function poseModel(model: Model, clip?: Clip, time = 0) {
  const { skeleton } = model;
  const pose = clip ? sampleClip(clip, time, copyPose(skeleton.rest)) : skeleton.rest;
  const transforms = localToModel(skeleton, pose);
  const palette = computePalette(transforms, model.inverseBinds);
  const joints = Object.fromEntries(
    skeleton.names.map((name, joint) => [name, [3, 7, 11].map((i) => transforms[joint * 12 + i])]),
  );
  const vertices = model.meshes.map((mesh) => {
    const skinner = createSkinner(mesh, { backend: 'typescript' });
    skinner.skin(palette, pose.weights);
    const positions = skinner.positions.slice();
    skinner.dispose();
    return positions;
  });
  return { pose, joints, vertices };
}

export function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

/** From a point to the nearest of any list of xyz. */
export function distanceToNearest([x, y, z]: readonly number[], lists: readonly ArrayLike<number>[]): number {
  let nearest = Infinity;
  for (const p of lists)
    for (let i = 0; i < p.length; i += 3)
      nearest = Math.min(nearest, (p[i] - x) ** 2 + (p[i + 1] - y) ** 2 + (p[i + 2] - z) ** 2);
  return Math.sqrt(nearest);
}
