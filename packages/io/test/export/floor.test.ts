import { dirname } from 'node:path';
import { compareMotion, modelHeight } from '@ossein/core';
import { exportModel, openFiles } from '@ossein/io';
import { corpusFiles, describeCorpus, jointPositions, readCase, readCorpus } from '@ossein/testing';
import { expect, test } from 'vitest';

const open = async (files) => (await openFiles(files, { textures: false })).characters[0].model;
const openCase = (...paths) => open(paths.map((path) => ({ path, bytes: readCase(path) })));
const convert = async (model, path, options) => open((await exportModel(model, path, options)).files);

/** The height of the lowest joint in any frame of the first clip, in a model with Y up. */
function lowest({ skeleton, clips: [clip] }) {
  const frames = Array.from({ length: clip.frameCount }, (_, frame) => jointPositions(skeleton, clip, frame));
  return Math.min(...frames.map((positions) => Math.min(...positions.filter((_, i) => i % 3 === 1))));
}

test('a figure that stands under the floor is moved onto it, unless asked not to', async () => {
  const model = await openCase('12-root-deltas/deltas.bvh');
  expect(Math.abs(lowest(await convert(model, 'a.glb')))).toBeLessThan(0.03);
  expect(lowest(await convert(model, 'a.glb', { ground: false }))).toBeCloseTo(-0.95, 2);
  expect(lowest(await convert(model, 'a.glb', { keepSpace: true }))).toBeCloseTo(-95, 0);
});

test('that move is no difference in the motion', async () => {
  const model = await openCase('12-root-deltas/deltas.bvh');
  for (const options of [{}, { ground: false }]) {
    const copy = await convert(model, 'a.glb', options);
    const [a, b] = [model, copy].map((each) => ({ model: each, clip: each.clips[0] }));
    expect(compareMotion(a, b).position.worst).toBeLessThan(1e-3);
    expect(compareMotion(b, a).position.worst).toBeLessThan(1e-5);
  }
});

test('a swimmer is left in the water', async () => {
  const { skeleton, clips } = await convert(await openCase('06-up-guess/swim.bvh'), 'a.glb');
  expect(jointPositions(skeleton, clips[0], 0)[1]).toBeCloseTo(0.95, 4);
});

test('MD5 in metres keeps its numbers as MD5, unless its unit is stated', async () => {
  const model = await openCase('04-md5-metres/man.md5mesh', '04-md5-metres/man.md5anim');
  expect(modelHeight(await convert(model, 'a.md5mesh'))).toBeCloseTo(1.62, 2);
  const stated = { ...model, space: { ...model.space, guessed: [] } };
  expect(modelHeight(await convert(stated, 'a.md5mesh'))).toBeCloseTo(1.62 / 0.0254, 0);
});

describeCorpus('the floor', () => {
  test.each([
    'bvh/makehuman_tpose.bvh',
    'bvh/makehuman_walk.bvh',
    'bvh/six_channel_walk_cycle.bvh',
    'bvh/smpl_momask.bvh',
    'md5/ingrid/ingrid_mesh.md5mesh',
  ])('%s converts onto it, with a warning', async (main) => {
    const paths = [main, ...corpusFiles(dirname(main), /\.md5anim$/)];
    const { files, warnings } = await exportModel(
      await open(paths.map((path) => ({ path, bytes: readCorpus(path) }))),
      'a.glb',
    );
    expect(Math.abs(lowest(await open(files)))).toBeLessThan(0.15);
    expect(warnings.map(({ message }) => message).join()).toContain('moved onto it');
  });
});
