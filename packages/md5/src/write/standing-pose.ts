import {
  computePalette,
  describeDistance,
  farthestApart,
  getJointMatrix,
  invertTransforms,
  localToModel,
  type Model,
  modelToLocal,
  NEGLIGIBLE,
  type Pose,
  setJointMatrix,
  type Transforms,
  type Warning,
} from '@ossein/core';
import { mat3, mat4, vec3 } from 'gl-matrix';
import type { RigidSkeleton } from './rigid-skeleton';

/**
 * The joints of an .md5mesh, in model space. MD5 has one pose where glTF has two, bind and rest. Where
 * those differ in more than placement, the bind pose is taken, since only there do a vertex's weights agree.
 */
export function standingPose(model: Model, rig: RigidSkeleton): { pose: Pose; warnings: Warning[] } {
  const { skeleton, shift, rigidRest, toJoints, size } = rig;
  const flat = { parents: skeleton.parents.map(() => -1) };
  const rest = localToModel(skeleton, rigidRest);
  const weighted = new Uint8Array(model.skeleton.names.length);
  for (const { influences } of model.meshes) for (const joint of influences.joints) weighted[joint] = 1;

  const palette = computePalette(rest.subarray(shift * 12), toJoints);
  const anchor = weighted.indexOf(1);
  const matrixOf = (transforms: Transforms, joint: number): mat4 =>
    getJointMatrix(transforms, joint, mat4.create());
  const placement = matrixOf(palette, Math.max(anchor, 0));
  const restsAsBound = weighted.every(
    (used, joint) => !used || isNear(matrixOf(palette, joint), placement, size),
  );
  const atRest = { pose: modelToLocal(flat, rest), warnings: [] };
  if (restsAsBound) return atRest;

  // Bind space may have other axes or units than the model; the topmost skinned joint shows which.
  if (keepsAxesAndUnits(placement)) mat4.identity(placement);
  const binds = invertTransforms(toJoints);
  const standing = localToModel(flat, rigidRest);
  skeleton.parents.forEach((parent, joint) => {
    const bound = weighted[joint - shift];
    if (!bound && parent < 0) return;
    const above = bound ? placement : matrixOf(standing, parent);
    const own = bound ? matrixOf(binds, joint - shift) : matrixOf(standing, joint);
    setJointMatrix(standing, joint, mat4.multiply(own, above, own));
  });
  const pose = modelToLocal(flat, standing);
  if (!keepsBoneLengths(rig, weighted, pose.translations)) return atRest;
  const distance = farthestApart(pose.translations, atRest.pose.translations);
  const message = `MD5 has no rest pose apart from the bind pose; joints stand up to ${describeDistance(distance, size)} from it, and animations are not affected`;
  return { pose, warnings: [{ code: 'rest-pose-dropped', message }] };
}

/** Where several skins each have a bind space of their own, together they make no pose of the skeleton. */
function keepsBoneLengths(
  { skeleton, shift, rigidRest, size }: RigidSkeleton,
  weighted: Uint8Array,
  positions: Float32Array,
): boolean {
  const at = (vectors: Float32Array, joint: number): vec3 => vectors.subarray(joint * 3, joint * 3 + 3);
  return skeleton.parents.every((parent, joint) => {
    if (!weighted[parent - shift]) return true;
    const length = vec3.distance(at(positions, joint), at(positions, parent));
    return Math.abs(length - vec3.length(at(rigidRest.translations, joint))) < 0.05 * size;
  });
}

function isNear(a: mat4, b: mat4, size: number): boolean {
  const scale = Math.hypot(b[0], b[1], b[2]);
  return Array.from(a).every((value, i) => Math.abs(value - b[i]) <= NEGLIGIBLE * (i < 12 ? scale : size));
}

/** Whether a transform has no scale to speak of, and turns by less than 60°. */
function keepsAxesAndUnits(m: mat4): boolean {
  return Math.abs(mat3.determinant(mat3.fromMat4([], m)) - 1) < 0.01 && m[0] + m[5] + m[10] > 2;
}
