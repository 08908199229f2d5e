import {
  createPose,
  createTransforms,
  modelToLocal,
  type Pose,
  type Skeleton,
  setJointMatrix,
} from '@ossein/core';
import { CHANNEL_OF_PATH } from '../curve';
import type { Gltf } from '../file/schema';
import { IDENTITY, localMatrix, mismatch } from '../matrix';
import type { Report } from '../report';

/** A file's nodes, and the skeleton chosen from them. */
export interface Rig {
  readonly skeleton: Skeleton;
  /** Per joint, its node. */
  readonly nodes: readonly number[];
  /** Per node, its joint, or -1. */
  readonly joints: Int32Array;
  /** Per node, its parent node, or -1. */
  readonly nodeParents: Int32Array;
  /** Every node's local transform. */
  readonly nodePose: Pose;
  /** The nodes of the scene that have a mesh, in file order. */
  readonly drawn: readonly number[];
}

/** The skeleton is the skins' joints in their order, then other nodes that move, each after its ancestors. */
export function readRig(gltf: Gltf, report: Report): Rig {
  const { nodeParents, downward } = findParents(gltf, report);
  /** Per node, 1 if it or one of its ancestors passes a test. */
  const inherit = (test: (node: number) => boolean): Uint8Array => {
    const passes = new Uint8Array(downward.length);
    for (const node of downward) passes[node] = passes[nodeParents[node]] || Number(test(node));
    return passes;
  };
  const all = [...gltf.nodes.keys()];
  const roots = new Set(gltf.scenes[gltf.scene ?? 0]?.nodes);
  const onStage = inherit((node) => roots.size === 0 || roots.has(node));
  const staged = all.filter((node) => onStage[node]);
  const drawn = staged.filter((node) => gltf.nodes[node].mesh !== undefined);
  if (gltf.scenes.length > 1 && staged.length < all.length) {
    report.warn('other-scenes', `only scenes[${gltf.scene ?? 0}] of ${gltf.scenes.length} is read`);
  }

  const animated = new Set(
    gltf.animations.flatMap(({ channels }) =>
      channels.filter(({ target }) => CHANNEL_OF_PATH.has(target.path)).map(({ target }) => target.node),
    ),
  );
  const nodes: number[] = [];
  const joints = new Int32Array(all.length).fill(-1);
  const add = (node: number): void => {
    if (joints[node] >= 0) return;
    const line = [node];
    for (let at = nodeParents[node]; at >= 0 && joints[at] < 0; at = nodeParents[at]) {
      if (!isAddedRoot(at)) line.push(at);
    }
    for (const at of line.reverse()) joints[at] = nodes.push(at) - 1;
  };
  const nodePose = readNodePose(gltf, report);
  const isAddedRoot = (node: number): boolean =>
    gltf.nodes[node].extras?.ossein.addedRoot === true &&
    nodeParents[node] < 0 &&
    !animated.has(node) &&
    mismatch(localMatrix(nodePose, node), IDENTITY, 1) === 0;

  const worn = new Set(drawn.map((node) => gltf.nodes[node].skin));
  gltf.skins.forEach((skin, index) => {
    if (worn.has(index) || onStage[skin.joints[0]]) skin.joints.forEach(add);
  });
  for (const [, node] of humanBones(gltf)) if (node !== undefined) add(node);
  // With no skin to list them, the still ends of limbs are known by hanging from nodes that move.
  const bare = nodes.length === 0;
  const moves = inherit((node) => animated.has(node));
  for (const node of staged) {
    const hangs = bare && gltf.nodes[node].mesh === undefined && moves[node];
    if (hangs || animated.has(node)) add(node);
  }
  // A rigid mesh needs some joint above it.
  const tops = new Int32Array(all.length);
  for (const node of downward) tops[node] = tops[nodeParents[node]] ?? node;
  const carried = inherit((node) => joints[node] >= 0);
  for (const node of drawn) if (!carried[node] && !isSkinned(gltf, node)) add(tops[node]);
  if (nodes.length === 0) staged.forEach(add);
  if (nodes.length === 0) throw report.error('no-joints', 'the file has no nodes');
  report.checkLimit('joints', nodes.length);
  report.checkLimit('joints', nodes.length, 'meshes address joints in 16 bits', 2 ** 16);

  const parents = Int32Array.from(nodes, (node) => (nodeParents[node] < 0 ? -1 : joints[nodeParents[node]]));
  const skeleton = { ...describeJoints(gltf, nodes, joints), parents, rest: pickJoints(nodePose, nodes) };
  return { skeleton, nodes, joints, nodeParents, nodePose, drawn };
}

