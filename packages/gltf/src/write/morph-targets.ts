import type { Mesh } from '@ossein/core';
import { boundsOf, type Draft } from '../draft/draft';
import { type AccessorJson, type Attributes, FLOAT } from '../file/json';

/** Meshes that are written as the primitives of one glTF mesh, and the morphs that they have between them. */
interface Group {
  readonly members: Mesh[];
  /** Ascending. */
  readonly morphs: number[];
}

/** In glTF a weight belongs to one node, so meshes that share a morph must share a node. Any other gets its own. */
export function groupByMorphs(meshes: readonly Mesh[]): Group[] {
  // Per mesh, an earlier one of its group, or itself if it is the first.
  const links = [...meshes.keys()];
  const firstOf = (mesh: number): number => (links[mesh] === mesh ? mesh : firstOf(links[mesh]));
  const owners = new Map<number, number>();
  meshes.forEach(({ morphTargets = [] }, mesh) => {
    for (const { morph } of morphTargets) {
      const firsts = [firstOf(mesh), firstOf(owners.get(morph) ?? mesh)];
      links[Math.max(...firsts)] = Math.min(...firsts);
      owners.set(morph, mesh);
    }
  });
  const groups = meshes.map((): Group => ({ members: [], morphs: [] }));
  for (const [index, mesh] of meshes.entries()) groups[firstOf(index)].members.push(mesh);
  for (const [morph, mesh] of [...owners].sort(([a], [b]) => a - b)) groups[firstOf(mesh)].morphs.push(morph);
  return groups.filter(({ members }) => members.length > 0);
}

/** A primitive's `targets`: one for each of `morphs`, all with the same attributes, as some players need. */
export function writeTargets(draft: Draft, mesh: Mesh, morphs: readonly number[]): Attributes[] | undefined {
  if (morphs.length === 0) return undefined;
  const count = mesh.positions.length / 3;
  const targets = new Map(mesh.morphTargets?.map((target) => [target.morph, target]));
  const hasNormals = mesh.morphTargets?.some(({ normals }) => normals);
  return morphs.map((morph) => {
    const { vertices = new Uint32Array(), positions, normals } = targets.get(morph) ?? {};
    return {
      POSITION: writeOffsets(draft, count, vertices, positions),
      ...(hasNormals && { NORMAL: writeOffsets(draft, count, vertices, normals) }),
    };
  });
}

/** An accessor of `count` offsets, which are zero but at `vertices`. It is sparse where that is smaller. */
export function writeOffsets(
  draft: Draft,
  count: number,
  vertices: Uint32Array,
  offsets?: Float32Array,
): number {
  const zeros: AccessorJson = { componentType: FLOAT, type: 'VEC3', count, min: [0, 0, 0], max: [0, 0, 0] };
  if (!offsets?.some(Boolean)) return draft.json.accessors.push(zeros) - 1;

  const indices = count <= 0xffff ? new Uint16Array(vertices) : vertices;
  if (indices.byteLength + offsets.byteLength >= count * 3 * offsets.BYTES_PER_ELEMENT) {
    const all = new Float32Array(count * 3);
    for (let i = 0; i < offsets.length; i++) all[vertices[Math.floor(i / 3)] * 3 + (i % 3)] = offsets[i];
    return draft.addAccessor(all, 'VEC3', 'vertices', boundsOf(all, 3));
  }
  const [where, what] = [draft.store(indices, 'SCALAR', 'sparse'), draft.store(offsets, 'VEC3', 'sparse')];
  const sparse = {
    count: vertices.length,
    indices: {
      bufferView: where.bufferView,
      byteOffset: where.byteOffset,
      componentType: where.componentType,
    },
    values: { bufferView: what.bufferView, byteOffset: what.byteOffset },
  };
  const { min, max } = boundsOf(offsets, 3);
  const bounds = { min: min.map((value) => Math.min(value, 0)), max: max.map((value) => Math.max(value, 0)) };
  return draft.json.accessors.push({ ...zeros, ...bounds, sparse }) - 1;
}
