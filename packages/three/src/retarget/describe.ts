// A three.js character in the common format, as far as retargeting needs it.
import {
  createMaterial,
  createModel,
  createPose,
  GLTF_SPACE,
  guessSpace,
  type Mesh,
  type Model,
  OsseinError,
  type Pose,
  packInfluences,
  type Skeleton,
} from '@ossein/core';
import { Matrix4, type Object3D, type SkinnedMesh, type Mesh as ThreeMesh, Vector3 } from 'three';
import { decompose, type Placements, storedPlacement } from './rest-pose';

/** The bones below `root` and the nodes that lead to them, parents first. */
export function findJoints(root: Object3D, isJoint: (node: Object3D) => boolean): Object3D[] {
  const below = (node: Object3D): Object3D[] => {
    const joints = node.children.flatMap(below);
    return isJoint(node) || joints.length > 0 ? [node, ...joints] : [];
  };
  const joints = root.children.flatMap(below);
  if (joints.length > 0) return joints;
  throw new OsseinError(
    'no-skeleton',
    'the target holds no bones: pass the whole character, such as gltf.scene. For an OsseinCharacter, use retarget(source, character.model)',
  );
}

export function toPose(locals: readonly Matrix4[], weights: readonly number[] = []): Pose {
  const pose = createPose(locals.length, weights.length);
  locals.map(decompose).forEach(({ position, rotation, scale }, joint) => {
    position.toArray(pose.translations, joint * 3);
    pose.rotations.set(rotation.toArray(), joint * 4);
    scale.toArray(pose.scales, joint * 3);
  });
  pose.weights?.set(weights);
  return pose;
}

/** The character at rest, in the space of its root, whose own transform may be what makes it upright. */
export function describeRig(
  rest: Placements,
  meshes: readonly ThreeMesh[],
  declared: Pick<Skeleton, 'roles' | 'morphs'>,
): Model {
  const nodes = [...rest.keys()];
  const indices = new Map<Object3D | null, number>(nodes.map((node, joint) => [node, joint]));
  const placements = [...rest.values()];
  const parents = Int32Array.from(nodes, ({ parent }) => indices.get(parent) ?? -1);
  const locals = placements.map((placement, joint) =>
    (placements[parents[joint]] ?? new Matrix4()).clone().invert().multiply(placement),
  );
  const names = nodes.map(({ name, userData }) => (typeof userData.name === 'string' ? userData.name : name));
  const model = createModel({
    skeleton: {
      names,
      parents,
      rest: toPose(
        locals,
        declared.morphs?.map(() => 0),
      ),
      tips: [],
      ...declared,
    },
    meshes: meshes.flatMap((mesh) => describeMesh(mesh, rest, indices)),
    space: GLTF_SPACE,
  });
  return { ...model, space: guessSpace(model, GLTF_SPACE) };
}

/**
 * Vertices at rest and their influences, which give the character's height and soles. A mesh without a skin
 * counts if a joint carries it.
 */
function describeMesh(mesh: ThreeMesh, rest: Placements, indices: Map<Object3D | null, number>): Mesh | [] {
  const { position, skinIndex, skinWeight } = mesh.geometry.attributes;
  const skinned = 'isSkinnedMesh' in mesh ? (mesh as SkinnedMesh) : undefined;
  let carrier: Object3D | null = mesh;
  while (carrier && !rest.has(carrier)) carrier = carrier.parent;
  const bones = skinned?.skeleton.bones ?? (carrier ? [carrier] : []);
  if (!position || bones.length === 0) return [];
  const palette = bones.map((bone, i) => {
    const toBone =
      skinned?.skeleton.boneInverses[i].clone().multiply(skinned.bindMatrix) ?? storedPlacement(mesh, bone);
    return toBone.premultiply(rest.get(bone) ?? new Matrix4());
  });
  const positions = new Float32Array(position.count * 3);
  const [sum, point] = [new Vector3(), new Vector3()];
  const influences = packInfluences(position.count, (vertex, add) => {
    sum.set(0, 0, 0);
    for (let i = 0; i < (skinned ? 4 : 1); i++) {
      const [bone, weight] = skinned
        ? [skinIndex.getComponent(vertex, i), skinWeight.getComponent(vertex, i)]
        : [0, 1];
      if (weight === 0) continue;
      add(indices.get(bones[bone]) ?? 0, weight);
      sum.addScaledVector(point.fromBufferAttribute(position, vertex).applyMatrix4(palette[bone]), weight);
    }
    sum.toArray(positions, vertex * 3);
  });
  return {
    name: mesh.name,
    positions,
    influences,
    normals: new Float32Array(position.count * 3),
    tangents: new Float32Array(position.count * 4),
    uvs: new Float32Array(position.count * 2),
    indices: Uint32Array.from(mesh.geometry.index?.array ?? []),
    material: createMaterial(mesh.name),
  };
}
