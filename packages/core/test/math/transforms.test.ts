import {
  computePalette,
  copyPose,
  createTransforms,
  getJointMatrix,
  invertTransforms,
  localToModel,
  MatrixStack,
  modelToLocal,
  toDualQuaternions,
  walkSkeleton,
} from '@ossein/core';
import { maxDifference, randomSkeleton, seededRandom } from '@ossein/testing';
import { Object3D } from 'three';
import { expect, test } from 'vitest';
import { about, arm } from '../rigs';

const random = seededRandom(2);
const skeleton = randomSkeleton(random, 30);
const pose = copyPose(skeleton.rest);
pose.scales.set(pose.scales.map(() => 0.8 + random() * 0.4));
const transforms = localToModel(skeleton, pose);

test('model transforms equal those of a three.js hierarchy', () => {
  const nodes = skeleton.names.map(() => new Object3D());
  nodes.forEach((node, joint) => {
    node.position.fromArray(pose.translations, joint * 3);
    node.quaternion.fromArray(pose.rotations, joint * 4);
    node.scale.fromArray(pose.scales, joint * 3);
    nodes[skeleton.parents[joint]]?.add(node);
    node.updateMatrixWorld();
    expect(maxDifference(getJointMatrix(transforms, joint, []), node.matrixWorld.elements)).toBeLessThan(
      1e-5,
    );
  });
});

test('the recursive walk agrees with the flat loop, and leaves the stack as it was', () => {
  const stack = new MatrixStack();
  const errors = [];
  walkSkeleton(skeleton, pose, stack, (joint, matrix) =>
    errors.push(maxDifference(matrix, getJointMatrix(transforms, joint, []))),
  );
  expect(errors).toHaveLength(30);
  expect(Math.max(...errors)).toBeLessThan(1e-5);
  expect(() => stack.pop()).toThrow('no matching push');
});

test('the palette is the identity in the bind pose', () => {
  expect(
    maxDifference(computePalette(transforms, invertTransforms(transforms)), createTransforms(30)),
  ).toBeLessThan(1e-5);
});

test('modelToLocal recovers the pose', () => {
  const recovered = modelToLocal(skeleton, transforms);
  expect(maxDifference(recovered.scales, pose.scales)).toBeLessThan(1e-5);
  expect(maxDifference(localToModel(skeleton, recovered), transforms)).toBeLessThan(1e-4);
});

test('a palette entry splits into a dual quaternion and a stretch', () => {
  const turned = copyPose(arm.rest);
  turned.rotations.set(about(2, 90));
  const out = new Float32Array(48);
  expect(toDualQuaternions(localToModel(arm, turned), out)).toBe(false);
  turned.scales.set([2, 3, 4]);
  expect(toDualQuaternions(localToModel(arm, turned), out)).toBe(true);
  const h = Math.SQRT1_2;
  expect(
    maxDifference(out.slice(0, 16), [0, 0, h, h, h / 2, h / 2, 0, 0, 2, 3, 4, 0, 0, 0, 0, 0]),
  ).toBeLessThan(1e-6);
});
