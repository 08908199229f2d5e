import {
  computePalette,
  copyPose,
  createMaterial,
  createModel,
  GLTF_SPACE,
  localToModel,
  packInfluences,
} from '@ossein/core';
import { vec3 } from 'gl-matrix';
import { randomRotation, randomSkeleton } from '../../../testing/random';

export const BACKENDS = ['simd', 'typescript'] as const;
export const METHODS = ['linear', 'dual-quaternion'] as const;

/** Vertices are `{ position, normal?, influences: [joint, weight, x?, y?, z?][] }`. */
export function meshOf(vertices) {
  const normalOf = (vertex) => vertex.normal ?? [1, 0, 0];
  return {
    name: 'test',
    positions: Float32Array.from(vertices.flatMap((vertex) => vertex.position)),
    normals: Float32Array.from(vertices.flatMap(normalOf)),
    tangents: Float32Array.from(
      vertices.flatMap((vertex, i) => [...normalOf(vertex).toReversed(), i % 3 ? 1 : -1]),
    ),
    uvs: new Float32Array(vertices.length * 2),
    indices: new Uint32Array(),
    influences: packInfluences(vertices.length, (vertex, add) => {
      for (const influence of vertices[vertex].influences) add(...influence);
    }),
    material: createMaterial('test'),
  };
}

/** Mixes rigid vertices, repeated influences, weights that do not total 1 and, if `own`, disputed positions. */
export function randomMesh(random, vertexCount, jointCount, mostInfluences, own = false) {
  const point = () => [random() - 0.5, random() - 0.5, random() - 0.5];
  let weights = [[0, 1]];
  return meshOf(
    Array.from({ length: vertexCount }, () => {
      const count = 1 + Math.floor(random() * mostInfluences);
      const weight = () => (count === 1 && random() < 0.7 ? 1 : (0.2 + random()) / count);
      if (random() < 0.8)
        weights = Array.from({ length: count }, () => [Math.floor(random() * jointCount), weight()]);
      const position = point();
      const disputed = random() < 0.5;
      const influences = weights.map((pair) => (own ? [...pair, ...(disputed ? point() : position)] : pair));
      return { position, normal: vec3.normalize([], point()), influences };
    }),
  );
}

/** Joints turned at random and, if `scaled`, stretched, which shears their children. */
export function randomPalette(random, jointCount, scaled = false) {
  const { skeleton, inverseBinds } = createModel({
    skeleton: randomSkeleton(random, jointCount),
    space: GLTF_SPACE,
  });
  const pose = copyPose(skeleton.rest);
  for (let joint = 0; joint < jointCount; joint++) pose.rotations.set(randomRotation(random), joint * 4);
  if (scaled) pose.scales.set(pose.scales.map(() => 0.9 + random() * 0.2));
  return computePalette(localToModel(skeleton, pose), inverseBinds);
}

/** Turns about z by these angles in degrees. */
export function twists(...angles) {
  return Float32Array.from(
    angles.flatMap((degrees) => {
      const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
      return [cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 1, 0];
    }),
  );
}

/** The mesh with `count` targets, each on a scattered part of one stretch of vertices. Every other has normals. */
export function withRandomTargets(random, mesh, count) {
  const vertexCount = mesh.positions.length / 3;
  const offsets = ({ length }) => Float32Array.from({ length: length * 3 }, () => (random() - 0.5) / 4);
  const morphTargets = Array.from({ length: count }, (_, i) => {
    const [start, end] = [random(), random()]
      .map((share) => share * 1.2 * vertexCount - 10)
      .sort((a, b) => a - b);
    const vertices = Uint32Array.from({ length: vertexCount }, (_, vertex) => vertex).filter(
      (vertex) => vertex >= start && vertex < end && random() < 0.6,
    );
    // Morph 0 belongs to some other mesh.
    return {
      morph: i + 1,
      vertices,
      positions: offsets(vertices),
      ...(i % 2 === 0 && { normals: offsets(vertices) }),
    };
  });
  return { ...mesh, morphTargets };
}

/** Weights from -0.5 to 1.5 for about `share` of the morphs, and 0 for the rest. */
export function randomWeights(random, count, share) {
  return Float32Array.from({ length: count }, () => (random() < share ? random() * 2 - 0.5 : 0));
}
