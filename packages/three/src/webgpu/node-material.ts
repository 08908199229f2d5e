import { Fn, materialColor, positionLocal, vec4 } from 'three/tsl';
import type { Material, Node, NodeBuilder } from 'three/webgpu';
import { CHARACTER_ATTRIBUTE, SPAN_ATTRIBUTE } from '../gpu/contract';
import { SkinNodes } from './skin-nodes';

/** The renderer takes these from a classic material too, when it makes a node material of it. */
interface NodeSlots {
  positionNode?: Node | null;
  colorNode?: Node | null;
}

/** A function that makes a material skin and tint, around any nodes that its owner has given it. */
export function createNodeSkinner(): (material: Material) => void {
  const nodes = new SkinNodes();
  const ours = new WeakSet<Node>();

  /** Wraps a slot's node. Materials that have none share one wrapper, and so one shader. */
  const wrapperOf = (slot: keyof NodeSlots, wrap: (builder: NodeBuilder, own?: Node) => Node) => {
    const create = (own?: Node): Node => {
      const node = Fn((builder: NodeBuilder) => wrap(builder, own))();
      ours.add(node);
      return node;
    };
    const plain = create();
    return (material: Material & NodeSlots): void => {
      const own = material[slot];
      if (own && ours.has(own)) return;
      material[slot] = own ? create(own) : plain;
      material.needsUpdate = true;
    };
  };

  const addSkinning = wrapperOf('positionNode', ({ geometry }, own = positionLocal) => {
    if (geometry.hasAttribute(SPAN_ATTRIBUTE)) nodes.skin(geometry.hasAttribute(CHARACTER_ATTRIBUTE));
    return own;
  });
  const addTint = wrapperOf('colorNode', ({ geometry }, own = materialColor) => {
    const color = vec4(own as Node<'vec4'>);
    return geometry.hasAttribute(CHARACTER_ATTRIBUTE) ? color.mul(vec4(nodes.tint(), 1)) : color;
  });
  return (material) => {
    addSkinning(material);
    addTint(material);
  };
}
