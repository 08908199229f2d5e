import type { Mesh } from '@ossein/core';

/** Doom 3 BFG keeps a mesh's vertex indices in 16 bits. */
export const MOST_VERTICES = 65_535;

/** What one `mesh` block holds of a mesh. */
export interface MeshPart {
  /** Indices into the whole mesh. */
  readonly vertices: Uint32Array;
  /** Three per triangle, into `vertices`. */
  readonly indices: Uint32Array;
}

/** The mesh as it is if the engine can index it, or else runs of its triangles that each use few enough vertices. */
export function splitMesh({ indices, influences }: Mesh): MeshPart[] {
  const vertexCount = influences.offsets.length - 1;
  if (vertexCount <= MOST_VERTICES)
    return [{ vertices: new Uint32Array(vertexCount).map((_, i) => i), indices }];

  const parts: MeshPart[] = [];
  for (let start = 0, end = 0; start < indices.length; start = end) {
    const places = new Map<number, number>();
    for (; end < indices.length && places.size + 3 <= MOST_VERTICES; end += 3) {
      for (const vertex of indices.subarray(end, end + 3))
        if (!places.has(vertex)) places.set(vertex, places.size);
    }
    parts.push({
      vertices: Uint32Array.from(places.keys()),
      indices: indices.subarray(start, end).map((vertex) => places.get(vertex) ?? 0),
    });
  }
  return parts;
}
