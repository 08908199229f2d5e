import type { RotationOrder } from '@ossein/core';
import { Inherit, OWN_PROPERTIES, ROTATION_ORDERS } from '../../format';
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
  /** 1 for a root. */
  readonly depth: number;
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

/** In the file's order, except that each comes after its ancestors. */
export function readNodes(scene: Scene): SceneNode[] {
  const { objects, report } = scene;
  const nodes = new Map<FbxObject, SceneNode>();
  for (const model of objects.all.filter(isNode)) {
    const line = new Set<FbxObject>();
    let above: FbxObject | undefined = model;
    for (; above && !nodes.has(above); above = findParent(above, scene)) {
      if (line.has(above)) throw report.error('parent-cycle', `the parents of "${above.name}" form a cycle`);
      line.add(above);
    }
    let parent = above && nodes.get(above);
    for (const object of [...line].reverse()) {
      const node = describeNode(object, parent, scene);
      report.checkLimit('depth', node.depth, `the node "${object.name}"`);
      nodes.set(object, node);
      parent?.children.push(node);
      parent = node;
    }
  }
  return [...nodes.values()];
}

/** Any model but a root that `writeFbx` added, unless some program has since put that to use. */
function isNode(object: FbxObject): boolean {
  if (object.type !== 'Model') return false;
  const { properties, sources, destinations } = object;
  const isAdded = properties.has(OWN_PROPERTIES.addedRoot) && destinations.length === 0;
  return (
    !isAdded ||
    [...properties.keys()].some((name) => name.startsWith('Lcl')) ||
    sources.some(({ property }) => property)
  );
}

function findParent(model: FbxObject, { report }: Scene): FbxObject | undefined {
  const parents = model.destinations
    .filter(({ object, property }) => !property && object !== model && isNode(object))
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
    depth: (parent?.depth ?? 0) + 1,
    geometry: [object, ...object.sourcesOf('Geometry'), shared].find(
      (holder) => holder && child(holder.record, 'PolygonVertexIndex'),
    ),
    isBone: [object, ...object.sourcesOf('NodeAttribute')].some(({ subtype }) => BONE_SUBTYPES.has(subtype)),
    isEquipment: EQUIPMENT_SUBTYPES.has(object.subtype),
    inherit: inherit === Inherit.AlongOwnAxes || inherit === Inherit.Compensated ? inherit : Inherit.Ordinary,
    hasRotationSpace,
    rotationOrder: ROTATION_ORDERS[order] ?? ROTATION_ORDERS[0],
  };
}
