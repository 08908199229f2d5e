import { claimName, getJointMatrix, type Mesh, type Model, type Warning } from '@ossein/core';
import {
  Bone,
  BufferAttribute,
  type BufferGeometry,
  type Material,
  Matrix4,
  PropertyBinding,
  Skeleton,
  SkinnedMesh,
} from 'three';
import { createGeometry } from './geometry';

/** A name that a track can refer to, and that is not yet `taken`. Repeats are numbered as GLTFLoader numbers them. */
export function claimNodeName(name: string, fallback: string, taken: Map<string, number>): string {
  const stem = PropertyBinding.sanitizeNodeName(name) || fallback;
  return claimName(stem, taken, (copy) => `${stem}_${copy - 1}`);
}

/** Bones at rest, with names from `claimNodeName`; `userData.name` has the file's own. */
export function createSkeleton({ skeleton, inverseBinds }: Model, taken: Map<string, number>): Skeleton {
  const bones = skeleton.names.map((name, joint) => {
    const bone = new Bone();
    bone.name = claimNodeName(name, `joint${joint}`, taken);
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
  model: Model,
  mesh: Mesh,
  material: Material,
  skeleton: Skeleton,
  warnings: Warning[],
): SkinnedMesh {
  const { offsets, joints, weights, positions } = mesh.influences;
  const vertexCount = offsets.length - 1;
  const skinIndex = new Uint16Array(vertexCount * 4);
  const skinWeight = new Float32Array(vertexCount * 4);
  let exact = positions === undefined && mesh.skinning !== 'dual-quaternion';
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const end = Math.min(offsets[vertex + 1], offsets[vertex] + 4);
    if (end < offsets[vertex + 1]) exact = false;
    skinIndex.set(joints.subarray(offsets[vertex], end), vertex * 4);
    skinWeight.set(weights.subarray(offsets[vertex], end), vertex * 4);
  }
  if (!exact) {
    warnings.push({
      code: 'approximate-skinning',
      message: `mesh ${JSON.stringify(mesh.name)} needs more than a SkinnedMesh's linear blend of four influences and one position per vertex; OsseinCharacter skins it exactly`,
    });
  }
  const geometry = createGeometry(mesh)
    .setAttribute('skinIndex', new BufferAttribute(skinIndex, 4))
    .setAttribute('skinWeight', new BufferAttribute(skinWeight, 4));
  addMorphAttributes(geometry, mesh, model.skeleton.morphs ?? []);
  const skinned = new SkinnedMesh(geometry, material);
  skinned.morphTargetInfluences &&= mesh.morphTargets?.map(
    ({ morph }) => model.skeleton.rest.weights?.[morph] ?? 0,
  );
  skinned.name = mesh.name;
  skinned.normalizeSkinWeights();
  skinned.bind(skeleton, new Matrix4());
  return skinned;
}

/** three.js wants an offset for every vertex, and normals for all targets or for none. */
function addMorphAttributes(geometry: BufferGeometry, mesh: Mesh, names: readonly string[]): void {
  const { morphTargets: targets = [] } = mesh;
  if (targets.length === 0) return;
  const attributes = (kind: 'positions' | 'normals'): BufferAttribute[] =>
    targets.map(({ morph, vertices, [kind]: offsets }) => {
      const dense = new BufferAttribute(new Float32Array(mesh.positions.length), 3);
      dense.name = names[morph];
      for (let i = 0; offsets && i < vertices.length; i++) {
        dense.setXYZ(vertices[i], offsets[i * 3], offsets[i * 3 + 1], offsets[i * 3 + 2]);
      }
      return dense;
    });
  geometry.morphTargetsRelative = true;
  geometry.morphAttributes.position = attributes('positions');
  if (targets.some(({ normals }) => normals)) geometry.morphAttributes.normal = attributes('normals');
}
