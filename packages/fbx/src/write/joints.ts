import {
  claimName,
  getJointMatrix,
  type Model,
  type Report,
  type RotationOrder,
  type Transforms,
} from '@ossein/core';
import { mat4, quat } from 'gl-matrix';
import { Inherit, OWN_PROPERTIES, ROTATION_ORDERS } from '../format';
import { chooseOrder, toEulerKeys } from './euler-keys';
import { type Document, field, type Id, int, type OutRecord, properties, property } from './records';
import { trackOf } from './tracks';

/** A joint as it was written. */
export interface WrittenJoint {
  readonly id: Id;
  readonly name: string;
  readonly order: RotationOrder;
  /** Column-major, as FBX stores them. */
  readonly inverseBind: Float64Array;
  readonly bind: Float64Array;
}

export const SCENE_ROOT: Id = 0n;
/** What rounding leaves in a matrix of floats that has been through a chain of joints. */
const ROUNDING = 1e-5;

/** Adds a node with no parent. */
export function addNode(document: Document, name: string, subtype: string, list: readonly OutRecord[]): Id {
  return document.add(['Model', 'Model', subtype], name, [
    field('Version', int(232)),
    properties([
      property.choice('InheritType', Inherit.Ordinary),
      property.integer('DefaultAttributeIndex', 0),
      ...list,
    ]),
    field('Shading', true),
    field('Culling', 'CullingOff'),
  ]);
}

/**
 * Adds a node for each joint, in its rest pose.
 * @param taken the names that nodes have, for `claimName`
 * @returns also the node that was put above several roots
 */
export function writeJoints(
  document: Document,
  { skeleton, inverseBinds, clips }: Model,
  names: readonly string[],
  taken: Map<string, number>,
  report: Report,
): { joints: WrittenJoint[]; addedRoot?: Id } {
  const { parents, rest, tips } = skeleton;
  const rootCount = parents.filter((parent) => parent < 0).length;
  const addedRoot =
    rootCount > 1 ? addRoot(document, claimName('Root', taken), rootCount, report) : undefined;
  const joints: WrittenJoint[] = [];
  names.forEach((name, joint) => {
    const rotation = rest.rotations.subarray(joint * 4, joint * 4 + 4);
    const order = chooseOrder([rotation, ...clips.map((clip) => trackOf(clip, 'rotations', joint))]);
    const id = addBone(document, name, joints[parents[joint]]?.id ?? addedRoot ?? SCENE_ROOT, [
      property.flag('RotationActive'),
      property.choice('RotationOrder', ROTATION_ORDERS.indexOf(order)),
      ...(
        [
          ['Lcl Translation', rest.translations.subarray(joint * 3, joint * 3 + 3)],
          ['Lcl Rotation', toEulerKeys(rotation, order).angles.map(([angle]) => angle)],
          ['Lcl Scaling', rest.scales.subarray(joint * 3, joint * 3 + 3)],
        ] as const
      ).map(([type, xyz]) => property.vector(type, type, xyz)),
      ...tips
        .filter((tip) => tip.joint === joint)
        .map(({ offset }, i) => property.vector(`${OWN_PROPERTIES.tip}${i}`, 'Vector3D', offset, 'U')),
    ]);
    joints.push({ id, name, order, ...bindMatrices(inverseBinds, joint) });
  });
  return { joints, addedRoot };
}

function addBone(document: Document, name: string, parent: Id, list: readonly OutRecord[]): Id {
  const id = addNode(document, name, 'LimbNode', list);
  const attribute = document.add(['NodeAttribute', 'NodeAttribute', 'LimbNode'], name, [
    field('TypeFlags', 'Skeleton'),
  ]);
  document.connect(id, parent);
  document.connect(attribute, id);
  return id;
}

/** Unreal refuses a skeleton with several roots. */
function addRoot(document: Document, name: string, rootCount: number, report: Report): Id {
  const id = addBone(document, name, SCENE_ROOT, [property.flag(OWN_PROPERTIES.addedRoot, 'U')]);
  report.warn('root-added', `hung the skeleton's ${rootCount} roots from one new joint, "${name}"`);
  return id;
}

function bindMatrices(inverseBinds: Transforms, joint: number): Pick<WrittenJoint, 'bind' | 'inverseBind'> {
  const inverseBind = getJointMatrix(inverseBinds, joint, new Float64Array(16));
  // Autodesk's SDK takes these matrices apart into Euler angles. In gimbal lock, as any bone along z may be, it
  // turns a float's rounding into degrees of error. So what is nearly a rotation is made exactly one.
  const rotation = quat.normalize([], mat4.getRotation([], inverseBind));
  const rigid = mat4.fromRotationTranslation([], rotation, inverseBind.subarray(12, 15));
  if (inverseBind.every((value, i) => Math.abs(value - rigid[i]) < ROUNDING)) inverseBind.set(rigid);
  const bind = identityMatrix();
  mat4.invert(bind, inverseBind);
  return { inverseBind, bind };
}

export function identityMatrix(): Float64Array {
  return new Float64Array(16).map((_, i) => Number(i % 5 === 0));
}
