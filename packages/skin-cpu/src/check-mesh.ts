import { type Mesh, OsseinError } from '@ossein/core';
import type { SkinSettings } from '@ossein/simd';

/** Throws unless the kernels can trust the mesh. Returns how many joints a palette needs. */
export function checkMesh(mesh: Mesh, settings: SkinSettings): number {
  const { offsets, joints, weights, positions: own } = mesh.influences;
  const fail = (reason: string): never => {
    throw new OsseinError('invalid-mesh', `mesh ${JSON.stringify(mesh.name)}: ${reason}`);
  };
  const checkNumbers = (name: string, values: Float32Array, length: number): void => {
    if (values.length !== length) fail(`${name} has ${values.length} numbers, and should have ${length}`);
    const bad = values.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0) fail(`${name}[${bad}] is ${values[bad]}`);
  };

  const vertexCount = offsets.length - 1;
  if (offsets[0] !== 0 || offsets[vertexCount] !== joints.length) {
    fail(`influences.offsets should run from 0 to ${joints.length}`);
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (!(offsets[vertex] < offsets[vertex + 1])) fail(`vertex ${vertex} has no influence`);
  }
  checkNumbers('positions', mesh.positions, vertexCount * 3);
  if (settings.normals) checkNumbers('normals', mesh.normals, vertexCount * 3);
  if (settings.tangents) checkNumbers('tangents', mesh.tangents, vertexCount * 4);
  checkNumbers('influences.weights', weights, joints.length);
  if (own) checkNumbers('influences.positions', own, joints.length * 3);
  if (mesh.dualQuaternionShares) checkNumbers('dualQuaternionShares', mesh.dualQuaternionShares, vertexCount);
  for (const [i, { morph, vertices, positions, normals }] of (mesh.morphTargets ?? []).entries()) {
    const name = `morphTargets[${i}]`;
    if (!(Number.isInteger(morph) && morph >= 0)) fail(`${name}.morph is ${morph}, which is not an index`);
    if (!vertices.every((vertex, v) => vertex < vertexCount && vertex > (v > 0 ? vertices[v - 1] : -1)))
      fail(`${name}.vertices should ascend, and be under ${vertexCount}`);
    checkNumbers(`${name}.positions`, positions, vertices.length * 3);
    if (normals && settings.normals) checkNumbers(`${name}.normals`, normals, vertices.length * 3);
  }

  let jointCount = 0;
  for (const joint of joints) {
    if (joint !== (joint & 0xffff)) fail(`${joint} is not a joint index`);
    jointCount = Math.max(jointCount, joint + 1);
  }
  return jointCount;
}
