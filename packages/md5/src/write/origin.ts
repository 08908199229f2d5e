import {
  bakeClip,
  type Clip,
  copyPose,
  createTransforms,
  cross,
  extractRootMotion,
  insertRoot,
  type Model,
  modelHeight,
  type ReadResult,
  type Skeleton,
  sampleFrame,
  scale,
} from '@ossein/core';

/** Hips that stay within this share of the model's height only sway, and must not drag the entity about. */
const SWAY = 0.2;

/**
 * The model under a new joint 0, `origin`, which stays on the floor and carries each clip's travel over it, as
 * id Tech 4 expects. Every other joint moves as before. A model that has an origin is returned as it is.
 */
export function addMd5Origin(model: Model): ReadResult {
  const { names, parents, hasOrigin } = model.skeleton;
  // Asking no clip keeps the answer the same for a mesh and for animations that are converted one by one.
  if (hasOrigin || (names[0] === 'origin' && parents.lastIndexOf(-1) === 0)) return { model, warnings: [] };

  const { skeleton, shiftClip } = insertRoot(model.skeleton, 'origin');
  const inverseBinds = createTransforms(skeleton.names.length);
  inverseBinds.set(model.inverseBinds, 12);
  const meshes = model.meshes.map(({ influences, ...mesh }) => ({
    ...mesh,
    influences: { ...influences, joints: influences.joints.map((joint) => joint + 1) },
  }));
  const clips = model.clips.map((clip) => moveOrigin(shiftClip(clip), skeleton, findPath(model, clip)));
  const message = `added the joint "${skeleton.names[0]}" on the floor, which the engine takes as the entity's position`;
  return {
    model: { ...model, skeleton: { ...skeleton, hasOrigin: true }, inverseBinds, meshes, clips },
    warnings: [{ code: 'root-added', message }],
  };
}

/**
 * For a model whose first joint is `origin` already: the clip with the body's travel on that joint, which is how the
 * engine moves an entity. Every other joint moves as before. A clip that moves the origin itself is returned as it is.
 */
export function moveTravelToMd5Origin(model: Model, clip: Clip): Clip {
  if (model.skeleton.names[0].toLowerCase() !== 'origin') return clip;
  const pose = copyPose(clip.base);
  const start = sampleFrame(clip, 0, pose).translations.slice(0, 3);
  for (let frame = 1; frame < clip.frameCount; frame++) {
    const { translations } = sampleFrame(clip, frame, pose);
    if (start.some((value, axis) => value !== translations[axis])) return clip;
  }
  return moveOrigin(clip, model.skeleton, findPath(model, clip));
}

/** Where the origin is in a frame: under the body if that travels, and else at one place throughout. */
function findPath(model: Model, clip: Clip): (frame: number) => Float32Array {
  const ground = extractRootMotion(model, { ...clip, rootMotion: undefined }, { turn: false }).rootMotion
    ?.values;
  const at = (frame: number): Float32Array =>
    ground?.subarray(frame * 4, frame * 4 + 3) ?? new Float32Array(3);
  const sway = modelHeight(model) * SWAY;
  const start = at(0);
  for (let frame = 1; frame < clip.frameCount; frame++) {
    if (Math.hypot(...at(frame).map((value, axis) => value - start[axis])) > sway) return at;
  }
  const place = Math.hypot(...start) > sway ? start : new Float32Array(3);
  return () => place;
}

function moveOrigin(clip: Clip, { parents }: Skeleton, pathAt: (frame: number) => Float32Array): Clip {
  const children = [...parents.keys()].filter((joint) => parents[joint] === 0);
  return bakeClip(clip, clip.base, (frame, pose) => {
    const { translations, rotations } = sampleFrame(clip, frame, pose);
    const place = pathAt(frame);
    const step = place.map((value, axis) => value - translations[axis]);
    translations.set(place);
    // A game's origin is often turned, and its children are placed in its axes.
    const [x, y, z, w] = rotations;
    const twist = scale(cross([-x, -y, -z], [step[0], step[1], step[2]]), 2);
    cross([-x, -y, -z], twist).forEach((value, axis) => {
      for (const joint of children) translations[joint * 3 + axis] -= step[axis] + w * twist[axis] + value;
    });
  });
}
