import { bakeClip, createModel, createPose, extractRootMotion, GLTF_SPACE, sampleFrame } from '@ossein/core';
import { readGltf, writeVrma } from '@ossein/gltf';
import { expect, test } from 'vitest';
import { validationErrors } from '../peers';

const MORPHS = ['leftLid', 'rightLid', 'pupils', 'tongue'];
const mix = (name, ...morphs) => ({
  name,
  weights: morphs.map((morph) => ({ morph: MORPHS.indexOf(morph), weight: 1 })),
});

/** Hips with a spine and a tail, and a clip of three frames that `poseFrame` makes. */
function avatar(poseFrame) {
  const rest = createPose(3, MORPHS.length);
  rest.translations.set([0, 1, 0, 0, 0.2, 0, 0, 0, -0.2]);
  const skeleton = {
    names: ['pelvis', 'back', 'tail'],
    parents: Int32Array.of(-1, 0, 0),
    rest,
    tips: [],
    roles: { hips: 0, spine: 1 },
    morphs: MORPHS,
    expressions: [
      mix('blinkLeft', 'leftLid'),
      mix('blinkRight', 'rightLid'),
      mix('blink', 'leftLid', 'rightLid'),
      mix('lookUp', 'pupils'),
    ],
  };
  const clip = bakeClip({ name: 'act', frameRate: 30, frameCount: 3 }, rest, poseFrame);
  return createModel({ skeleton, clips: [clip], space: GLTF_SPACE });
}

test('expressions that share a morph add up to its weight, as players add them', async () => {
  const lids = [
    [1, 1],
    [1, 0],
    [0.25, 0.75],
  ];
  const { bytes, warnings } = writeVrma(avatar((frame, pose) => pose.weights.set(lids[frame])));
  expect(warnings).toEqual([]);
  expect(await validationErrors(bytes)).toEqual([]);
  const { skeleton, clips } = (await readGltf(bytes)).model;
  const played = lids.map((_, frame) => {
    const { weights } = sampleFrame(clips[0], frame, createPose(2, skeleton.morphs.length));
    const weightOf = (name) => weights[skeleton.morphs.indexOf(name)];
    return ['blinkLeft', 'blinkRight'].map((side) => weightOf(side) + weightOf('blink'));
  });
  expect(played).toEqual(lids);
});

test('morphs that are part of no expression, or only of the gaze, are left out with a warning', async () => {
  const { bytes, warnings } = writeVrma(avatar((frame, pose) => pose.weights.set([frame / 2, frame / 2], 2)));
  expect(warnings).toMatchObject([
    { code: 'morph-targets', message: expect.stringContaining('"pupils", "tongue"') },
  ]);
  expect((await readGltf(bytes)).model.skeleton.morphs).toBeUndefined();
});

test('a joint without a role that only slides is reported too', () => {
  const { warnings } = writeVrma(avatar((frame, pose) => pose.translations.set([frame / 10], 6)));
  expect(warnings).toMatchObject([{ code: 'joints-dropped', message: expect.stringContaining('"tail"') }]);
});

test('travel that was extracted from the clip is reported as lost', () => {
  const model = avatar((frame, pose) => pose.translations.set([frame]));
  const { warnings } = writeVrma(model, { clip: extractRootMotion(model, model.clips[0]) });
  expect(warnings.map(({ code }) => code)).toEqual(['root-motion-dropped']);
});
