import type { RotationOrder } from '@ossein/core';
import { Inherit, ROTATION_ORDERS } from '../../format';
import { child, textOf } from '../tree/record';
import type { FbxObject } from './objects';
import type { Scene } from './open';

const BONE_SUBTYPES = new Set(['LimbNode', 'Limb', 'Root']);
/** Things that no character is made of. */
const EQUIPMENT_SUBTYPES = new Set(['Camera', 'CameraStereo', 'CameraSwitcher', 'Light']);

/** A `Model`: one node of the scene's hierarchy. */
export interface SceneNode {
  readonly object: FbxObject;
  readonly parent?: SceneNode;
  readonly children: SceneNode[];
  /** The object whose record holds the node's polygons. Before version 7000 that is a model too. */
  readonly geometry?: FbxObject;
  readonly isBone: boolean;
  /** A camera or a light. */
  readonly isEquipment: boolean;
  readonly inherit: Inherit;
  /** Whether the pre-rotation and post-rotation count. */
  readonly hasRotationSpace: boolean;
  readonly rotationOrder: RotationOrder;
}

/** Depth first, in the order of the file's connections, so that parents come first. */
export function readNodes(scene: Scene): SceneNode[] {
  const { objects, report } = scene;
  const models = objects.all.filter(({ type }) => type === 'Model');
  const parents = new Map(models.map((model) => [model, findParent(model, scene)]));

  const nodes: SceneNode[] = [];
  const visit = (object: FbxObject, parent: SceneNode | undefined, depth: number): SceneNode => {
    report.checkLimit('depth', depth, `the node "${object.name}"`);
    const node = describeNode(object, parent, scene);
    nodes.push(node);
    parent?.children.push(node);
    return node;
  };
  type Waiting = [object: FbxObject, parent: SceneNode | undefined, depth: number];
  const roots = models.filter((model) => !parents.get(model));
  const waiting = roots.reverse().map((root): Waiting => [root, undefined, 1]);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [object, , depth] = next;
    const node = visit(...next);
    for (const below of object.sourcesOf('Model').reverse())
      if (parents.get(below) === object) waiting.push([below, node, depth + 1]);
  }

  if (nodes.length < models.length) {
    const reached = new Set(nodes.map(({ object }) => object));
    const lost = models.find((model) => !reached.has(model));
    throw report.error('parent-cycle', `the parents of "${lost?.name}" form a cycle`);
  }
  return nodes;
}

function findParent(model: FbxObject, { report }: Scene): FbxObject | undefined {
  const parents = model.destinations
    .filter(({ object, property }) => object.type === 'Model' && object !== model && !property)
    .map(({ object }) => object);
  if (parents.some((parent) => parent !== parents[0]))
    report.warn('several-parents', `"${model.name}" is a child twice; it stays under "${parents[0].name}"`);
  return parents[0];
}

function describeNode(object: FbxObject, parent: SceneNode | undefined, { objects }: Scene): SceneNode {
  const hasRotationSpace =
    object.number('RotationActive') !== 0 && !object.number('RotationSpaceForLimitOnly');
  const order = hasRotationSpace ? (object.number('RotationOrder') ?? 0) : 0;
  const inherit = object.number('InheritType');
  const shared = objects.byId.get(textOf(object.record, 'NodeAttributeName'));
  return {
    object,
    parent,
    children: [],
    geometry: [object, ...object.sourcesOf('Geometry'), shared].find(
      (holder) => holder && child(holder.record, 'PolygonVertexIndex'),
    ),
    isBone: BONE_SUBTYPES.has(object.subtype),
    isEquipment: EQUIPMENT_SUBTYPES.has(object.subtype),
    inherit: inherit === Inherit.AlongOwnAxes || inherit === Inherit.Compensated ? inherit : Inherit.Ordinary,
    hasRotationSpace,
    rotationOrder: ROTATION_ORDERS[order] ?? ROTATION_ORDERS[0],
  };
}
