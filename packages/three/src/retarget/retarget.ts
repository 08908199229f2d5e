import {
  createMaterial,
  createModel,
  createPose,
  GLTF_SPACE,
  guessSpace,
  type Mesh,
  type Model,
  OsseinError,
  packInfluences,
  type Warning,
} from '@ossein/core';
import { type JointMap, type RetargetOptions, retarget } from '@ossein/retarget';
import {
  type AnimationClip,
  type BufferAttribute,
  type Object3D,
  PropertyBinding,
  type SkinnedMesh,
  Vector3,
  Vector4,
} from 'three';
import { toAnimationClip } from '../convert/animation-clip';

/** What `retargetClips` made. */
export interface RetargetedClips {
  /** For an `AnimationMixer` on the target. */
  readonly animations: AnimationClip[];
  /** The joint map that was used, to save or edit. */
  readonly map: JointMap;
  readonly warnings: readonly Warning[];
}

/**
 * Puts a model's clips on a character that three.js has loaded, such as `gltf.scene`. The pose that the
 * target stands in is taken as its rest pose, so call this before animating it. It may stand anywhere.
 */
export function retargetClips(source: Model, target: Object3D, options?: RetargetOptions): RetargetedClips {
  const nodes = findJoints(target);
  const model = describe(target, nodes);
  const { clips, map, warnings } = retarget(source, model, options);
  // Names let a clip play on clones too; a UUID serves where the name would find another node, or none.
  const names = nodes.map((node) => {
    const parses = node.name === PropertyBinding.sanitizeNodeName(node.name);
    return parses && PropertyBinding.findNode(target, node.name) === node ? node.name : node.uuid;
  });
  return {
    animations: clips.map((clip) => toAnimationClip(clip, model.skeleton.rest, names)),
    map,
    warnings,
  };
}

/** The bones below `root` and the nodes that lead to them, parents first. */
function findJoints(root: Object3D): Object3D[] {
  const below = (node: Object3D): Object3D[] => {
    const joints = node.children.flatMap(below);
    return 'isBone' in node || joints.length > 0 ? [node, ...joints] : [];
  };
  const joints = root.children.flatMap(below);
  if (joints.length > 0) return joints;
  throw new OsseinError(
    'no-skeleton',
    'the target holds no bones: pass the whole character, such as gltf.scene',
  );
}

/** The character as it stands, in the space of `root`, whose own transform may be what makes it upright. */
function describe(root: Object3D, nodes: Object3D[]): Model {
  const indices = new Map<Object3D | null, number>(nodes.map((node, joint) => [node, joint]));
  const rest = createPose(nodes.length);
  nodes.forEach((node, joint) => {
    rest.translations.set(node.position.toArray(), joint * 3);
    rest.rotations.set(node.quaternion.toArray(), joint * 4);
    rest.scales.set(node.scale.toArray(), joint * 3);
  });
  const names = nodes.map(({ name, userData }) => (typeof userData.name === 'string' ? userData.name : name));
  const parents = Int32Array.from(nodes, ({ parent }) => indices.get(parent) ?? -1);

  root.updateMatrixWorld(true);
  const meshes = root
    .getObjectsByProperty('isSkinnedMesh', true)
    .map((mesh) => describeMesh(mesh as SkinnedMesh, root, indices));
  const model = createModel({ skeleton: { names, parents, rest, tips: [] }, meshes, space: GLTF_SPACE });
  return { ...model, space: guessSpace(model, GLTF_SPACE) };
}

/** Posed vertices and their influences: all that retargeting needs of a mesh, to find its height and soles. */
function describeMesh(mesh: SkinnedMesh, root: Object3D, indices: Map<Object3D | null, number>): Mesh {
  const { position, skinIndex, skinWeight } = mesh.geometry.attributes;
  const toRoot = root.matrixWorld.clone().invert().multiply(mesh.matrixWorld);
  const positions = new Float32Array(position.count * 3);
  const [point, bones, weights] = [new Vector3(), new Vector4(), new Vector4()];
  const influences = packInfluences(position.count, (vertex, add) => {
    bones.fromBufferAttribute(skinIndex as BufferAttribute, vertex);
    weights.fromBufferAttribute(skinWeight as BufferAttribute, vertex);
    for (let i = 0; i < 4; i++)
      add(indices.get(mesh.skeleton.bones[bones.getComponent(i)]) ?? 0, weights.getComponent(i));
  });
  for (let vertex = 0; vertex < position.count; vertex++) {
    mesh
      .getVertexPosition(vertex, point)
      .applyMatrix4(toRoot)
      .toArray(positions, vertex * 3);
  }
  return {
    name: mesh.name,
    positions,
    influences,
    normals: new Float32Array(position.count * 3),
    tangents: new Float32Array(position.count * 4),
    uvs: new Float32Array(position.count * 2),
    indices: new Uint32Array(),
    material: createMaterial(mesh.name),
  };
}
