import { DEFAULT_LIMITS, type Pose, type Report } from '@ossein/core';
import { jointPropertyOf } from '../curve';
import type { Gltf } from '../file/schema';
import { IDENTITY, localMatrix, mismatch } from '../matrix';
import { controlNodes, humanBones } from './vrm';

/** Meshes address joints in 16 bits. */
const MOST_JOINTS = 2 ** 16;

interface Hierarchy {
  /** Per node, its parent node, or -1. */
  readonly nodeParents: Int32Array;
  /** All the nodes, parents first. */
  readonly downward: readonly number[];
}

interface StagedNodes extends Hierarchy {
  readonly nodePose: Pose;
  /** The scene's nodes in file order, and those of them that have a mesh. */
  readonly staged: readonly number[];
  readonly drawn: readonly number[];
}

/** Per node, 1 if it or one of its ancestors passes a test. */
export function inherit({ nodeParents, downward }: Hierarchy, test: (node: number) => boolean): Uint8Array {
  const passes = new Uint8Array(downward.length);
  for (const node of downward) passes[node] = passes[nodeParents[node]] || Number(test(node));
  return passes;
}

/**
 * The nodes that become joints, each after its ancestors. Programs and joint maps store joints' indices, so the
 * order of the steps is fixed, and any new kind of joint must come last.
 * @returns per joint its node, and per node its joint or -1
 */
export function chooseJoints(
  gltf: Gltf,
  scene: StagedNodes,
  report: Report,
): { nodes: number[]; joints: Int32Array } {
  const { nodeParents, downward, nodePose, drawn } = scene;
  const controls = controlNodes(gltf);
  const staged = scene.staged.filter((node) => !controls.has(node));
  const animated = new Set(
    gltf.animations.flatMap(({ channels }) =>
      channels.filter(({ target }) => jointPropertyOf(target.path)).map(({ target }) => target.node),
    ),
  );
  /** The common root that our writer puts above several. */
  const isAddedRoot = (node: number): boolean =>
    gltf.nodes[node].extras?.ossein.addedRoot === true &&
    nodeParents[node] < 0 &&
    !animated.has(node) &&
    mismatch(localMatrix(nodePose, node), IDENTITY, 1) === 0;
  const nodes: number[] = [];
  const joints = new Int32Array(downward.length).fill(-1);
  const add = (node: number): void => {
    if (joints[node] >= 0) return;
    const line = [node];
    for (let at = nodeParents[node]; at >= 0 && joints[at] < 0; at = nodeParents[at]) {
      if (!isAddedRoot(at)) line.push(at);
    }
    for (const at of line.reverse()) joints[at] = nodes.push(at) - 1;
  };
  const isEmpty = (node: number): boolean => gltf.nodes[node].mesh === undefined;

  // 1. The bones: the skins' joints, and those that an avatar names.
  const [worn, onStage] = [new Set(drawn.map((node) => gltf.nodes[node].skin)), new Set(staged)];
  const skins = gltf.skins.filter((skin, index) => worn.has(index) || onStage.has(skin.joints[0]));
  const humanNodes = humanBones(gltf).map(([, node]) => node);
  const isAvatar = !gltf.extensions?.VRMC_vrm_animation;
  const bones = new Set([...skins.flatMap((skin) => skin.joints), ...(isAvatar ? humanNodes : [])]);
  bones.forEach(add);

  // 2. Nodes that move. With no bones to list them, the still ends of limbs are known by hanging from those.
  const moves = inherit(scene, (node) => animated.has(node));
  for (const node of staged)
    if (animated.has(node) || (bones.size === 0 && isEmpty(node) && moves[node])) add(node);

  // 3. The root above a rigid mesh that no joint carries yet.
  const tops = new Int32Array(downward.length);
  for (const node of downward) tops[node] = tops[nodeParents[node]] ?? node;
  const carried = inherit(scene, (node) => joints[node] >= 0);
  for (const node of drawn) if (!carried[node] && !isSkinned(gltf, node)) add(tops[node]);
  if (nodes.length === 0) staged.forEach(add);
  humanNodes.forEach(add);
  if (nodes.length === 0) throw report.error('no-joints', 'the file has no nodes');
  report.checkLimit('joints', nodes.length);
  report.checkLimit('joints', nodes.length, 'meshes address joints in 16 bits', MOST_JOINTS);

  // 4. Attachments: empty nodes below bones. With no bones, the rest of every tree that has a limb in motion.
  const below = bones.size > 0 ? inherit(scene, (node) => bones.has(node)) : carried;
  const attachments = staged.filter(
    (node) => joints[node] < 0 && isEmpty(node) && (below[node] || moves[node]),
  );
  const most = Math.min(report.options.limits?.joints ?? DEFAULT_LIMITS.joints, MOST_JOINTS);
  const needed = nodes.length;
  attachments.forEach(add);
  if (nodes.length > most) {
    const surplus = nodes.splice(needed);
    for (const node of surplus) joints[node] = -1;
    report.warn(
      'data-dropped',
      `${surplus.length} nodes that never move are left out, to keep within the "joints" limit`,
    );
  }
  return { nodes, joints };
}

/** Whether a node has a skin, and weights on all of its mesh. */
export function isSkinned({ nodes, meshes, skins }: Gltf, node: number): boolean {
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