/** Whether a node has a skin, and weights on all of its mesh. */
function isSkinned({ nodes, meshes, skins }: Gltf, node: number): boolean {
  const { mesh, skin } = nodes[node];
  return (
    mesh !== undefined &&
    skin !== undefined &&
    skins[skin].joints.length > 0 &&
    meshes[mesh].primitives.every(
      ({ attributes }) => attributes.JOINTS_0 !== undefined && attributes.WEIGHTS_0 !== undefined,
    )
  );
}

/** Per node its parent, and all the nodes with parents first. */
function findParents({ nodes }: Gltf, report: Report): { nodeParents: Int32Array; downward: number[] } {
  const parents = new Int32Array(nodes.length).fill(-1);
  nodes.forEach(({ children }, node) => {
    for (const child of children) {
      if (parents[child] < 0) parents[child] = node;
      else
        report.warn(
          'several-parents',
          `nodes[${child}] is a child twice; it stays under nodes[${parents[child]}]`,
        );
    }
  });
  const depths = new Uint32Array(nodes.length);
  const open = [...nodes.keys()].filter((node) => parents[node] < 0);
  for (const node of open) {
    if (depths[node] > 0) continue;
    depths[node] = parents[node] < 0 ? 1 : depths[parents[node]] + 1;
    report.checkLimit('depth', depths[node], `nodes[${node}]`);
    for (const child of nodes[node].children) if (parents[child] === node) open.push(child);
  }
  const unreached = depths.indexOf(0);
  if (unreached >= 0) throw report.error('parent-cycle', `the parents of nodes[${unreached}] form a cycle`);
  return { nodeParents: parents, downward: [...new Set(open)] };
}

function readNodePose({ nodes }: Gltf, report: Report): Pose {
  const pose = createPose(nodes.length);
  const transform = createTransforms(1);
  nodes.forEach((node, index) => {
    let {
      translation,
      rotation,
      scale,
    }: Record<'translation' | 'rotation' | 'scale', Iterable<number>> = node;
    // Some exporters write an identity matrix beside the real transform.
    if (node.matrix && mismatch(node.matrix, IDENTITY, 1) > 0) {
      setJointMatrix(transform, 0, node.matrix);
      const parts = modelToLocal({ parents: Int32Array.of(-1) }, transform);
      ({ translations: translation, rotations: rotation, scales: scale } = parts);
      if (mismatch(localMatrix(parts, 0), node.matrix, 1 + Math.hypot(...translation)) > 1e-3) {
        report.warn('shear-dropped', `nodes[${index}].matrix shears, which a pose cannot hold`);
      }
    }
    const length = Math.hypot(...rotation);
    if (length > 0)
      pose.rotations.set(
        [...rotation].map((part) => (Math.abs(length - 1) < 2e-7 ? part : part / length)),
        index * 4,
      );
    else report.warn('invalid-rotation', `nodes[${index}].rotation is zero; it is read as no rotation`);
    pose.translations.set([...translation], index * 3);
    pose.scales.set([...scale], index * 3);
  });
  return pose;
}

function pickJoints({ translations, rotations, scales }: Pose, nodes: readonly number[]): Pose {
  const pick = (values: Float32Array, size: number): Float32Array =>
    Float32Array.from(
      { length: nodes.length * size },
      (_, i) => values[nodes[Math.floor(i / size)] * size + (i % size)],
    );
  return { translations: pick(translations, 3), rotations: pick(rotations, 4), scales: pick(scales, 3) };
}

function describeJoints(
  gltf: Gltf,
  nodes: readonly number[],
  joints: Int32Array,
): Omit<Skeleton, 'parents' | 'rest'> {
  const notes = nodes.map((node) => gltf.nodes[node].extras?.ossein);
  const rotationOrders = notes.flatMap((note) => note?.rotationOrder ?? []);
  const roles = humanBones(gltf).flatMap(([role, node]) =>
    node !== undefined && joints[node] >= 0 ? [[role, joints[node]]] : [],
  );
  return {
    names: nodes.map((node) => gltf.nodes[node].name),
    tips: notes.flatMap(
      (note, joint) => note?.tips?.map(([x, y, z]) => ({ joint, offset: [x, y, z] as const })) ?? [],
    ),
    ...(rotationOrders.length === nodes.length && { rotationOrders }),
    ...(roles.length > 0 && { roles: Object.fromEntries(roles) }),
  };
}

/** By their VRM 1.0 names, in which the thumb's first two bones were renamed. */
function humanBones({ extensions }: Gltf): [role: string, node: number | undefined][] {
  const current = extensions?.VRMC_vrm?.humanoid.humanBones;
  if (current) return Object.entries(current).map(([role, bone]) => [role, bone?.node]);
  return (extensions?.VRM?.humanoid.humanBones ?? []).map(({ bone, node }) => [
    bone.replace('ThumbProximal', 'ThumbMetacarpal').replace('ThumbIntermediate', 'ThumbProximal'),
    node,
  ]);
}
