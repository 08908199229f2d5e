import { GLTF_SPACE, getJointMatrix, type Model, type Pose } from '@ossein/core';
import { normalize, PATHS } from '../curve';
import type { Draft } from '../draft/draft';
import type { NodeJson } from '../file/json';

/** Gives an empty draft its scene, in which node j is joint j. What glTF has no field for goes in `extras.ossein`. */
export function writeNodes({ json }: Draft, { skeleton, space }: Pick<Model, 'skeleton' | 'space'>): void {
  const { names, parents, rest, tips, rotationOrders, hasOrigin } = skeleton;
  const offsets = new Map<number, (readonly number[])[]>();
  for (const { joint, offset } of tips) offsets.set(joint, [...(offsets.get(joint) ?? []), offset]);
  const nodes = names.map((name, joint) => {
    const origin = (joint === 0 && hasOrigin) || undefined;
    const ossein = { tips: offsets.get(joint), rotationOrder: rotationOrders?.[joint], origin };
    const node: NodeJson = { name: name || undefined };
    setTransform(node, rest, joint);
    if (Object.values(ossein).some(Boolean)) node.extras = { ossein };
    return node;
  });
  let roots: number[] = [];
  parents.forEach((parent, joint) => {
    if (parent >= 0) nodes[parent].children ??= [];
    (nodes[parent]?.children ?? roots).push(joint);
  });
  // A skin's joints need a common root.
  if (roots.length > 1)
    roots = [nodes.push({ children: roots, extras: { ossein: { addedRoot: true } } }) - 1];

  // A reader would guess the facing from the rest pose, which may be turned away from the clips.
  const { up, forward, guessed } = space;
  const isKnown = up === GLTF_SPACE.up && !guessed?.includes('forward');
  const scene = { nodes: roots, extras: isKnown ? { ossein: { forward } } : undefined };
  Object.assign(json, { scene: 0, scenes: [scene], nodes });
}

/** Skin 0, on all joints. Even a bare skeleton needs one, since that is what makes three.js see bones. */
export function writeSkin(draft: Draft, { skeleton, inverseBinds }: Model): void {
  const joints = [...skeleton.names.keys()];
  const matrices = new Float32Array(joints.length * 16);
  for (const joint of joints) getJointMatrix(inverseBinds, joint, matrices.subarray(joint * 16));
  draft.json.skins = [{ joints, inverseBindMatrices: draft.addAccessor(matrices, 'MAT4', 'binds') }];
}

/** Gives a node one joint's transform from a pose, in the form that can be animated. */
export function setTransform(node: NodeJson, pose: Pose, joint: number): void {
  node.matrix = undefined;
  for (const { path, channel, size } of PATHS) {
    const values = [...pose[channel].subarray(joint * size, (joint + 1) * size)];
    const sound = size === 3 || normalize(values, 0);
    const isDefault = values.every((value, c) => value === (path === 'scale' || c === 3 ? 1 : 0));
    node[path] =
      sound && !isDefault
        ? values.map((value) => (size === 4 ? Math.max(-1, Math.min(1, value)) : value))
        : undefined;
  }
}
