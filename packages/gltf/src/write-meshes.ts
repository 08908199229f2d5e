import type { Accessor, Document, GLTF, Primitive, TypedArray } from '@gltf-transform/core';
import type { Mesh } from '@ossein/core';
import { allFinite, IDENTITY, transformAll } from './matrix';
import type { Report } from './report';
import { clampToUnit, type MaterialWriter } from './write-materials';

type Values = Float32Array | Uint32Array | Uint16Array | Uint8Array;

export function createAccessor(document: Document, type: GLTF.AccessorType, values: Values): Accessor {
  const [buffer] = document.getRoot().listBuffers();
  return document
    .createAccessor('', buffer)
    .setType(type)
    .setArray(values as TypedArray);
}

/** The mesh's weights must already be positive and total 1. */
export function writePrimitive(
  document: Document,
  mesh: Mesh,
  materials: MaterialWriter,
  report: Report,
): Primitive {
  const { positions, normals, tangents, uvs, colors, indices, material } = mesh;
  if (![positions, uvs, mesh.influences.weights].every(allFinite)) {
    throw report.error('non-finite', `the mesh "${mesh.name}" has numbers that are not finite`);
  }
  const primitive = document.createPrimitive().setMaterial(materials.write(material));
  const set = (semantic: string, type: GLTF.AccessorType, values: Values): void => {
    primitive.setAttribute(semantic, createAccessor(document, type, values));
  };
  set('POSITION', 'VEC3', positions);
  set('NORMAL', 'VEC3', transformAll(normals, 3, IDENTITY, 0));
  if (material.normalTexture) set('TANGENT', 'VEC4', transformAll(tangents, 4, IDENTITY, 0));
  if (material.colorTexture || material.normalTexture || uvs.some(Boolean)) set('TEXCOORD_0', 'VEC2', uvs);
  if (colors) set('COLOR_0', 'VEC4', colors.map(clampToUnit));
  for (const [index, { joints, weights }] of splitIntoSets(mesh).entries()) {
    set(`JOINTS_${index}`, 'VEC4', joints);
    set(`WEIGHTS_${index}`, 'VEC4', weights);
  }
  // The largest value of an index type means "restart".
  return primitive.setIndices(
    createAccessor(document, 'SCALAR', positions.length / 3 <= 0xffff ? new Uint16Array(indices) : indices),
  );
}

/** Four influences per vertex in each set; the heaviest in the first, which is all that some readers take. */
function splitIntoSets({
  influences: { offsets, joints, weights },
}: Mesh): { joints: Uint8Array | Uint16Array; weights: Float32Array }[] {
  const count = offsets.length - 1;
  const Joints = joints.some((joint) => joint > 0xff) ? Uint16Array : Uint8Array;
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
