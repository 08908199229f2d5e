import {
  Animator,
  addPose,
  applyMorphs,
  blendPoses,
  clipBounds,
  computePalette,
  copyPose,
  createBounds,
  createMask,
  createModel,
  createPose,
  createSkinBounds,
  GLTF_SPACE,
  localToModel,
  makeAdditive,
  posedBounds,
  skinPositions,
} from '@ossein/core';
import { seededRandom } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import { randomWeights, withRandomTargets } from '../../../skin-cpu/test/meshes';
import { about, face, oneSecond, randomMesh } from '../rigs';

const smile = oneSecond((time, pose) => pose.weights.set([time]), face);
const squint = oneSecond((_, pose) => pose.weights.set([0, 1]), face);
const jointsOnly = oneSecond((time, pose) => pose.translations.set([time]));

function expectWeights(animator, seconds, expected) {
  animator.update(seconds);
  animator.evaluate();
  expect([...animator.pose.weights]).toEqual(expected.map((weight) => expect.closeTo(weight, 6)));
}

function playing(clip) {
  const animator = new Animator(face);
  animator.play(clip);
  return animator;
}

describe('morph weights', () => {
  test('cross-fade, and go back to their defaults with a clip that has none', () => {
    const animator = playing(smile);
    animator.play(squint, { fade: 1 });
    expectWeights(animator, 0.25, [0.25 * 0.75, 0.25, 0.25]);
    animator.play(jointsOnly);
    expectWeights(animator, 0.5, [0, 0, 0.25]);
  });

  test.each([
    ['covers them all', { weight: 0.5 }, squint, [0.25, 0.5, 0.25]],
    [
      'with a mask of joints covers those that its clip moves',
      { mask: createMask(face, 'elbow') },
      squint,
      [0.5, 1, 0.25],
    ],
    [
      'with a mask that goes on to morphs follows it',
      { mask: Float32Array.of(0, 0, 0, 1, 0.5, 0) },
      squint,
      [0, 0.5, 0.25],
    ],
    ['whose clip has none leaves them', {}, jointsOnly, [0.5, 0, 0.25]],
    [
      'that is additive adds the change',
      { additive: true, weight: 0.5 },
      makeAdditive(smile),
      [0.75, 0, 0.25],
    ],
    [
      'made additive from a pose without any adds the change',
      { additive: true },
      makeAdditive(smile, createPose(3)),
      [1, 0, 0.25],
    ],
  ])('a layer %s', (_, options, clip, expected) => {
    const animator = playing(smile);
    animator.addLayer(options).play(clip);
    expectWeights(animator, 0.5, expected);
  });

  test('are held by the name of a morph or an expression until released', () => {
    const animator = playing(smile);
    animator.setWeight('lid', 0.2);
    expectWeights(animator, 0.1, [0.1, 0.2, 0.25]);
    animator.setWeight('happy', 0.8);
    expectWeights(animator, 0.1, [0.8, 0.6, 0.25]);
    animator.releaseWeight('happy');
    animator.releaseWeight('lid');
    animator.releaseWeight('lid');
    expectWeights(animator, 0.1, [0.3, 0, 0.25]);
    expect(() => animator.setWeight('wink', 1)).toThrow(
      'no morph or expression "wink" in ["happy","smile","lid","brow"]',
    );
    expect(() => animator.setWeight('lid', Number.NaN)).toThrow(RangeError);
  });

  test('a name holds every morph that has it', () => {
    const animator = new Animator({ ...face, morphs: ['smile', 'lid', 'smile'] });
    animator.setWeight('smile', 1);
    expectWeights(animator, 0, [1, 0, 1]);
  });

  test('go through blendPoses and addPose, which also take poses without them', () => {
    const out = () => copyPose(face.rest);
    expect([...blendPoses(face.rest, squint.base, 0.5, out()).weights]).toEqual([0, 0.5, 0.25]);
    expect([...blendPoses(createPose(3), squint.base, 0.5, out()).weights]).toEqual([0, 1, 0.25]);
    expect([...addPose(squint.base, squint.base, 0.5, out()).weights]).toEqual([0, 1.5, 0.375]);
    expect([...addPose(squint.base, createPose(3), 1, out()).weights]).toEqual([0, 1, 0.25]);
  });
});

describe('bounds', () => {
  const random = seededRandom(1);
  const mesh = withRandomTargets(random, randomMesh(random, 3, 1), 2);
  const model = createModel({ skeleton: face, meshes: [mesh], space: GLTF_SPACE });

  test.each(['linear', 'dual-quaternion'])(
    '%s hold the vertices at any weights, and shrink again',
    (method) => {
      const pose = copyPose(face.rest);
      pose.rotations.set(about(2, 50), 4);
      const palette = computePalette(localToModel(face, pose), model.inverseBinds);
      const skin = createSkinBounds(model);
      const atDefaults = posedBounds(skin, palette, createBounds(), method);
      for (let round = 0; round < 20; round++) {
        const weights = randomWeights(random, 3, 0.7).map((weight) => (weight - 0.5) * 200);
        const { min, max } = posedBounds(skin, palette, createBounds(), method, weights);
        const points = skinPositions(applyMorphs(mesh, weights), palette);
        expect(points.every((value, i) => value >= min[i % 3] && value <= max[i % 3])).toBe(true);
      }
      expect(posedBounds(skin, palette, createBounds(), method, face.rest.weights)).toEqual(atDefaults);
    },
  );

  test("a clip's grow by what its morph moves, and only that way", () => {
    const influences = {
      offsets: Uint32Array.of(0, 1),
      joints: Uint16Array.of(0),
      weights: Float32Array.of(1),
    };
    const morphTargets = [{ morph: 0, vertices: Uint32Array.of(0), positions: Float32Array.of(5, 0, 0) }];
    const point = {
      positions: Float32Array.of(1, 0, 0),
      normals: new Float32Array(3),
      influences,
      morphTargets,
    };
    const { min, max } = clipBounds({ ...model, meshes: [point] }, smile);
    expect([min[0], max[0]]).toEqual([expect.closeTo(1, 4), expect.closeTo(6, 4)]);
  });
});
