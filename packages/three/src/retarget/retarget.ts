import type { Model, Warning } from '@ossein/core';
import { type JointMap, type RetargetOptions, retarget } from '@ossein/retarget';
import { type AnimationClip, type Mesh, type Object3D, PropertyBinding, type SkinnedMesh } from 'three';
import { type MorphBinding, toAnimationClip } from '../convert/animation-clip';
import { describeRig, findJoints, toPose } from './describe';
import { restPlacements, unanimatedMatrix } from './rest-pose';
import { findTwins, twinTracks, type VrmAvatar } from './vrm';

/** What `retargetClips` made. */
export interface RetargetedClips {
  /** For an `AnimationMixer` on the target. */
  readonly animations: AnimationClip[];
  /** The joint map that was used, to save or edit. */
  readonly map: JointMap;
  readonly warnings: readonly Warning[];
}

/**
 * Puts a model's clips on a character that three.js has loaded, such as `gltf.scene` or a three-vrm `VRM`. It may
 * stand anywhere, and be playing: its rest pose is its bind pose or, without a skin, the pose of the first call.
 */
export function retargetClips(
  source: Model,
  target: Object3D | VrmAvatar,
  options?: RetargetOptions,
): RetargetedClips {
  const [root, humanBones] = 'isObject3D' in target ? [target] : [target.scene, target.humanoid.humanBones];
  // Names let a clip play on clones too; a UUID serves where the name would find another node, or none.
  const nameOf = (node: Object3D): string => {
    const parses = node.name === PropertyBinding.sanitizeNodeName(node.name);
    return parses && PropertyBinding.findNode(root, node.name) === node ? node.name : node.uuid;
  };
  const twins = findTwins(root);
  const humanoid = new Set(twins.values());
  const nodes = findJoints(root, (node) => 'isBone' in node || humanoid.has(node));
  const meshes = root.getObjectsByProperty('isMesh', true) as Mesh[];
  const rest = restPlacements(root, nodes, root.getObjectsByProperty('isSkinnedMesh', true) as SkinnedMesh[]);
  const { morphs, bindings } = findMorphs(root, nameOf);
  const roles = Object.entries(humanBones ?? {})
    .map(([role, bone]) => [role, bone ? nodes.indexOf(bone.node) : -1] as const)
    .filter(([, joint]) => joint >= 0);
  const model = describeRig(rest, meshes, {
    ...(roles.length > 0 && { roles: Object.fromEntries(roles) }),
    ...(morphs.length > 0 && { morphs }),
  });

  const { clips, map, warnings } = retarget(source, model, options);
  const stored = toPose(
    nodes.map(unanimatedMatrix),
    morphs.map(() => 0),
  );
  const animations = clips.map((clip) => {
    const animation = toAnimationClip(clip, stored, nodes.map(nameOf), bindings);
    animation.tracks.push(...twinTracks(root, twins, { model, rest }, clip, nameOf));
    return animation;
  });
  return { animations, map, warnings };
}

/** Every morph target and three-vrm expression below `root`, each with a track to itself so that others stay free. */
function findMorphs(root: Object3D, nameOf: (node: Object3D) => string) {
  const morphs: string[] = [];
  const bindings: MorphBinding[] = [];
  const add = (name: string, path: string): void => {
    bindings.push({ path, morphs: [morphs.push(name) - 1] });
  };
  root.traverse((node) => {
    if ('expressionName' in node) add(`${node.expressionName}`, `${nameOf(node)}.weight`);
    for (const [name, index] of Object.entries((node as Mesh).morphTargetDictionary ?? {})) {
      add(name, `${nameOf(node)}.morphTargetInfluences[${index}]`);
    }
  });
  return { morphs, bindings };
}
