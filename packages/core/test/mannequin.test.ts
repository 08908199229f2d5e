import { createMannequin, createModel, GLTF_SPACE } from '@ossein/core';
import { expect, test } from 'vitest';
import { armModel, skeletonOf } from './rigs';

test('each bone is wrapped in a surface that faces outward and follows its joint', () => {
  const [{ positions, normals, influences }] = createMannequin(armModel).meshes;
  expect(new Set(influences.joints)).toEqual(new Set([0, 1]));
  influences.joints.forEach((joint, vertex) => {
    const [x, y, z] = positions.subarray(vertex * 3);
    const fromBone = [x - Math.min(Math.max(x, joint), joint + 1), y - 1, z];
    expect(Math.hypot(...fromBone)).toBeLessThan(0.1);
    expect(
      fromBone.reduce((sum, value, axis) => sum + value * normals[vertex * 3 + axis], 0),
    ).toBeGreaterThan(0);
  });
});

test('a lone joint is a ball', () => {
  const [{ positions }] = createMannequin(
    createModel({ skeleton: skeletonOf([['a', -1, [0, 0, 0]]]), space: GLTF_SPACE }),
  ).meshes;
  expect(Math.hypot(...positions.subarray(0, 3))).toBeCloseTo(0.05);
});
