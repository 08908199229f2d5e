import { readFileSync } from 'node:fs';
import { copyPose, localToModel, sampleFrame } from '@ossein/core';
import { readMd5Anim, readMd5Scale } from '@ossein/md5';
import { expect, test } from 'vitest';

// In frame 1, the joints a to d stand 1 to 4 units along x from their parent, the root.
const { model } = readMd5Anim(
  readFileSync(new URL('../../../../fixtures/tiny/fan.md5anim', import.meta.url)),
);

/** Each joint's size and x in model space. */
function measure(scales, frame) {
  const { skeleton, clips } = readMd5Scale(JSON.stringify(scales), model).model;
  const m = localToModel(skeleton, sampleFrame(clips[0], frame, copyPose(skeleton.rest)));
  const rounded = (value) => Number(value.toFixed(3));
  return skeleton.names.map((_, j) =>
    [Math.hypot(...m.subarray(j * 12, j * 12 + 3)), m[j * 12 + 3]].map(rounded).join(' at '),
  );
}

test('a scale holds for its own joint and frame, and moves the joint only if asked', () => {
  const scales = { root: { 1: 0 }, b: { 1: 0.5 }, c: { 1: 2, scale_positions: true } };
  expect(measure(scales, 1)).toEqual(['0 at 0', '1 at 1', '0.5 at 2', '2 at 6', '1 at 4']);
  expect(measure(scales, 0)).toEqual(measure({}, 0));
});

test('scales for missing joints and frames are reported', () => {
  expect(readMd5Scale('{ "a": { "2": 3 }, "tail": {} }', model, { file: 'fan.md5scale' }).warnings).toEqual([
    {
      file: 'fan.md5scale',
      code: 'scale-dropped',
      message: expect.stringContaining('frame 2 of "a", and 1 more'),
    },
  ]);
});

test('a scale that is no number is an error that names its place', () => {
  expect(() => readMd5Scale('{ "a": { "1": "big" } }', model, { file: 'fan.md5scale' })).toThrow(
    /^fan.md5scale: a\.1: expected number/,
  );
});
