import { bindClip, copyPose, matchJoints, sampleFrame } from '@ossein/core';
import { jointPositions, maxDifference, randomSkeleton, seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { about, arm, oneSecond, skeletonOf } from '../rigs';

const raise = (skeleton, joint) =>
  oneSecond((t, pose) => pose.rotations.set(about(2, 90 * t), joint * 4), skeleton);
const codes = ({ warnings }) => warnings.map((warning) => warning.code);

test.each([[['rig:shoulder', 'rig:elbow', 'rig:wrist']], [['a', 'b', 'c']]])(
  'binds joints renamed to %s',
  (names) => {
    const bound = bindClip(raise(arm, 0), { ...arm, names }, arm);
    expect(codes(bound)).toEqual(['joints-renamed']);
    expect(maxDifference(jointPositions(arm, bound.clip, 10), [0, 1, 0, 0, 2, 0, 0, 3, 0])).toBeLessThan(
      1e-6,
    );
  },
);

test("follows the animation's own order and parents, and drops its extra joints", () => {
  const from = skeletonOf([
    ['wrist', -1, [5, 5, 5]],
    ['shoulder', -1, [0, 1, 0]],
    ['prop', 1, [0, 0, 1]],
    ['elbow', 1, [1, 0, 0]],
  ]);
  const bound = bindClip(raise(from, 1), from, arm);
  expect(codes(bound)).toEqual(['joints-reordered', 'joints-reparented', 'joints-dropped']);
  expect(maxDifference(jointPositions(arm, bound.clip, 10), [0, 1, 0, 0, 2, 0, 5, 5, 5])).toBeLessThan(1e-5);
});

test('joints that the animation lacks stay at rest under their parents', () => {
  const from = skeletonOf([['shoulder', -1, [0, 1, 0]]]);
  const bound = bindClip(raise(from, 0), from, arm);
  expect(codes(bound)).toEqual(['joints-unanimated']);
  expect(maxDifference(jointPositions(arm, bound.clip, 10).slice(6), [0, 3, 0])).toBeLessThan(1e-6);
});

test('refuses another rig', () => {
  expect(() => bindClip(raise(arm, 0), arm, randomSkeleton(seededRandom(1), 20))).toThrow('another skeleton');
});

test('matches unnamed joints by their place, when one skeleton lists them depth first', () => {
  const unnamed = (parents) => ({ names: parents.map(() => ''), parents: Int32Array.from(parents) });
  expect([...matchJoints(unnamed([-1, 0, 1, 0, 3]), unnamed([-1, 0, 0, 1, 2])).sources]).toEqual([
    0, 1, 3, 2, 4,
  ]);
});

test('carries morph weights by name', () => {
  const withMorphs = (morphs, weights) => ({
    ...arm,
    morphs,
    rest: { ...arm.rest, weights: Float32Array.from(weights) },
  });
  const [from, to] = [withMorphs(['smile', 'frown'], [0, 0]), withMorphs(['blink', 'smile'], [0.25, 0])];
  const bound = bindClip(
    oneSecond((t, pose) => pose.weights.set([t, t]), from),
    from,
    to,
  );
  expect([...sampleFrame(bound.clip, 5, copyPose(to.rest)).weights]).toEqual([0.25, 0.5]);
  expect(bound.warnings).toEqual([{ code: 'morph-targets', message: expect.stringContaining('"frown"') }]);
});
