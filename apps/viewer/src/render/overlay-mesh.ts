import type { Mesh, MorphTarget } from '@ossein/core';

export type Overlay = 'wire' | 'normals';

function gather(values: Float32Array, size: number, picks: ArrayLike<number>): Float32Array {
  return new Float32Array(picks.length * size).map(
    (_, i) => values[picks[Math.floor(i / size)] * size + (i % size)],
  );
}

function gatherTarget(target: MorphTarget, picks: Uint32Array): MorphTarget {
  const entryOf = new Map(Array.from(target.vertices, (vertex, entry) => [vertex, entry]));
  const vertices = picks.map((_, i) => i).filter((i) => entryOf.has(picks[i]));
  const entries = vertices.map((i) => entryOf.get(picks[i]) ?? 0);
  const normals = target.normals && gather(target.normals, 3, entries);
  return { ...target, vertices, positions: gather(target.positions, 3, entries), normals };
}

/**
 * A mesh whose triangles share no vertex, so that either skinner can draw it and a shader can tell their corners
 * apart: the mesh's own triangles for a wireframe, or one at each vertex to be stretched along its normal.
 */
export function overlayMesh(mesh: Mesh, overlay: Overlay): Mesh {
  const vertices =
    overlay === 'wire' ? mesh.indices : new Uint32Array(mesh.positions.length).map((_, i) => i / 3);
  const from = mesh.influences;
  const offsets = new Uint32Array(vertices.length + 1);
  const entries: number[] = [];
  vertices.forEach((vertex, i) => {
    for (let entry = from.offsets[vertex]; entry < from.offsets[vertex + 1]; entry++) entries.push(entry);
    offsets[i + 1] = entries.length;
  });
  return {
    ...mesh,
    positions: gather(mesh.positions, 3, vertices),
    normals: gather(mesh.normals, 3, vertices),
    tangents: gather(mesh.tangents, 4, vertices),
    uvs: gather(mesh.uvs, 2, vertices),
    colors: undefined,
    dualQuaternionShares: mesh.dualQuaternionShares && gather(mesh.dualQuaternionShares, 1, vertices),
    morphTargets: mesh.morphTargets?.map((target) => gatherTarget(target, vertices)),
    indices: vertices.map((_, i) => i),
    influences: {
      offsets,
      joints: Uint16Array.from(entries, (entry) => from.joints[entry]),
      weights: gather(from.weights, 1, entries),
      positions: from.positions && gather(from.positions, 3, entries),
    },
  };
}
