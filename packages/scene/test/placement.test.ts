import { GLTF_SPACE, MD5_SPACE } from '@ossein/core';
import { characterSpace, placementMatrix } from '@ossein/scene';
import { maxDifference } from '@ossein/testing';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { expect, test } from 'vitest';

test("attitude is three.js's YXZ Euler rotation", () => {
  const rotation = new Quaternion().setFromEuler(new Euler(Math.PI / 9, Math.PI / 6, -Math.PI / 4, 'YXZ'));
  const expected = new Matrix4().compose(new Vector3(1, 2, 3), rotation, new Vector3(2, 2, 2));
  const matrix = placementMatrix({ position: [1, 2, 3], attitude: [30, 20, -45], scale: 2 }, GLTF_SPACE, []);
  expect(maxDifference(matrix, expected.elements)).toBeLessThan(1e-12);
});

test('an MD5 model stands up, faces +Z and is in metres', () => {
  const matrix = new Matrix4();
  placementMatrix({ position: [0, 0, 0], attitude: [0, 0, 0], scale: 1 }, MD5_SPACE, matrix.elements);
  const aheadLeftUp = new Vector3(100, 10, 1).applyMatrix4(matrix).toArray();
  expect(maxDifference(aheadLeftUp, [0.254, 0.0254, 2.54])).toBeLessThan(1e-12);
});

test('overrides keep up and forward perpendicular', () => {
  expect(characterSpace({ up: '+z' }, GLTF_SPACE)).toEqual({ up: '+z', forward: '+y', metersPerUnit: 1 });
  expect(characterSpace({ metersPerUnit: 2 }, MD5_SPACE)).toEqual({ ...MD5_SPACE, metersPerUnit: 2 });
});
