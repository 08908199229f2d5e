import { clipDuration } from '@ossein/core';
import { readGltf } from '@ossein/gltf';
import { readCase } from '@ossein/testing';
import { expect, test } from 'vitest';
import { codesOf, readLikeThree, skinnedFile, TestFile } from '../build';

const frames = (count, time) => Array.from({ length: count }, (_, frame) => time(frame));
const zigzag = (node, times, interpolation) => [
  node,
  'translation',
  times,
  times.flatMap((_, key) => [key % 2, 0, 0]),
  interpolation,
];
const fileOf = (...channels) => new TestFile().nodes({ name: 'a' }, { name: 'b' }).animate(...channels);

test.each([
  ['24 fps', frames(50, (f) => f / 24), 24, 50],
  ['a first key after 0', frames(50, (f) => (f + 1) / 24), 24, 51],
  ['120 fps for five minutes', frames(36_000, (f) => f / 120), 120, 36_000],
  ['NTSC', frames(300, (f) => (f * 1001) / 30_000), 30_000 / 1001, 300],
  ['a rounded frame time', frames(3000, (f) => f * 0.008333), 1 / 0.008333, 3000],
  ['10 fps', frames(20, (f) => f / 10), 10, 20],
  ['times rounded to milliseconds', frames(90, (f) => Math.round((f / 30) * 1000) / 1000), 30, 90],
  ['a few keys far apart', [0, 0.5, 2], 30, 61],
  ['thinned keys', [0, 5 / 24, 12 / 24, 31 / 24], 24, 32],
])('keys land on frames: %s', async (_, times, frameRate, frameCount) => {
  const { model, warnings } = await readGltf(fileOf(zigzag(0, times)).bytes);
  const [clip] = model.clips;
  expect(clip.frameRate).toBeCloseTo(frameRate, 4);
  expect(clip.frameCount).toBe(frameCount);
  expect(times.map((time) => clip.translations.values[Math.round(time * frameRate) * 3])).toEqual(
    times.map((_, key) => key % 2),
  );
  expect(warnings).toEqual([]);
});

test.each([
  [30, 120],
  [25, 600],
])('keys at 24 and %i fps meet at %i', async (other, common) => {
  const file = fileOf(
    zigzag(
      0,
      frames(25, (f) => f / 24),
    ),
    zigzag(
      1,
      frames(other + 1, (f) => f / other),
    ),
  );
  expect((await readLikeThree(file, [1 / 24, 1 / other, 0.777])).model.clips[0].frameRate).toBe(common);
});

test('keys with no common rate keep their duration, and the warning gives the real loss', async () => {
  const times = [0, 0.123457, 0.31415, 0.73219];
  const { model, warnings } = await readGltf(fileOf(zigzag(0, times)).bytes);
  expect(clipDuration(model.clips[0])).toBeCloseTo(0.73219, 6);
  const loss = Number(/off by up to ([\d.]+)/.exec(warnings[0].message)[1]);
  expect(loss).toBeLessThan(0.03);
  await readLikeThree(fileOf(zigzag(0, times)), times, loss * 1.01);
  await expect(readLikeThree(fileOf(zigzag(0, times)), times, loss * 0.99)).rejects.toThrow();
});

test('cubic keys on a skin are followed between the keys', async () => {
  const file = skinnedFile();
  file.json.animations = [];
  file.animate(
    [
      2,
      'rotation',
      [0, 0.5],
      [0, 0, 0, 0, 0, 0, 0, 1, 2, 0, 0, 0, 0, -3, 0, 0, 0, 0, 0.6, 0.8, 0, 0, 0, 0],
      'CUBICSPLINE',
    ],
    [0, 'translation', [0, 0.5], [0, 0, 0, 0, 1, 0, 4, 0, 0, 1, 0, 2, 0, 1, 0, 0, 0, 0], 'CUBICSPLINE'],
  );
  expect(
    codesOf(
      await readLikeThree(
        file,
        frames(20, (f) => f * 0.0257),
        2e-3,
      ),
    ),
  ).toEqual([]);
});

test('a step holds until just before its next key, and says so', async () => {
  const result = await readLikeThree(fileOf(zigzag(0, [0, 0.5, 1], 'STEP')), [0.25, 0.49, 0.5, 0.99, 1]);
  expect(codesOf(result)).toEqual(['resampled']);
});

test('integer rotation keys are read, and what is not animated keeps its rest value', async () => {
  const file = new TestFile().nodes(
    { name: 'a', translation: [1, 2, 3], children: [1] },
    { name: 'end', translation: [0, 1, 0] },
  );
  file.animate([0, 'rotation', [0, 1], Int16Array.of(0, 0, 0, 32767, 0, 0, -19660, -26214)]);
  expect((await readLikeThree(file, [0.5, 1], 1e-4)).model.skeleton.names).toEqual(['a', 'end']);
});

test("a pointer to a node's transform plays like a plain channel", async () => {
  const file = skinnedFile();
  const { clips } = (await readGltf(file.bytes)).model;
  const extensions = { KHR_animation_pointer: { pointer: '/nodes/0/rotation' } };
  file.json.animations[0].channels[0].target = { path: 'pointer', extensions };
  expect((await readGltf(file.bytes)).model.clips).toEqual(clips);
});

test('keys before time 0 are kept, and the clip starts at the first', async () => {
  const result = await readGltf(readCase('09-negative-times/early.gltf'));
  const [clip] = result.model.clips;
  const degreesAt = (frame) => (Math.asin(clip.rotations.values[frame * 4 + 2]) * 360) / Math.PI;
  expect(clipDuration(clip)).toBeCloseTo(2, 6);
  expect([0, 30, 60].map((frame) => Math.round(degreesAt(frame)))).toEqual([-90, 0, 90]);
  expect(codesOf(result)).toEqual(['keys-shifted']);
});

test.each([
  ['on its line', 0, 30],
  ['off its line', 0.05, 300],
])('a key between the frames, %s, gives the lowest rate that follows the curve', async (_, bump, rate) => {
  const times = [...frames(31, (f) => f / 30), 1 / 300].sort((a, b) => a - b);
  const xs = times.map((_, key) => (key === 1 ? 0.1 + bump : key === 0 ? 0 : (key - 1) % 2));
  const file = fileOf([0, 'translation', times, xs.flatMap((x) => [x, 0, 0])]);
  const { model, warnings } = await readLikeThree(file, times);
  expect([model.clips[0].frameRate, warnings]).toEqual([rate, []]);
});

test('a channel that varies only by rounding is stored once, and has no say in the rate', async () => {
  const noise = [1, 'scale', [0, 0.00731, 1], [1, 1, 1, 1.0000002, 1, 0.9999999, 1, 1, 1]];
  const slight = [1, 'translation', [0, 1], [1, 0, 0, 1.0001, 0, 0]];
  const [clip] = (await readGltf(fileOf(noise, slight).bytes)).model.clips;
  expect([clip.scales.joints.length, clip.translations.joints.length, clip.frameRate]).toEqual([0, 1, 30]);
});
