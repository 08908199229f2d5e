import { BVH_SPACE, changeSpace, compareMotion, MD5_SPACE } from '@ossein/core';
import { expect, test } from 'vitest';
import { about, arm, armModel, oneSecond, skeletonOf } from '../rigs';

const still = { model: armModel, clip: oneSecond(() => {}) };
const bending = { model: armModel, clip: oneSecond((t, pose) => pose.rotations.set(about(2, 90 * t), 4)) };

test('finds the worst error, and where and when it occurs', () => {
  const { position, angle, size } = compareMotion(still, bending);
  expect(position).toMatchObject({ worst: expect.closeTo(Math.SQRT2, 5), worstJoint: 2, worstFrame: 10 });
  expect(angle).toMatchObject({ worst: expect.closeTo(90, 3), mean: expect.closeTo(30, 3), worstFrame: 10 });
  expect(size).toBe(2);
});

test.each([MD5_SPACE, { ...BVH_SPACE, guessed: ['up', 'forward', 'metersPerUnit'] }])(
  'aligns an MD5 copy said to be in %o',
  (space) => {
    const model = changeSpace({ ...armModel, clips: [bending.clip] }, MD5_SPACE);
    const { position, angle } = compareMotion(bending, { model: { ...model, space }, clip: model.clips[0] });
    expect(position.worst).toBeLessThan(1e-5);
    expect(angle.worst).toBeLessThan(1e-3);
  },
);

test('allows for other joint axes', () => {
  const skeleton = skeletonOf([
    [arm.names[0], -1, [0, 1, 0]],
    [arm.names[1], 0, [0, -1, 0]],
    [arm.names[2], 1, [0, -1, 0]],
  ]);
  skeleton.rest.rotations.set(about(2, 90));
  const clip = oneSecond((t, pose) => pose.rotations.set(about(2, 90 * t), 4), skeleton);
  expect(compareMotion(bending, { model: { ...armModel, skeleton }, clip }).angle.worst).toBeLessThan(1e-3);
});
