import { type mat3, vec3 } from 'gl-matrix';
import { packInfluences } from '../../model/influences';
import { createMaterial } from '../../model/mesh';
import { createModel, type Model } from '../../model/model';
import { computeTangents } from '../tangents';
import { type BodyPart, planBody } from './parts';

const SIDES = 12;
/** Even, so that no ring lies on the equator, where a rod's two ends would tie. */
const RINGS = 8;
const PART_VERTICES = SIDES * RINGS + 2;

/** The model with a simple solid body, like an artist's lay figure, in place of its meshes. It is bound at rest. */
export function createMannequin(model: Model): Model {
  const parts = planBody(model);
  const vertexCount = parts.length * PART_VERTICES;
  const [positions, normals] = [new Float32Array(vertexCount * 3), new Float32Array(vertexCount * 3)];
  const sphere = sphereDirections();
  const [normal, position] = [vec3.create(), vec3.create()];
  parts.forEach((part, i) => {
    const axes = axesOf(part);
    for (let n = 0; n < PART_VERTICES; n++) {
      vec3.transformMat3(normal, sphere[n], axes);
      normals.set(normal, (i * PART_VERTICES + n) * 3);
      positions.set(outermost(part, normal, position), (i * PART_VERTICES + n) * 3);
    }
  });
  const triangles = sphereTriangles();
  const indices = new Uint32Array(parts.length * triangles.length);
  for (let i = 0; i < indices.length; i++)
    indices[i] = Math.floor(i / triangles.length) * PART_VERTICES + triangles[i % triangles.length];
  const uvs = new Float32Array(vertexCount * 2);
  // With blank UVs, no triangle has a say.
  const tangents = computeTangents(positions, normals, uvs, new Uint32Array());
  const influences = packInfluences(vertexCount, (vertex, add) =>
    add(parts[Math.floor(vertex / PART_VERTICES)].joint, 1),
  );
  const material = createMaterial('mannequin');
  const mesh = { name: 'mannequin', positions, normals, tangents, uvs, indices, influences, material };
  return createModel({ skeleton: model.skeleton, space: model.space, clips: model.clips, meshes: [mesh] });
}

/** The point of a part's surface that faces along a unit vector. Over all directions, this wraps its balls. */
function outermost({ balls }: BodyPart, normal: vec3, out: vec3): vec3 {
  let most = -Infinity;
  for (let i = 0; i < balls.length; i++) {
    const { center, radius } = balls[i];
    const reach = vec3.dot(center, normal) + radius;
    if (reach <= most) continue;
    most = reach;
    vec3.scaleAndAdd(out, center, normal, radius);
  }
  return out;
}

/** Takes z to a part's axis, and y to the line along which it is wide. */
function axesOf({ axis, side }: BodyPart): mat3 {
  const pole = vec3.normalize(vec3.create(), vec3.length(axis) > 0 ? axis : [0, 1, 0]);
  const u = vec3.cross(vec3.create(), pole, side ?? [0, 0, 0]);
  if (vec3.length(u) < 0.1) vec3.cross(u, pole, Math.abs(pole[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]);
  const v = vec3.cross(vec3.create(), pole, vec3.normalize(u, u));
  return new Float32Array([...u, ...v, ...pole]);
}

/** Rings from the near pole, on z, to the far one, then the two poles. */
function sphereDirections(): vec3[] {
  const toward = (latitude: number, longitude: number): vec3 =>
    vec3.fromValues(
      Math.cos(latitude) * Math.cos(longitude),
      Math.cos(latitude) * Math.sin(longitude),
      Math.sin(latitude),
    );
  const rings = Array.from({ length: SIDES * RINGS }, (_, i) =>
    toward(
      ((Math.floor(i / SIDES) + 0.5) / RINGS - 0.5) * Math.PI,
      (((i % SIDES) + 0.5) / SIDES) * 2 * Math.PI,
    ),
  );
  return [...rings, toward(-Math.PI / 2, 0), toward(Math.PI / 2, 0)];
}

function sphereTriangles(): number[] {
  const at = (ring: number, side: number): number => ring * SIDES + (side % SIDES);
  const triangles: number[] = [];
  for (let side = 0; side < SIDES; side++) {
    triangles.push(at(RINGS, 0), at(0, side + 1), at(0, side));
    triangles.push(at(RINGS, 1), at(RINGS - 1, side), at(RINGS - 1, side + 1));
    for (let ring = 1; ring < RINGS; ring++) {
      triangles.push(at(ring - 1, side), at(ring - 1, side + 1), at(ring, side + 1));
      triangles.push(at(ring - 1, side), at(ring, side + 1), at(ring, side));
    }
  }
  return triangles;
}
