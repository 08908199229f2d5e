import type { Report } from '@ossein/core';
import {
  createPose,
  createTransforms,
  modelToLocal,
  type Pose,
  type Skeleton,
  setJointMatrix,
} from '@ossein/core';
import { normalize } from '../curve';
import type { Gltf } from '../file/schema';
import { IDENTITY, localMatrix, mismatch } from '../matrix';
import { chooseJoints, inherit } from './joints';
import { listMorphs, type NodeMorphs } from './morphs';
import { humanBones } from './vrm';

/** A matrix that is farther than this from its own translation, rotation and scale is said to shear. */
const SHEAR = 1e-3;

/** A file's nodes, and the skeleton chosen from them. */
export interface NodeTree {
  readonly skeleton: Skeleton;
  /** Per joint, its node. */
  readonly nodes: readonly number[];
  /** Per node, its joint, or -1. */
  readonly joints: Int32Array;
  /** The morphs of the nodes that have any. */
  readonly morphsByNode: ReadonlyMap<number, NodeMorphs>;
  /** Per node, its parent node, or -1. */
  readonly nodeParents: Int32Array;
  /** Every node's local transform. */
  readonly nodePose: Pose;
  /** The nodes of the scene that have a mesh, in file order. */
  readonly drawn: readonly number[];
}

export function readNodeTree(gltf: Gltf, report: Report): NodeTree {
  const { nodeParents, downward } = findParents(gltf, report);
  const nodePose = readNodePose(gltf, report);
  const roots = new Set(gltf.scenes[gltf.scene ?? 0]?.nodes);
  const onStage = inherit({ nodeParents, downward }, (node) => roots.size === 0 || roots.has(node));
  const staged = [...gltf.nodes.keys()].filter((node) => onStage[node]);
  const drawn = staged.filter((node) => gltf.nodes[node].mesh !== undefined);
  if (gltf.scenes.length > 1 && staged.length < gltf.nodes.length) {
    report.warn('other-scenes', `only scenes[${gltf.scene ?? 0}] of ${gltf.scenes.length} is read`);
  }

  const { nodes, joints } = chooseJoints(gltf, { nodeParents, downward, nodePose, staged, drawn }, report);
  const { morphsByNode, weights, ...named } = listMorphs(gltf, drawn, report);
  const skeleton = {
    ...describeJoints(gltf, nodes, joints),
    parents: Int32Array.from(nodes, (node) => (nodeParents[node] < 0 ? -1 : joints[nodeParents[node]])),
    rest: { ...pickJoints(nodePose, nodes), ...(weights && { weights }) },
    ...named,
  };
  return { skeleton, nodes, joints, morphsByNode, nodeParents, nodePose, drawn };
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
      if (mismatch(localMatrix(parts, 0), node.matrix, 1 + Math.hypot(...translation)) > SHEAR) {
        report.warn('shear-dropped', `nodes[${index}].matrix shears, which a pose cannot hold`);
      }
    }
    const unit = [...rotation];
    if (normalize(unit, 0)) pose.rotations.set(unit, index * 4);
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
  const roles = humanBones(gltf).flatMap(([role, node]) => (joints[node] >= 0 ? [[role, joints[node]]] : []));
  return {
    names: nodes.map((node) => gltf.nodes[node].name),
    tips: notes.flatMap(
      (note, joint) => note?.tips?.map(([x, y, z]) => ({ joint, offset: [x, y, z] as const })) ?? [],
    ),
    ...(rotationOrders.length === nodes.length && { rotationOrders }),
    ...(notes[0]?.origin && { hasOrigin: true }),
    ...(roles.length > 0 && { roles: Object.fromEntries(roles) }),
  };
}
