import type { Report, Skeleton } from '@ossein/core';
import { TARGET_BYTES } from '../file/mesh-size';
import type { Gltf } from '../file/schema';
import { expressionNodes, readExpressions } from './vrm';

/** The morphs that one node's channel animates. */
export interface NodeMorphs {
  /** `weights` for a mesh's morph targets; `translation` for the expression of a VRM animation, which is its x. */
  readonly path: 'weights' | 'translation';
  /** In the order of the channel's values. */
  readonly morphs: readonly number[];
}

interface MorphList extends Pick<Skeleton, 'morphs' | 'expressions'> {
  readonly morphsByNode: ReadonlyMap<number, NodeMorphs>;
  /** Per morph, its default; absent if there are no morphs. */
  readonly weights?: Float32Array;
}

/** A morph for each morph target of each node in `drawn`, since nodes that share a mesh have their own weights. */
export function listMorphs(gltf: Gltf, drawn: readonly number[], report: Report): MorphList {
  const names: string[] = [];
  const defaults: number[] = [];
  const add = (name: string, weight = 0): number => {
    defaults.push(weight);
    return names.push(name) - 1;
  };
  const morphsByNode = new Map<number, NodeMorphs>();
  const counts = gltf.meshes.map(({ primitives }) =>
    primitives.reduce((most, { targets }) => Math.max(most, targets.length), 0),
  );
  for (const node of drawn) {
    const { name, mesh: index = 0, weights } = gltf.nodes[node];
    if (counts[index] === 0) continue;
    report.checkDecoded('unzippedBytes', (names.length + counts[index]) * TARGET_BYTES, 'its morph targets');
    const mesh = gltf.meshes[index];
    // The names are not part of glTF; older VRM exporters put them on the primitives.
    const given = (mesh.extras ?? mesh.primitives[0].extras)?.targetNames;
    const morphs = Array.from({ length: counts[index] }, (_, target) =>
      add(
        given?.[target] || `${name || mesh.name || 'morph'}_${target}`,
        (weights ?? mesh.weights)?.[target],
      ),
    );
    morphsByNode.set(node, { path: 'weights', morphs });
  }
  const expressions = readExpressions(gltf, drawn, (node, target) => morphsByNode.get(node)?.morphs[target]);
  for (const [name, node] of expressionNodes(gltf)) {
    if (!morphsByNode.has(node)) morphsByNode.set(node, { path: 'translation', morphs: [add(name)] });
  }
  return {
    morphsByNode,
    ...(names.length > 0 && { morphs: names, weights: Float32Array.from(defaults) }),
    ...(expressions.length > 0 && { expressions }),
  };
}
