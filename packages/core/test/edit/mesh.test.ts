import {
  clipBounds,
  computeNormals,
  computePalette,
  computeTangents,
  createBounds,
  createModel,
  createSkinBounds,
  GLTF_SPACE,
  localToModel,
  packInfluences,
  posedBounds,
  skinPositions,
} from '@ossein/core';
import { maxDifference, randomSkeleton, seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { about, armModel, oneSecond, randomMesh } from '../rigs';

const triangle = [0, 0, 0, 1, 0, 0, 0, 1, 0];
const twoTriangles = Uint32Array.of(0, 1, 2, 3, 4, 5);

test('normals are smooth across a seam', () => {
  const normals = computeNormals(Float32Array.of(...triangle, -0, 0, 0, 0, 1, 0, 0, 0, 1), twoTriangles);
  const h = Math.SQRT1_2;
  expect(maxDifference(normals, [h, 0, h, 0, 0, 1, h, 0, h, h, 0, h, h, 0, h, 1, 0, 0])).toBeLessThan(1e-6);
});

test('the two sides of a sheet do not cancel', () => {
  const normals = computeNormals(Float32Array.of(...triangle, ...triangle), Uint32Array.of(0, 1, 2, 5, 4, 3));
  expect([...normals.filter((_, i) => i % 3 === 2)]).toEqual([1, 1, 1, -1, -1, -1]);
});

test.each([
  ['upright', [0, 1, 1, 1, 0, 0], [1, 0, 0, 1]],
  ['mirrored', [1, 1, 0, 1, 1, 0], [-1, 0, 0, -1]],
  ['degenerate', [0, 0, 0, 0, 0, 0], [1, 0, 0, 1]],
])('tangents of %s UVs', (_, uvs, expected) => {
  const [positions, indices] = [Float32Array.from(triangle), Uint32Array.of(0, 1, 2)];
  const tangents = computeTangents(
    positions,
    computeNormals(positions, indices),
    Float32Array.from(uvs),
    indices,
  );
  expect(maxDifference(tangents.slice(0, 4), expected)).toBe(0);
});

test('influences are sorted and merged, and zero weights dropped', () => {
  const packed = packInfluences(1, (_, add) => {
    add(1, 0.375, 1, 1, 1);
    add(2, 0.25, 2, 0, 0);
    add(3, 0, 9, 9, 9);
    add(2, 0.25, 4, 0, 0);
  });
  expect([packed.joints, packed.weights, packed.positions].map((array) => [...array])).toEqual([
    [2, 1],
    [0.5, 0.375],
    [3, 0, 0, 1, 1, 1],
  ]);
});

test.each([0.4, 1, 2])('bounds enclose a posed mesh whose weights total about %d', (weightSum) => {
  const random = seededRandom(3);
  const skeleton = randomSkeleton(random, 8);
  const model = createModel({ skeleton, space: GLTF_SPACE, meshes: [randomMesh(random, 8, weightSum)] });
  for (let i = 0; i < 20; i++) {
    const pose = randomSkeleton(random, 8).rest;
    pose.translations[0] = 50;
    const palette = computePalette(localToModel(skeleton, pose), model.inverseBinds);
    const { min, max } = posedBounds(createSkinBounds(model), palette, createBounds());
    expect(
      skinPositions(model.meshes[0], palette).every((value, c) => value >= min[c % 3] && value <= max[c % 3]),
    ).toBe(true);
  }
});

test("a bare skeleton's bounds are tight around its joints", () => {
  const { min, max } = clipBounds(
    armModel,
    oneSecond((t, pose) => pose.rotations.set(about(2, 90 * t))),
  );
  expect(maxDifference([...min, ...max], [0, 1, 0, 2, 3, 0])).toBeLessThan(1e-5);
});
