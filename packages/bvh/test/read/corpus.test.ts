import { readBvh } from '@ossein/bvh';
import {
  corpusFiles,
  describeCorpus,
  jointPositions,
  maxDifference,
  readCorpus,
  readExpected,
} from '@ossein/testing';
import { expect, test } from 'vitest';

describeCorpus('readBvh', () => {
  test.each(corpusFiles('bvh', /\.bvh$/))('%s has the expected joints', (path) => {
    const expected = readExpected(path);
    const { model, warnings } = readBvh(readCorpus(path));
    const [clip] = model.clips;
    expect(model.skeleton.names).toEqual(expected.joints);
    expect([...model.skeleton.parents]).toEqual(expected.parents);
    expect(clip.frameCount).toBe(expected.frameCount);
    expect(1 / clip.frameRate).toBeCloseTo(expected.frameTime, 12);
    expect(warnings.map(({ code }) => code)).toEqual([
      ...(expected.positionRule === 'add-joints' ? ['positions-added'] : []),
      ...(expected.declaredFrames === expected.frameCount ? [] : ['frame-count']),
    ]);
    for (const { index, positions } of expected.frames) {
      const tolerance = 1e-4 * Math.max(...positions.flat().map(Math.abs));
      expect(maxDifference(jointPositions(model.skeleton, clip, index), positions.flat())).toBeLessThan(
        tolerance,
      );
    }
  });
});
