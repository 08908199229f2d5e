import { dirname, join } from 'node:path';
import { bindClip, computePalette, copyPose, localToModel, sampleFrame } from '@ossein/core';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import { createSkinner } from '@ossein/skin-cpu';
import { corpusFiles, describeCorpus, maxDifference, readCorpus, readExpected } from '@ossein/testing';
import { expect, test } from 'vitest';
import { BACKENDS } from './meshes';

describeCorpus('both backends give the expected MD5 vertices', () => {
  test.each(corpusFiles('md5', /\.md5anim$/))('%s', (path) => {
    const expected = readExpected(path);
    const { model } = readMd5Mesh(readCorpus(join(dirname(path), expected.mesh)));
    const motion = readMd5Anim(readCorpus(path)).model;
    const { clip } = bindClip(motion.clips[0], motion.skeleton, model.skeleton);
    for (const backend of BACKENDS) {
      const skinners = model.meshes.map((mesh) => createSkinner(mesh, { backend }));
      for (const { frame, vertices } of expected.frames) {
        const pose = sampleFrame(clip, frame, copyPose(clip.base));
        const palette = computePalette(localToModel(model.skeleton, pose), model.inverseBinds);
        const actual = skinners.flatMap((skinner, mesh) => {
          skinner.skin(palette);
          return expected.vertexIndices[mesh].flatMap((v) => [
            ...skinner.positions.subarray(v * 3, v * 3 + 3),
          ]);
        });
        const error = maxDifference(actual, vertices.flat(2));
        expect(error, `${backend}, frame ${frame}`).toBeLessThan(expected.bindDiagonal * 1e-4);
      }
    }
  });
});
