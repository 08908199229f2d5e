import { vec3 } from 'gl-matrix';
import { childrenOf } from './hierarchy';
import { packInfluences } from './influences';
import { createMaterial } from './mesh';
import { createModel, type Model } from './model';
import { computeNormals } from './normals';
import type { Vector3 } from './skeleton';
import { modelHeight, stanceOf, typicalStances } from './stance';
import { computeTangents } from './tangents';

/** A tapered rod with round ends, which follows one joint. */
interface Capsule {
  readonly joint: number;
  readonly ends: readonly [Vector3, Vector3];
  readonly radii: readonly [number, number];
}

const SIDES = 10;
const CAP_RINGS = 3;

/** The model with a simple solid body, a capsule for each bone, in place of its meshes. It is bound at rest. */
export function createMannequin(model: Model): Model {
  const points: number[] = [];
  const triangles: number[] = [];
  const owners: number[] = [];
  for (const capsule of planBody(model)) {
    addCapsule(capsule, points, triangles);
    while (owners.length < points.length / 3) owners.push(capsule.joint);
  }
  const positions = Float32Array.from(points);
  const indices = Uint32Array.from(triangles);
  const normals = computeNormals(positions, indices);
  const uvs = new Float32Array(owners.length * 2);
  const tangents = computeTangents(positions, normals, uvs, indices);
  const influences = packInfluences(owners.length, (vertex, add) => add(owners[vertex], 1));
  const material = createMaterial('mannequin');
  const mesh = { name: 'mannequin', positions, normals, tangents, uvs, indices, influences, material };
  return createModel({ skeleton: model.skeleton, space: model.space, clips: model.clips, meshes: [mesh] });
}

/** Limbs are as thick as what hangs from them is long; whatever carries two limbs is trunk. */
function planBody(model: Model): Capsule[] {
  const { names, parents, tips, rest } = model.skeleton;
  const points = stanceOf(model.skeleton, rest);
  const owners = [...parents, ...tips.map((tip) => tip.joint)];
  const lengthIn = (stance: readonly Vector3[], end: number): number =>
    vec3.distance(stance[end], stance[owners[end]]);
  const longest = owners.reduce(
    (most, owner, end) => (owner < 0 ? most : Math.max(most, lengthIn(points, end))),
    0,
  );
  const height = Math.max(modelHeight({ ...model, meshes: [] }), longest) || 1;

  const reach = new Float64Array(points.length);
  const limbs = new Uint32Array(points.length);
  const trunk = new Uint8Array(points.length);
  for (let end = points.length - 1; end >= 0; end--) {
    const owner = owners[end];
    if (owner < 0) continue;
    const length = reach[end] + lengthIn(points, end);
    reach[owner] = Math.max(reach[owner], length);
    if (length > height * 0.25) limbs[owner]++;
    if (limbs[owner] > 1 || trunk[end]) trunk[owner] = 1;
  }
  const radius = (point: number): number =>
    trunk[point] ? height * 0.058 : Math.min(height * 0.046, height * 0.004 + reach[point] * 0.08);

  const head = names.findIndex((name) => /head$/i.test(name));
  const stances = typicalStances(model);
  const children = childrenOf(parents);
  const capsules = owners.flatMap((joint, end): Capsule[] => {
    if (joint < 0 || (joint === head && head > 0)) return [];
    const length = lengthIn(points, end);
    // The link from a root on the floor to the hips is no bone, nor is any that stretches freely.
    const fromFloor =
      parents[joint] < 0 && children[joint + 1].length === 1 && trunk[end] && length > height * 0.3;
    const stretches = stances.some((stance) => Math.abs(lengthIn(stance, end) - length) > height * 0.15);
    if (length < height * 1e-3 || fromFloor || stretches) return [];
    const thickness = Math.max(radius(end), Math.min(length * 0.16, height * 0.02));
    const near = trunk[end] ? thickness : Math.min(Math.max(radius(joint), thickness), thickness * 1.5);
    return [{ joint, ends: [points[joint], points[end]], radii: [near, thickness] }];
  });

  if (head > 0 && parents[head] >= 0) {
    const crown = owners.indexOf(head, names.length);
    const [from, to] = crown >= 0 && lengthIn(points, crown) > 0 ? [head, crown] : [parents[head], head];
    const up = vec3.normalize(vec3.create(), vec3.sub(vec3.create(), points[to], points[from]));
    const at = (share: number): Vector3 => {
      const [x, y, z] = vec3.scaleAndAdd(vec3.create(), points[head], up, height * share);
      return [x, y, z];
    };
    capsules.push({ joint: head, ends: [at(0.03), at(0.055)], radii: [height * 0.046, height * 0.054] });
  }
  const ball = (joint: number): Capsule => ({
    joint,
    ends: [points[joint], points[joint]],
    radii: [height * 0.05, height * 0.05],
  });
  return capsules.length > 0 ? capsules : [...names.keys()].map(ball);
}

function addCapsule({ ends, radii }: Capsule, points: number[], triangles: number[]): void {
  const axis = vec3.sub(vec3.create(), ends[1], ends[0]);
  vec3.normalize(axis, vec3.length(axis) > 0 ? axis : [0, 1, 0]);
  const u = vec3.cross(vec3.create(), axis, Math.abs(axis[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]);
  const v = vec3.cross(vec3.create(), axis, vec3.normalize(u, u));
  const addPoint = (end: number, latitude: number, longitude: number): void => {
    for (let c = 0; c < 3; c++) {
      const outward = Math.cos(longitude) * u[c] + Math.sin(longitude) * v[c];
      points.push(ends[end][c] + radii[end] * (Math.sin(latitude) * axis[c] + Math.cos(latitude) * outward));
    }
  };

  // Rings from the near pole to the far one, then the two poles.
  const first = points.length / 3;
  const rings = CAP_RINGS * 2;
  for (let ring = 0; ring < rings; ring++) {
    const end = ring < CAP_RINGS ? 0 : 1;
    const latitude = ((ring - CAP_RINGS + 1 - end) / CAP_RINGS) * (Math.PI / 2);
    for (let side = 0; side < SIDES; side++) addPoint(end, latitude, (side / SIDES) * 2 * Math.PI);
  }
  addPoint(0, -Math.PI / 2, 0);
  addPoint(1, Math.PI / 2, 0);
  const at = (ring: number, side: number): number => first + ring * SIDES + (side % SIDES);
  for (let side = 0; side < SIDES; side++) {
    triangles.push(
      at(rings, 0),
      at(0, side + 1),
      at(0, side),
      at(rings, 1),
      at(rings - 1, side),
      at(rings - 1, side + 1),
    );
    for (let ring = 1; ring < rings; ring++) {
      triangles.push(at(ring - 1, side), at(ring - 1, side + 1), at(ring, side + 1));
      triangles.push(at(ring - 1, side), at(ring, side + 1), at(ring, side));
    }
  }
}
