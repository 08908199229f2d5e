import { bakeClip, copyPose, createModel, sampleFrame } from '@ossein/core';
import { retarget } from '@ossein/retarget';
import { maxDifference } from '@ossein/testing';
import { quat, vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { animate, CLASP, createFigure, jointAt } from '../figures';
import { degreesBetween } from '../person';

const figure = createFigure();
const target = createFigure({ stretch: { spine_03: 1.3 } });
const dwarf = createFigure({ legs: 0.5 });
const stride = (t) => ({ ...CLASP, thigh_l: [-50 * t, 0, 0], calf_l: [60 * t, 0, 0] });

test('travel and turn that the source has on its root joint go on the target’s, scaled with the legs', () => {
  const clip = animate(figure, 1, (t) => ({ root: [0, 90 * t, 0], move: { root: [0, 0, 4 * t] } }));
  const [made] = retarget(figure, dwarf, { clips: [clip] }).clips;
  const [root, pelvis] = ['root', 'pelvis'].map((name) => jointAt(dwarf, made, 30, name));
  expect(maxDifference(root.position, [0, 0, 2])).toBeLessThan(1e-3);
  expect(degreesBetween(root.rotation, quat.fromEuler([], 0, 90, 0))).toBeLessThan(0.1);
  expect(Math.hypot(pelvis.position[0], pelvis.position[2] - 2)).toBeLessThan(0.01);
});

test('travel that the source has on its hips stays on the hips', () => {
  const clip = animate(figure, 1, (t) => ({ move: { pelvis: [0, 0, 4 * t] } }));
  const [made] = retarget(figure, dwarf, { clips: [clip] }).clips;
  expect(jointAt(dwarf, made, 30, 'root').position).toEqual([0, 0, 0]);
  expect(jointAt(dwarf, made, 30, 'pelvis').position[2]).toBeCloseTo(2, 2);
});

test('IK markers keep their places on hands and feet, and their holders stay with the root', () => {
  const [made] = retarget(figure, target, { clips: [animate(figure, 1, stride)] }).clips;
  const rest = animate(target, 0, () => ({}));
  const gap = (clip, name) => {
    const [a, b] = [name, `ik_${name}`].map((joint) => jointAt(target, clip, 30, joint));
    return [
      Math.hypot(...a.position.map((value, i) => value - b.position[i])),
      degreesBetween(a.rotation, b.rotation) / 1000,
    ];
  };
  for (const name of ['foot_l', 'hand_l', 'hand_r'])
    expect(maxDifference(gap(made, name), gap(rest, name))).toBeLessThan(1e-4);
  expect(jointAt(target, made, 30, 'ik_foot_root').position).toEqual([0, 0, 0]);
});

test('morph weights carry over by name, or drive the expression of that name', () => {
  const withMorphs = (model, morphs, expressions?) => {
    const rest = { ...model.skeleton.rest, weights: new Float32Array(morphs.length) };
    return { ...model, skeleton: { ...model.skeleton, morphs, expressions, rest } };
  };
  const source = withMorphs(figure, ['smile', 'blink', 'tongue']);
  const blink = {
    name: 'blink',
    weights: [
      { morph: 0, weight: 1 },
      { morph: 2, weight: 0.5 },
    ],
  };
  const avatar = withMorphs(target, ['lidLeft', 'smile', 'lidRight', 'frown'], [blink]);
  const clip = bakeClip({ name: 'face', frameRate: 30, frameCount: 5 }, source.skeleton.rest, (frame, pose) =>
    pose.weights.set([frame / 4, frame / 8, 1]),
  );
  const { clips, warnings } = retarget(source, avatar, { clips: [clip] });
  expect([...sampleFrame(clips[0], 4, copyPose(clips[0].base)).weights]).toEqual([0.5, 1, 0.25, 0]);
  expect(warnings).toEqual([{ code: 'morph-targets', message: expect.stringContaining('"tongue"') }]);
});

test('vertices with no weights go along with the skin that they are sewn to', () => {
  const source = createFigure();
  const { skeleton, meshes, space } = createFigure({ legs: 0.8 });
  const [stray, head] = ['ik_hand_root', 'head'].map((name) => skeleton.names.indexOf(name));
  skeleton.names[stray] = 'body mesh';
  const { joints } = meshes[0].influences;
  joints[joints.indexOf(head)] = stray;
  const target = createModel({ skeleton, meshes, space });
  const clip = animate(source, 1, (t) => ({ spine_01: [60 * t, 0, 0], move: { pelvis: [0, 0, 3 * t] } }));
  const [made] = retarget(source, target, { clips: [clip], footLock: false }).clips;
  const apart = (frame) =>
    vec3.distance(...['body mesh', 'head'].map((name) => jointAt(target, made, frame, name).position));
  expect(apart(30)).toBeCloseTo(apart(0), 3);
});
