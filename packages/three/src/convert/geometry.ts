import type { Mesh, Space } from '@ossein/core';
import { placementMatrix } from '@ossein/scene';
import { BufferAttribute, BufferGeometry, Matrix4, type Object3D } from 'three';

/** A geometry over a mesh's own arrays, or over those that a skinner fills. */
export function createGeometry(
  mesh: Mesh,
  { positions, normals, tangents }: Pick<Mesh, 'positions' | 'normals' | 'tangents'> = mesh,
): BufferGeometry {
  const geometry = new BufferGeometry()
    .setIndex(new BufferAttribute(mesh.indices, 1))
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('tangent', new BufferAttribute(tangents, 4))
    .setAttribute('uv', new BufferAttribute(mesh.uvs, 2));
  if (mesh.colors) geometry.setAttribute('color', new BufferAttribute(mesh.colors, 4));
  return geometry;
}

/** Turns and scales `object` so that what it holds in `space` stands Y up, facing +Z, in metres. */
export function standUpright(object: Object3D, space: Space): void {
  const matrix = new Matrix4();
  placementMatrix({ position: [0, 0, 0], attitude: [0, 0, 0], scale: 1 }, space, matrix.elements);
  matrix.decompose(object.position, object.quaternion, object.scale);
  object.updateMatrix();
}
