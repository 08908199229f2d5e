import type { GLTF } from '@gltf-transform/core';
import type { Mesh } from '@ossein/core';
import { type BufferBuilder, INDEX_DATA, type Values, VERTEX_DATA } from '../file/buffer-builder';
import { allFinite, IDENTITY, transformAll } from '../matrix';
import type { Report } from '../report';
import { clampToUnit } from './materials';

/**
 * Adds a mesh's arrays to the buffer, each as it lies in memory. Its weights must already be positive and
 * total 1.
 */
export function writePrimitive(mesh: Mesh, buffer: BufferBuilder, report: Report): GLTF.IMeshPrimitive {
  const { positions, normals, tangents, uvs, colors, indices, material } = mesh;
  if (![positions, uvs, mesh.influences.weights].every(allFinite)) {
    throw report.error('non-finite', `the mesh "${mesh.name}" has numbers that are not finite`);
  }
  const attributes: Record<string, number> = {};
  const set = (semantic: string, type: GLTF.AccessorType, values: Values): void => {
    attributes[semantic] = buffer.addAccessor(
      values,
      type,
      buffer.startView(VERTEX_DATA),
      semantic === 'POSITION',
    );
  };
  set('POSITION', 'VEC3', positions);
  set('NORMAL', 'VEC3', transformAll(normals.slice(), 3, IDENTITY, 0));
  if (material.normalTexture) set('TANGENT', 'VEC4', transformAll(tangents.slice(), 4, IDENTITY, 0));
  if (material.colorTexture || material.normalTexture || uvs.some(Boolean)) set('TEXCOORD_0', 'VEC2', uvs);
  if (colors) set('COLOR_0', 'VEC4', colors.map(clampToUnit));
  for (const [index, { joints, weights }] of splitIntoSets(mesh).entries()) {
    set(`JOINTS_${index}`, 'VEC4', joints);
    set(`WEIGHTS_${index}`, 'VEC4', weights);
  }
  // The largest value of an index type means "restart".
  const narrowed = positions.length / 3 <= 0xffff ? new Uint16Array(indices) : indices;
  return { attributes, indices: buffer.addAccessor(narrowed, 'SCALAR', buffer.startView(INDEX_DATA)) };
}

/** Four influences per vertex in each set; the heaviest in the first, which is all that some readers take. */
function splitIntoSets({
  influences: { offsets, joints, weights },
}: Mesh): { joints: Uint8Array | Uint16Array; weights: Float32Array }[] {
  const count = offsets.length - 1;
  let lastJoint = 0;
  for (let i = 0; i < joints.length; i++) lastJoint = Math.max(lastJoint, joints[i]);
  const Joints = lastJoint > 0xff ? Uint16Array : Uint8Array;
  const sets: ReturnType<typeof splitIntoSets> = [];
  for (let vertex = 0; vertex < count; vertex++) {
    for (let i = offsets[vertex], rank = 0; i < offsets[vertex + 1]; i++, rank++) {
      sets[rank >> 2] ??= { joints: new Joints(count * 4), weights: new Float32Array(count * 4) };
      sets[rank >> 2].joints[vertex * 4 + (rank % 4)] = joints[i];
      sets[rank >> 2].weights[vertex * 4 + (rank % 4)] = weights[i];
    }
  }
  return sets;
}
