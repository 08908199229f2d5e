import { Animator, computePalette, createPose, getJointMatrix, localToModel } from '@ossein/core';
import { createCrowd } from '@ossein/crowd';
import { maxDifference, randomRotation, seededRandom } from '@ossein/testing';
import { mat4 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { randomModel } from './models';

const withCode = (code) => expect.objectContaining({ name: 'OsseinError', code });

describe.each(['simd', 'typescript'])('%s', (backend) => {
  test.each([1, 3, 4, 13, 30])(
    "palettes of %i joints equal an Animator's, through loops, ends and fades",
    (joints) => {
      const random = seededRandom(joints);
      const model = randomModel(random, joints);
      const crowd = createCrowd(model, { capacity: 9, backend });
      expect(crowd.backend).toBe(backend);
      const animators = Array.from({ length: 9 }, () => new Animator(model.skeleton));
      for (const _ of animators) crowd.add();
      for (let step = 0; step < 80; step++) {
        animators.forEach((animator, index) => {
          if (step % 3 !== 1 || random() < 0.5) return;
          const clip = model.clips[Math.floor(random() * 3)];
          const fade = random() < 0.3 ? 0 : random() * 0.4;
          const options = { fade, time: random() * 0.6, speed: random() * 4 - 1.5, loop: random() < 0.6 };
          animator.play(clip, options);
          crowd.play(index, clip, options);
        });
        const seconds = 0.05 + random() * 0.02;
        crowd.update(seconds);
        animators.forEach((animator, index) => {
          animator.update(seconds);
          animator.evaluate();
          const palette = crowd.palettes.subarray(index * joints * 12, (index + 1) * joints * 12);
          const expected = computePalette(animator.transforms, model.inverseBinds);
          expect(maxDifference(palette, expected), `step ${step}`).toBeLessThan(5e-5);
        });
      }
    },
  );

  test("gives a character's clock, and a joint's place in the world", () => {
    const model = randomModel(seededRandom(2), 6);
    const crowd = createCrowd(model, { capacity: 2, backend });
    crowd.add();
    const player = crowd.play(crowd.add(), model.clips[2], { time: 0.3, fade: 0.1 });
    const place = mat4.fromRotationTranslation([], randomRotation(seededRandom(3)), [4, 5, 6]);
    crowd.place(1, place);
    crowd.update(0.1);
    expect(crowd.player(1)).toBe(player);
    const posed = localToModel(model.skeleton, player.sample(createPose(6)));
    const expected = mat4.multiply([], place, getJointMatrix(posed, 5, []));
    expect(maxDifference(crowd.jointMatrix(1, 5, []), expected)).toBeLessThan(1e-5);
    expect(() => crowd.jointMatrix(1, 6, [])).toThrow(RangeError);
  });

  test('beyond four clips at once, the oldest is dropped', () => {
    const model = randomModel(seededRandom(1), 6);
    const crowd = createCrowd(model, { capacity: 2, backend });
    crowd.add();
    crowd.add();
    for (let i = 0; i < 9; i++) {
      crowd.play(0, model.clips[i % 3], { fade: 5 });
      if (i >= 5) crowd.play(1, model.clips[i % 3], { fade: i === 5 ? 0 : 5 });
      crowd.update(0.1);
    }
    expect(crowd.palettes.slice(0, 72)).toEqual(crowd.palettes.slice(72));
  });

  test('the last character takes the place of a removed one, and a new one starts at the origin', () => {
    const model = randomModel(seededRandom(2), 6);
    const crowd = createCrowd(model, { capacity: 3, backend });
    for (const x of [0, 1, 2])
      crowd.place(crowd.add(model.clips[0], { time: x / 10 }), mat4.fromTranslation([], [x, 5, 6]));
    crowd.update(0);
    const last = crowd.palettes.slice(144);
    crowd.remove(0);
    expect(crowd.count).toBe(2);
    expect(crowd.palettes.slice(0, 72)).toEqual(last);
    crowd.update(0);
    expect(crowd.palettes.slice(0, 72)).toEqual(last);
    expect([...crowd.placements.slice(0, 12)]).toEqual([1, 0, 0, 2, 0, 1, 0, 5, 0, 0, 1, 6]);
    expect(crowd.placements[crowd.add() * 12 + 7]).toBe(0);
  });
});

test('refuses misuse', () => {
  const model = randomModel(seededRandom(3), 6);
  expect(() => createCrowd(model, { capacity: 1.5 })).toThrow(RangeError);
  const crowd = createCrowd(model, { capacity: 1 });
  expect(() => crowd.add({ ...model.clips[0] })).toThrow(withCode('unknown-clip'));
  expect(crowd.add()).toBe(0);
  expect(() => crowd.add()).toThrow(/full/);
  expect(() => crowd.play(1, model.clips[0])).toThrow(/no character 1/);
  crowd.dispose();
  expect(() => crowd.update(0)).toThrow(withCode('disposed'));
  expect(createCrowd(model, { capacity: 1 }).palettes.byteOffset).toBe(crowd.palettes.byteOffset);
});

test('refuses models that would take a kernel out of bounds', () => {
  const model = randomModel(seededRandom(4), 6);
  const {
    skeleton,
    clips: [clip],
  } = model;
  const { joints, values } = clip.rotations;
  const withClip = (change) => ({ clips: [{ ...clip, ...change }] });
  for (const [code, change] of [
    ['invalid-skeleton', { skeleton: { ...skeleton, parents: skeleton.parents.with(2, 2) } }],
    ['invalid-skeleton', { inverseBinds: new Float32Array(12) }],
    ['skeleton-mismatch', { clips: randomModel(seededRandom(4), 7).clips }],
    ['invalid-clip', withClip({ frameCount: 2e9 })],
    ['invalid-clip', withClip({ frameRate: -30 })],
    ['invalid-clip', withClip({ rotations: { joints: joints.with(5, 6), values } })],
    ['invalid-clip', withClip({ rotations: { joints, values: values.with(9, Number.NaN) } })],
  ]) {
    expect(() => createCrowd({ ...model, ...change }, { capacity: 1 })).toThrow(withCode(code));
  }
});
