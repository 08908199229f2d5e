import type { Mesh, MorphTarget } from '@ossein/core';

/** A target's offsets as the peers hold them: xyz for every vertex of the mesh. */
export function denseOffsets(mesh: Mesh, { vertices }: MorphTarget, offsets: Float32Array): Float32Array {
  const dense = new Float32Array(mesh.positions.length);
  for (const [i, vertex] of vertices.entries()) dense.set(offsets.subarray(i * 3, i * 3 + 3), vertex * 3);
  return dense;
}
