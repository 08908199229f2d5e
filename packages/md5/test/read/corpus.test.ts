import { dirname, join } from 'node:path';
import { bindClip } from '@ossein/core';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import {
  corpusFiles,
  describeCorpus,
  jointPositions,
  maxDifference,
  readCorpus,
  readExpected,
} from '@ossein/testing';
import { expect, test } from 'vitest';
import { codes } from '../../../text/test/saved-forms';
import { skinned } from '../helpers';

describeCorpus('MD5 readers', () => {
  test.each(corpusFiles('md5', /\.md5anim$/))('%s has the expected joints and vertices', (path) => {
    const expected = readExpected(path);
    const { model } = readMd5Mesh(readCorpus(join(dirname(path), expected.mesh)));
    const anim = readMd5Anim(readCorpus(path));
    const { clip } = bindClip(anim.model.clips[0], anim.model.skeleton, model.skeleton);
    expect(codes(anim).filter((code) => code !== 'long-quaternion')).toEqual([]);
    expect([clip.frameCount, clip.frameRate]).toEqual([expected.numFrames, expected.frameRate]);
    const tolerance = 1e-4 * expected.bindDiagonal;
    for (const { frame, joints, vertices } of expected.frames) {
      const positions = model.skeleton.names.flatMap((name) => joints[name]);
      expect(maxDifference(jointPositions(model.skeleton, clip, frame), positions)).toBeLessThan(tolerance);
      const picked = skinned(model, clip, frame).flatMap((all, mesh) =>
        expected.vertexIndices[mesh].flatMap((vertex) => [...all.subarray(vertex * 3, vertex * 3 + 3)]),
      );
      expect(maxDifference(picked, vertices.flat(2))).toBeLessThan(tolerance);
    }
  });

  test('only models whose weights disagree keep a position for each', () => {
    const disagreeing = corpusFiles('md5', /\.md5mesh$/).filter((path) =>
      readMd5Mesh(readCorpus(path)).model.meshes.some(({ influences }) => influences.positions),
    );
    expect(disagreeing.map(dirname)).toEqual([join('md5', 'hellknight'), join('md5', 'lostsoul')]);
  });
});
