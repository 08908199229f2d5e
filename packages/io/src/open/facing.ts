import {
  type Axis,
  axisVector,
  computePalette,
  localToModel,
  type Model,
  type Space,
  type Vector3,
} from '@ossein/core';

/**
 * A mesh's model, standing and facing as its clips do. Its space was guessed from the bind pose, but id's own
 * meshes are bound a quarter turn away from their animations, and some exporters turn only one of the two upright.
 * @param animated the spaces that were guessed for its animations, each by itself
 */
export function orientLikeClips(model: Model, animated: readonly Space[]): Model {
  const { skeleton, space, clips } = model;
  const [{ up, forward: ownForward } = space] = animated;
  if (up !== space.up && animated.every((other) => other.up === up)) {
    return { ...model, space: { ...space, up, forward: ownForward } };
  }
  const [ahead, across] = [space.forward, crossAxis(space.up, space.forward)].map(axisVector);
  // A joint counts by how many it carries, so that the trunk decides and the hands do not.
  const carried = skeleton.names.map(() => 1);
  for (let joint = carried.length - 1; joint > 0; joint--) {
    if (skeleton.parents[joint] >= 0) carried[skeleton.parents[joint]] += carried[joint];
  }

  // The mean turn about the up axis, from the bind pose to the clips' first frames.
  let [cosine, sine] = [0, 0];
  for (const clip of clips) {
    const palette = computePalette(localToModel(skeleton, clip.base), model.inverseBinds);
    carried.forEach((weight, joint) => {
      const turned = (from: Vector3, along: Vector3): number =>
        along.reduce(
          (sum, sign, row) =>
            sum + sign * from.reduce((dot, x, column) => dot + x * palette[joint * 12 + row * 4 + column], 0),
          0,
        );
      cosine += weight * (turned(ahead, ahead) + turned(across, across));
      sine += weight * (turned(ahead, across) - turned(across, ahead));
    });
  }
  let { forward } = space;
  const quarters = (Math.round(Math.atan2(sine, cosine) / (Math.PI / 2)) + 4) % 4;
  for (let turn = 0; turn < quarters; turn++) forward = crossAxis(space.up, forward);
  return { ...model, space: { ...space, forward } };
}

/** The cross product of two perpendicular axes. */
function crossAxis(a: Axis, b: Axis): Axis {
  const isCyclic = 'xyzx'.includes(a[1] + b[1]);
  return `${isCyclic === (a[0] === b[0]) ? '+' : '-'}${'xyz'.replace(a[1], '').replace(b[1], '')}` as Axis;
}
