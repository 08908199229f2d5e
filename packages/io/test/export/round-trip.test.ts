import { dirname } from 'node:path';
import { changeSpace, createModel, GLTF_SPACE } from '@ossein/core';
import { EXPORT_SPACES, exportModel, openFiles } from '@ossein/io';
import {
  corpusFiles,
  describeCorpus,
  jointPositions,
  randomClip,
  randomSkeleton,
  readCorpus,
  seededRandom,
} from '@ossein/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { file } from '../samples';

const TARGETS = ['bvh', 'md5mesh', 'glb'];

async function convert(model, target) {
  const { files, warnings } = await exportModel(model, `out.${target}`);
  const { characters, errors } = await openFiles(files, { textures: false });
  expect([errors, characters.length]).toEqual([[], 1]);
  return { model: { ...characters[0].model, space: EXPORT_SPACES[target] }, warnings };
}

/** The farthest that a joint strays, over some of the source's frames, as a share of the skeleton's size. */
function worstError(source, converted) {
  const result = changeSpace({ ...converted, meshes: [] }, source.space);
  const [clip, resultClip] = [source.clips[0], result.clips[0]];
  const last = (clip?.frameCount ?? 1) - 1;
  // Writers may reorder and add joints, so the names were made unique.
  const joints = source.skeleton.names.map((name) => result.skeleton.names.indexOf(name));
  expect(joints).not.toContain(-1);
  let worst = 0;
  for (let step = 0; step <= 20; step++) {
    const frame = Math.round((last * step) / 20);
    const before = jointPositions(source.skeleton, clip, frame);
    const isRetimed = clip && resultClip.frameCount !== clip.frameCount;
    const after = jointPositions(
      result.skeleton,
      resultClip,
      isRetimed ? (frame * resultClip.frameRate) / clip.frameRate : frame,
    );
    const axes = [0, 1, 2];
    const size = Math.hypot(
      ...axes
        .map((axis) => before.filter((_, i) => i % 3 === axis))
        .map((all) => Math.max(...all) - Math.min(...all)),
    );
    joints.forEach((joint, i) => {
      worst = Math.max(
        worst,
        Math.hypot(...axes.map((axis) => before[i * 3 + axis] - after[joint * 3 + axis])) / (size || 1),
      );
    });
  }
  return worst;
}

test.each(TARGETS.flatMap((first) => TARGETS.map((second) => [first, second])))(
  'random skeletons survive %s to %s',
  async (first, second) => {
    const property = fc.asyncProperty(
      fc.nat(),
      fc.integer({ min: 3, max: 30 }),
      fc.integer({ min: 2, max: 12 }),
      async (seed, jointCount, frameCount) => {
        const random = seededRandom(seed);
        const skeleton = randomSkeleton(random, jointCount);
        const source = createModel({
          skeleton,
          clips: [randomClip(random, skeleton, frameCount)],
          space: GLTF_SPACE,
        });
        const { model } = await convert((await convert(source, first)).model, second);
        expect(worstError(source, model)).toBeLessThan(1e-4);
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 10 });
  },
);

describeCorpus('round trips', () => {
  const mains = [
    ...corpusFiles('bvh', /\.bvh$/),
    ...corpusFiles('md5', /\.md5mesh$/),
    ...corpusFiles('gltf', /\.(glb|gltf|vrm)$/),
  ];
  test.each(mains)('%s keeps its joints in every format, or warns', async (main) => {
    const companions = corpusFiles(dirname(main), /\.(md5anim|bin)$/);
    const { characters } = await openFiles([main, ...companions].map((path) => file(path, readCorpus(path))));
    const { model } = characters[0];
    const skeleton = { ...model.skeleton, names: model.skeleton.names.map((_, joint) => `j${joint}`) };
    for (const [index, clip] of (model.clips.length > 0 ? model.clips : [undefined]).entries()) {
      // The meshes go along once; they are slow to write, and the same for every clip.
      const source = {
        ...model,
        skeleton,
        space: { ...model.space, guessed: [] },
        clips: clip ? [clip] : [],
        meshes: index === 0 ? model.meshes : [],
      };
      for (const target of ['bvh', index === 0 ? 'md5mesh' : 'md5anim', 'glb']) {
        const { model: converted, warnings } = await convert(source, target);
        const excuse = clip ? 'resampled' : 'rest-pose-dropped';
        if (warnings.some(({ code }) => code === excuse)) continue;
        expect.soft(worstError(source, converted), `"${clip?.name}" as ${target}`).toBeLessThan(1e-4);
      }
    }
  });
});
