import {
  bakeClip,
  type Clip,
  createTransforms,
  extractRootMotion,
  insertRoot,
  type Model,
  modelHeight,
  type ReadResult,
  sampleFrame,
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
  const oldRoots = [...skeleton.parents.keys()].filter((joint) => skeleton.parents[joint] === 0);
  const clips = model.clips.map((clip) => moveOrigin(shiftClip(clip), oldRoots, findPath(model, clip)));
  const message = `added the joint "${skeleton.names[0]}" on the floor, which the engine takes as the entity's position`;
  return {
    model: { ...model, skeleton: { ...skeleton, hasOrigin: true }, inverseBinds, meshes, clips },
    warnings: [{ code: 'root-added', message }],
  };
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

function moveOrigin(clip: Clip, oldRoots: readonly number[], pathAt: (frame: number) => Float32Array): Clip {
  return bakeClip(clip, clip.base, (frame, pose) => {
    const { translations } = sampleFrame(clip, frame, pose);
    pathAt(frame).forEach((value, axis) => {
      translations[axis] = value;
      for (const joint of oldRoots) translations[joint * 3 + axis] -= value;
    });
  });
}
