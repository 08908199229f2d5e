import { getJointMatrix, type Mesh, type Model, type Warning } from '@ossein/core';
import { Bone, BufferAttribute, type Material, Matrix4, PropertyBinding, Skeleton, SkinnedMesh } from 'three';
import { createGeometry } from './geometry';

/** Bones at rest, with unique names that a track can refer to; `userData.name` has the file's own. */
export function createSkeleton({ skeleton, inverseBinds }: Model): Skeleton {
  const taken = new Set<string>();
  const bones = skeleton.names.map((name, joint) => {
    const bone = new Bone();
    const stem = PropertyBinding.sanitizeNodeName(name) || `joint${joint}`;
    bone.name = stem;
    for (let n = 1; taken.has(bone.name); n++) bone.name = `${stem}_${n}`;
    taken.add(bone.name);
    bone.userData.name = name;
    bone.position.fromArray(skeleton.rest.translations, joint * 3);
    bone.quaternion.fromArray(skeleton.rest.rotations, joint * 4);
    bone.scale.fromArray(skeleton.rest.scales, joint * 3);
    return bone;
  });
  skeleton.parents.forEach((parent, joint) => {
    if (parent >= 0) bones[parent].add(bones[joint]);
  });
  const inverses = bones.map((_, joint) => new Matrix4().fromArray(getJointMatrix(inverseBinds, joint, [])));
  return new Skeleton(bones, inverses);
}

/** three.js skins with four influences and one position a vertex; the loss of anything more is a warning. */
export function createSkinnedMesh(
  mesh: Mesh,
  material: Material,
  skeleton: Skeleton,
  warnings: Warning[],
): SkinnedMesh {
  const { offsets, joints, weights, positions } = mesh.influences;
  const vertexCount = offsets.length - 1;
  const skinIndex = new Uint16Array(vertexCount * 4);
  const skinWeight = new Float32Array(vertexCount * 4);
  let exact = positions === undefined;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const end = Math.min(offsets[vertex + 1], offsets[vertex] + 4);
    if (end < offsets[vertex + 1]) exact = false;
    skinIndex.set(joints.subarray(offsets[vertex], end), vertex * 4);
    skinWeight.set(weights.subarray(offsets[vertex], end), vertex * 4);
  }
  if (!exact) {
    warnings.push({
      code: 'approximate-skinning',
      message: `mesh ${JSON.stringify(mesh.name)} needs more than a SkinnedMesh's four influences and one position per vertex; OsseinCharacter skins it exactly`,
    });
  }
  const geometry = createGeometry(mesh)
    .setAttribute('skinIndex', new BufferAttribute(skinIndex, 4))
    .setAttribute('skinWeight', new BufferAttribute(skinWeight, 4));
  const skinned = new SkinnedMesh(geometry, material);
  skinned.name = mesh.name;
  skinned.normalizeSkinWeights();
  skinned.bind(skeleton, new Matrix4());
  return skinned;
}
