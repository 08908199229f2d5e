import type { Axis, Expression } from '@ossein/core';
import type { Gltf } from '../file/schema';

// What the VRM 0.x, VRM 1.0 and VRM animation extensions state, always in the terms of VRM 1.0.

/** VRM 0.x's preset expressions, where 1.0 renamed them. */
const PRESET_NAMES = /* @__PURE__ */ new Map([
  ['a', 'aa'],
  ['i', 'ih'],
  ['u', 'ou'],
  ['e', 'ee'],
  ['o', 'oh'],
  ['joy', 'happy'],
  ['sorrow', 'sad'],
  ['fun', 'relaxed'],
  ['blink_l', 'blinkLeft'],
  ['blink_r', 'blinkRight'],
  ['lookup', 'lookUp'],
  ['lookdown', 'lookDown'],
  ['lookleft', 'lookLeft'],
  ['lookright', 'lookRight'],
]);
/** VRM 0.x gives weights in percent. */
const FULL_WEIGHT = 100;

export function vrmFacing({ extensions }: Gltf): Axis | undefined {
  if (extensions?.VRMC_vrm || extensions?.VRMC_vrm_animation) return '+z';
  return extensions?.VRM && '-z';
}

export function humanBones({ extensions }: Gltf): [role: string, node: number][] {
  const current = (extensions?.VRMC_vrm ?? extensions?.VRMC_vrm_animation)?.humanoid;
  if (current) return listNodes(current.humanBones);
  return (extensions?.VRM?.humanoid?.humanBones ?? []).flatMap(({ bone, node }) => {
    // VRM 1.0 renamed the thumb's first two bones.
    const role = bone
      .replace('ThumbProximal', 'ThumbMetacarpal')
      .replace('ThumbIntermediate', 'ThumbProximal');
    return node === undefined ? [] : [[role, node]];
  });
}

/** In a VRM animation, an expression's weight is the x translation of a node that stands for it. */
export function expressionNodes({ extensions }: Gltf): [expression: string, node: number][] {
  const { preset, custom } = extensions?.VRMC_vrm_animation?.expressions ?? {};
  return listNodes({ ...preset, ...custom });
}

/** A VRM animation's nodes that only carry keys, for an expression or the gaze, and are no part of its skeleton. */
export function controlNodes(gltf: Gltf): Set<number | undefined> {
  const gaze = gltf.extensions?.VRMC_vrm_animation?.lookAt?.node;
  return new Set([gaze, ...expressionNodes(gltf).map(([, node]) => node)]);
}

function listNodes(table: Record<string, { node: number } | undefined>): [name: string, node: number][] {
  return Object.entries(table).flatMap(([name, entry]) => (entry ? [[name, entry.node]] : []));
}

/**
 * An avatar's expressions, as far as they are made of morphs.
 * @param drawn the scene's nodes that have a mesh
 * @param morphOf the morph that is a node's morph target, if it has one of that index
 */
export function readExpressions(
  { extensions, nodes }: Gltf,
  drawn: readonly number[],
  morphOf: (node: number, target: number) => number | undefined,
): Expression[] {
  const weigh = (node: number, target: number, weight: number): Expression['weights'] => {
    const morph = morphOf(node, target);
    return morph === undefined ? [] : [{ morph, weight }];
  };
  if (extensions?.VRMC_vrm) {
    const { preset, custom } = extensions.VRMC_vrm.expressions ?? {};
    return Object.entries({ ...preset, ...custom }).map(([name, { morphTargetBinds }]) => ({
      name,
      weights: morphTargetBinds.flatMap((bind) => (bind ? weigh(bind.node, bind.index, bind.weight) : [])),
    }));
  }
  // VRM 0.x names a mesh, and so means every node that shows it.
  return (extensions?.VRM?.blendShapeMaster?.blendShapeGroups ?? []).map(({ name, presetName, binds }) => ({
    name: PRESET_NAMES.get(presetName) ?? (presetName && presetName !== 'unknown' ? presetName : name),
    weights: binds.flatMap((bind) =>
      drawn.flatMap((node) =>
        bind && nodes[node].mesh === bind.mesh ? weigh(node, bind.index, bind.weight / FULL_WEIGHT) : [],
      ),
    ),
  }));
}
