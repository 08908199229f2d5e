import type { Report, Vector3 } from '@ossein/core';
import { mat4, type ReadonlyMat4 } from 'gl-matrix';
import { Inherit, OWN_PROPERTIES } from '../../format';
import type { Series } from '../animation/series';
import type { Timeline } from '../animation/timeline';
import type { SceneNode } from '../scene/nodes';
import { type ResolvedNode, resolveInheritance } from './inheritance';
import { evaluateChain, type Motion } from './transform-chain';

/** What a joint's values take in a pose, and the objects that describe them on one timeline. */
const JOINT_BYTES = 1024;
/** Baking leaves this much noise, relative to a value's size, on a node that stands still. */
const BAKING_NOISE = 2e-5;
const MOST_ADDRESSABLE_JOINTS = 2 ** 16;

const STILL: Motion = {
  translations: /* @__PURE__ */ Float64Array.of(0, 0, 0),
  rotations: /* @__PURE__ */ Float64Array.of(0, 0, 0, 1),
  scales: /* @__PURE__ */ Float64Array.of(1, 1, 1),
};

export interface Joint {
  readonly name: string;
  readonly parent: number;
  readonly tips: readonly Vector3[];
  /** One for each timeline; the first is the rest pose. */
  readonly motions: readonly Motion[];
}

/** Where a node is to be found in the skeleton. */
export interface Anchor {
  readonly joint: number;
  /** From the node's space to the joint's, for a mesh that rides on another node's joint. */
  readonly offset?: ReadonlyMat4;
}

/** What the meshes need of the skeleton. */
export interface Demands {
  /** The nodes that clusters name. */
  readonly bones: ReadonlySet<SceneNode>;
  /** The mesh nodes that have vertices to carry themselves, since no skin does. */
  readonly carriers: ReadonlySet<SceneNode>;
}

/** The skeleton, as it is put together from a scene's nodes. */
export class Rig {
  readonly joints: Joint[] = [];
  readonly anchors = new Map<SceneNode, Anchor>();

  /** @param timelines the first has no layers, and gives the rest pose */
  constructor(
    nodes: readonly SceneNode[],
    demands: Demands,
    private readonly timelines: readonly Timeline[],
    private readonly report: Report,
  ) {
    const hasBones = nodes.some(({ isBone }) => isBone);
    const kept = chooseNodes(nodes, demands, hasBones);
    const placed = new Map<
      SceneNode | undefined,
      { resolved: ResolvedNode; joint: number; scaled: number }
    >();
    for (const node of nodes) {
      if (!kept.has(node)) continue;
      const above = placed.get(node.parent);
      const children = node.children.filter((child) => kept.has(child));
      const resolved = resolveInheritance(node, this.evaluate(node), above?.resolved, children, timelines);
      const { motions, needsHelper } = resolved;
      const parent = (node.inherit === Inherit.Ordinary ? above?.scaled : above?.joint) ?? -1;

      const isProp =
        hasBones && node.geometry && !node.isBone && !demands.bones.has(node) && children.length === 0;
      if (isProp && parent >= 0 && motions.every((motion) => isSame(motion, motions[0]))) {
        this.anchors.set(node, { joint: parent, offset: matrixOf(motions[0]) });
        continue;
      }

      const { name } = node.object;
      const unscaled = needsHelper ? motions.map((motion) => ({ ...motion, scales: STILL.scales })) : motions;
      const joint = this.add({ name, parent, tips: readTips(node), motions: unscaled });
      const scaled = needsHelper ? this.addHelper(joint, 'scale', motions) : joint;
      placed.set(node, { resolved, joint, scaled });
      this.anchors.set(node, { joint: scaled });
    }
    if (this.joints.length === 0) throw report.error('no-joints', 'the file has no nodes');
  }

  /** Adds a joint that stands where `parent` does, with no motion but the scales of `motions`. */
  addHelper(parent: number, purpose: string, motions?: readonly Motion[]): number {
    const { name } = this.joints[parent];
    return this.add({
      name: `${name}_${purpose}`,
      parent,
      tips: [],
      motions: this.timelines.map((_, take) => ({ ...STILL, scales: (motions?.[take] ?? STILL).scales })),
    });
  }

  private add(joint: Joint): number {
    const count = this.joints.push(joint);
    this.report.checkLimit('joints', count);
    this.report.checkLimit('joints', count, 'meshes address joints in 16 bits', MOST_ADDRESSABLE_JOINTS);
    for (const timeline of this.timelines) timeline.spend(JOINT_BYTES);
    return count - 1;
  }

  private evaluate(node: SceneNode): Motion[] {
    const rest = evaluateChain(node, this.timelines[0]);
    return this.timelines.map((timeline) =>
      timeline.touches(node.object) ? evaluateChain(node, timeline) : rest,
    );
  }
}

/**
 * Bones, the empty nodes below them, which are sockets and the ends of limbs, and meshes that must carry
 * themselves; each with its ancestors. In a file without bones, any node may be one.
 */
function chooseNodes(
  nodes: readonly SceneNode[],
  { bones, carriers }: Demands,
  hasBones: boolean,
): Set<SceneNode> {
  const kept = new Set<SceneNode>();
  const inSkeleton = new Set<SceneNode | undefined>();
  for (const node of nodes) {
    const isBone = node.isBone || bones.has(node);
    if (isBone || inSkeleton.has(node.parent)) inSkeleton.add(node);
    const isEmpty = !node.geometry && !node.isEquipment;
    const counts =
      isBone || carriers.has(node) || (hasBones ? isEmpty && inSkeleton.has(node) : !node.isEquipment);
    if (counts) for (let at: SceneNode | undefined = node; at && !kept.has(at); at = at.parent) kept.add(at);
  }
  return kept.size > 0 ? kept : new Set(nodes);
}

function readTips({ object }: SceneNode): Vector3[] {
  const tips: Vector3[] = [];
  const next = (): string => `${OWN_PROPERTIES.tip}${tips.length}`;
  while (object.properties.has(next())) tips.push(object.vector(next(), 0));
  return tips;
}

/** Whether a motion stays at a rest pose throughout. */
function isSame(motion: Motion, rest: Motion): boolean {
  const stays = (series: Series, value: Series): boolean => {
    const slack = BAKING_NOISE * Math.max(1, Math.hypot(...value));
    return series.every((number, i) => Math.abs(number - value[i % value.length]) <= slack);
  };
  return (
    stays(motion.translations, rest.translations) &&
    stays(motion.rotations, rest.rotations) &&
    stays(motion.scales, rest.scales)
  );
}

/** Of a motion's first frame. */
export function matrixOf({ translations, rotations, scales }: Motion): ReadonlyMat4 {
  return mat4.fromRotationTranslationScale([], rotations, translations, scales);
}
