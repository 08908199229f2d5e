import type { Mesh, Space } from '@ossein/core';
import { placementMatrix } from '@ossein/scene';
import { BufferAttribute, BufferGeometry, Matrix4, type Object3D } from 'three';

/** Gives a geometry a mesh's arrays, without copying them. */
export function createGeometry(mesh: Mesh, geometry: BufferGeometry = new BufferGeometry()): BufferGeometry {
  geometry
    .setIndex(new BufferAttribute(mesh.indices, 1))
    .setAttribute('position', new BufferAttribute(mesh.positions, 3))
    .setAttribute('normal', new BufferAttribute(mesh.normals, 3))
    .setAttribute('tangent', new BufferAttribute(mesh.tangents, 4))
    .setAttribute('uv', new BufferAttribute(mesh.uvs, 2));
  if (mesh.colors) geometry.setAttribute('color', new BufferAttribute(mesh.colors, 4));
  return geometry;
}

/** From `space` to Y up, facing +Z, in metres. */
export function uprightMatrix(space: Space): Matrix4 {
  const matrix = new Matrix4();
  placementMatrix({ position: [0, 0, 0], attitude: [0, 0, 0], scale: 1 }, space, matrix.elements);
  return matrix;
}

/** Turns and scales `object` by `uprightMatrix`. */
export function standUpright(object: Object3D, space: Space): void {
  uprightMatrix(space).decompose(object.position, object.quaternion, object.scale);
  object.updateMatrix();
}
