import {
  bakeClip,
  clipDuration,
  createClip,
  createPose,
  resampleClip,
  sampleClip,
  trimClip,
} from '@ossein/core';
import { maxDifference, randomRotation, seededRandom } from '@ossein/testing';
import { Quaternion } from 'three';
import { expect, test } from 'vitest';
import { about, arm, oneSecond } from '../rigs';

const slide = oneSecond((t, pose) => pose.translations.set([10 * t, 1, 0]));
const xAt = (clip, time) => sampleClip(clip, time, createPose(3)).translations[0];

test('a channel that never changes is stored once', () => {
  const values = Float32Array.of(7, 7, 7, 1, 2, 3, 7, 7, 7, 4, 5, 6);
  const clip = createClip({ name: '', frameRate: 1, frameCount: 2 }, arm.rest, {
    translations: { joints: Uint32Array.of(0, 2), values },
  });
  expect([...clip.translations.joints, ...clip.translations.values]).toEqual([2, 1, 2, 3, 4, 5, 6]);
  expect([...sampleClip(clip, 0.5, createPose(3)).translations]).toEqual([7, 7, 7, 1, 0, 0, 2.5, 3.5, 4.5]);
  expect([slide.translations.joints.length, slide.rotations.joints.length]).toEqual([1, 0]);
});

test('a channel that starts to change late keeps its earlier frames', () => {
  const clip = oneSecond((t, pose) => pose.rotations.set(about(2, t > 0.5 ? 90 : 0)));
  expect([...sampleClip(clip, 0.3, createPose(3)).rotations.slice(0, 4)]).toEqual([0, 0, 0, 1]);
});

test('time is clamped to the clip', () => {
  expect([-1, NaN, 0.25, 5, Infinity].map((time) => xAt(slide, time))).toEqual([0, 0, 2.5, 10, 10]);
});

test("rotations follow three.js's slerp, at any angle and for either sign", () => {
  const random = seededRandom(1);
  for (let i = 0; i < 500; i++) {
    const a = new Quaternion(...randomRotation(random));
    const b = a.clone().slerp(new Quaternion(...randomRotation(random)), random() ** 2);
    const ends = [a.toArray(), b.toArray().map((value) => (i % 2 ? -value : value))];
    const clip = bakeClip({ name: '', frameRate: 1, frameCount: 2 }, createPose(1), (frame, pose) =>
      pose.rotations.set(ends[frame]),
    );
    const t = random();
    expect(maxDifference(sampleClip(clip, t, createPose(1)).rotations, a.slerp(b, t).toArray())).toBeLessThan(
      2e-6,
    );
  }
});

test('trimming keeps the frames in range, and refuses an empty one', () => {
  const part = trimClip(slide, 0.2, 0.5);
  expect([part.frameCount, xAt(part, 0), xAt(part, 1)]).toEqual([4, 2, 5]);
  expect(() => trimClip(slide, 2)).toThrow('no frames from 2 s on');
});

test('resampling keeps the motion, and refuses a huge clip', () => {
  const fine = resampleClip(slide, 25);
  expect([fine.frameCount, clipDuration(fine)]).toEqual([26, 1]);
  expect(xAt(fine, 0.36)).toBeCloseTo(3.6, 5);
  expect(() => resampleClip(slide, 1e9)).toThrow('clipBytes');
});
