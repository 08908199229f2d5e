import { Animator, computePalette, createClip, createMask, createPose, makeAdditive } from '@ossein/core';
import { createAnimator } from '@ossein/crowd';
import { maxDifference, seededRandom } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import { randomModel } from './models';

const withCode = (code) => expect.objectContaining({ name: 'OsseinError', code });
const all = ({ pose, transforms }) => [
  ...pose.translations,
  ...pose.rotations,
  ...pose.scales,
  ...transforms,
];

function expectSame(actual, expected, { inverseBinds }) {
  expect(maxDifference(all(actual), all(expected))).toBeLessThan(5e-5);
  expect(maxDifference(actual.palette, computePalette(expected.transforms, inverseBinds))).toBeLessThan(5e-5);
}

describe.each(['simd', 'typescript'])('%s', (backend) => {
  test.each([1, 4, 7, 30])(
    '%i joints are posed as by an Animator, through fades, masks and additive layers',
    (joints) => {
      const random = seededRandom(joints);
      const model = randomModel(random, joints);
      const animators = [createAnimator(model, { backend }), new Animator(model.skeleton)];
      expect(animators[0].backend).toBe(backend);
      expectSame(...animators, model);

      const soft = Float32Array.from({ length: joints }, random);
      const layers = [
        { mask: createMask(model.skeleton, joints >> 1) },
        { mask: soft, weight: 0.7 },
        { additive: true, weight: 0.6 },
        { additive: true, mask: soft },
      ].map((options) => animators.map((animator) => animator.addLayer(options)));
      const additives = model.clips.map((clip) => makeAdditive(clip));
      for (let step = 0; step < 100; step++) {
        for (const pair of [animators, ...layers]) {
          const clip = (pair[0].additive ? additives : model.clips)[Math.floor(random() * 4)];
          const options = {
            fade: random() < 0.3 ? 0 : random() * 0.4,
            speed: random() * 4 - 1.5,
            loop: random() < 0.6,
          };
          for (const layer of random() < 0.25 ? pair : []) {
            if (clip) layer.play(clip, options);
            else layer.stop(options.fade);
          }
        }
        for (const animator of animators) {
          animator.update(0.053);
          animator.evaluate();
        }
        expectSame(...animators, model);
      }
    },
  );

  test('holds a weight by name, and cannot be evaluated once disposed of', () => {
    const model = randomModel(seededRandom(1), 3);
    const skeleton = { ...model.skeleton, rest: createPose(3, 2), morphs: ['a', 'b'] };
    const animator = createAnimator({ ...model, skeleton }, { backend });
    animator.setWeight('b', 0.5);
    animator.evaluate();
    expect([...animator.pose.weights, ...skeleton.rest.weights]).toEqual([0, 0.5, 0, 0]);
    animator.dispose();
    animator.dispose();
    expect(() => animator.evaluate()).toThrow(withCode('disposed'));
  });
});

test('a clip too large for the memory that its character is in plays all the same', () => {
  const model = randomModel(seededRandom(2), 4);
  const frameCount = 400_000;
  const values = new Float32Array(frameCount * 3).map((_, i) => i % 7);
  const long = createClip({ name: 'long', frameRate: 30, frameCount }, model.skeleton.rest, {
    translations: { joints: Uint32Array.of(1), values },
  });
  const animators = [createAnimator(model, { backend: 'simd' }), new Animator(model.skeleton)];
  for (const animator of animators) {
    animator.play(model.clips[0]);
    animator.play(long, { time: 9000, fade: 0.2 });
    animator.update(0.11);
    animator.evaluate();
  }
  expectSame(...animators, model);
});

test('refuses what would take the kernel out of bounds', () => {
  const model = randomModel(seededRandom(3), 3);
  const skeleton = { ...model.skeleton, parents: Int32Array.of(-1, 9999, 0) };
  expect(() => createAnimator({ ...model, skeleton })).toThrow(withCode('invalid-skeleton'));
  expect(() => createAnimator(model).play({ ...model.clips[0], frameCount: 99 })).toThrow(
    withCode('invalid-clip'),
  );
});
