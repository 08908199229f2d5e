import type { Report } from '@ossein/core';
import { FAN, type Gltf, type Primitive, STRIP } from './schema';

/** What a mesh's objects take, however few vertices it has. */
const MESH_BYTES = 2048;
/** The same for a morph target. */
export const TARGET_BYTES = 256;
/** What each attribute, such as a set of weights, adds to a vertex; and about what a sparse morph target does. */
const ATTRIBUTE_BYTES = 8;
const VERTEX_BYTES = 48;

/**
 * Refuses meshes that would be too large, going by the accessors' counts. Many nodes may show one mesh, and
 * each gets a copy.
 * @returns about how many bytes they will take
 */
export function checkMeshSize(gltf: Gltf, drawn: readonly number[], report: Report): number {
  const copies = new Uint32Array(gltf.meshes.length);
  for (const node of drawn) copies[gltf.nodes[node].mesh ?? 0]++;
  let vertices = 0;
  let bytes = 0;
  gltf.meshes.forEach(({ primitives }, mesh) => {
    for (const primitive of primitives) {
      const size = sizeOf(gltf, primitive);
      const layers = Object.keys(primitive.attributes).length + primitive.targets.length;
      vertices += copies[mesh] * size.vertices;
      bytes +=
        copies[mesh] *
        (size.vertices * (VERTEX_BYTES + layers * ATTRIBUTE_BYTES) +
          size.corners * 4 +
          primitive.targets.length * TARGET_BYTES +
          MESH_BYTES);
    }
  });
  report.checkLimit('vertices', vertices);
  return bytes;
}

/** Without normals, each corner becomes a vertex of its own. */
function sizeOf(
  { accessors }: Gltf,
  { attributes, indices, mode }: Primitive,
): { vertices: number; corners: number } {
  const count = accessors[attributes.POSITION ?? -1]?.count ?? 0;
  const corners = (accessors[indices ?? -1]?.count ?? count) * (mode === STRIP || mode === FAN ? 3 : 1);
  return { vertices: attributes.NORMAL === undefined ? corners : Math.min(count, corners), corners };
}
