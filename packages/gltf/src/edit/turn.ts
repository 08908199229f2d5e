import { basisOf, type Space } from '@ossein/core';
import { mat3, mat4, quat, vec3 } from 'gl-matrix';
import type { Draft } from '../draft/draft';
import type { Source } from '../file/open';
import { isSkinned } from '../read/joints';
import { controlNodes, vrmFacing } from '../read/vrm';
import { changeKeys, type KeyChange } from './channels';
import { setNote } from './notes';

/**
 * Turns a draft's scenes from one space's axes to another's, by turning their roots. All else is relative to some
 * node, so it follows, whatever extension it belongs to.
 */
export function turnScene({ gltf, tree }: Source, draft: Draft, from: Space, target: Space): void {
  const { nodes = [], scenes } = draft.json;
  const prescribed = target.up === '+y' ? vrmFacing(gltf) : undefined;
  const to = { ...target, forward: prescribed ?? target.forward };
  const scene = scenes?.[gltf.scene ?? 0];
  const isKnown = to.up === '+y' && !to.guessed?.includes('forward');
  if (scene && !prescribed) setNote(scene, 'forward', isKnown ? to.forward : undefined);
  if (from.up === to.up && from.forward === to.forward) return;

  const axes = mat3.multiply([], basisOf(to).flat(), mat3.transpose([], basisOf(from).flat()));
  const turn = quat.fromMat3([], axes);
  const turnPoints: KeyChange = (values) => {
    for (let at = 0; at + 3 <= values.length; at += 3)
      vec3.transformMat3(values.subarray(at), values.subarray(at), axes);
  };
  const turnRotations: KeyChange = (values) => {
    for (let at = 0; at + 4 <= values.length; at += 4)
      quat.multiply(values.subarray(at), turn, values.subarray(at));
  };

  // The common root that our writer adds must stay as it is, or it would be read as a joint.
  const isAdded = (node: number): boolean =>
    !!gltf.nodes[node].extras?.ossein.addedRoot && tree.joints[node] < 0;
  const controls = controlNodes(gltf);
  const changes = new Map<string, KeyChange>();
  for (const [index, node] of nodes.entries()) {
    const parent = tree.nodeParents[index];
    const isRoot = parent < 0 ? !isAdded(index) : isAdded(parent) && tree.nodeParents[parent] < 0;
    const onlyWearsSkin = isSkinned(gltf, index) && tree.joints[index] < 0 && !node.children?.length;
    if (!isRoot || onlyWearsSkin || controls.has(index)) continue;
    if (node.matrix) node.matrix = [...mat4.multiply([], mat4.fromQuat([], turn), node.matrix)];
    else {
      node.translation &&= [...vec3.transformMat3([], node.translation, axes)];
      node.rotation = [...quat.normalize([], quat.multiply([], turn, node.rotation ?? [0, 0, 0, 1]))];
    }
    changes.set(`/nodes/${index}/translation`, turnPoints).set(`/nodes/${index}/rotation`, turnRotations);
  }
  changeKeys(draft, (pointer) => changes.get(pointer));
}
