import { type Axis, axisVector, localToModel, type Model, type Pose } from '@ossein/core';

/**
 * A mesh's model, facing as its clips do. Its facing was guessed from the bind pose, and id's own meshes are
 * bound a quarter turn away from their animations.
 */
export function faceLikeClips(model: Model): Model {
  const { skeleton, space, clips } = model;
  const side = crossAxis(space.up, space.forward);
  /** Each joint's place on the floor plan, from the middle of them all. */
  const planOf = (pose: Pose): number[][] => {
    const transforms = localToModel(skeleton, pose);
    return [space.forward, side].map(axisVector).map(([x, y, z]) => {
      const places = skeleton.names.map(
        (_, joint) =>
          transforms[joint * 12 + 3] * x + transforms[joint * 12 + 7] * y + transforms[joint * 12 + 11] * z,
      );
      const middle = places.reduce((sum, place) => sum + place / places.length, 0);
      return places.map((place) => place - middle);
    });
  };

  // The turn that best lays the bind pose on the clips' first frames.
  const [ahead, across] = planOf(skeleton.rest);
  let [cosine, sine] = [0, 0];
  for (const [clipAhead, clipAcross] of clips.map((clip) => planOf(clip.base))) {
    for (let joint = 0; joint < ahead.length; joint++) {
      cosine += ahead[joint] * clipAhead[joint] + across[joint] * clipAcross[joint];
      sine += ahead[joint] * clipAcross[joint] - across[joint] * clipAhead[joint];
    }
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
