import { readBvh } from '@ossein/bvh';
import {
  BVH_SPACE,
  changeSpace,
  createModel,
  GLTF_SPACE,
  guessSpace,
  isAbsurdSize,
  MD5_SPACE,
  modelHeight,
  scaleModel,
  spaceWarnings,
} from '@ossein/core';
import { exportModel, openFiles } from '@ossein/io';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import { corpusFiles, describeCorpus, jointPositions, readCase, readCorpus } from '@ossein/testing';
import { expect, test } from 'vitest';
import { armModel, skeletonOf } from '../rigs';
import { excerpt, turning, without } from './variants';

const bvh = (name, options = {}) => readBvh(readCase(`${name}.bvh`), options).model;
const meters = (model) => modelHeight(model) * model.space.metersPerUnit;
const messages = (model) => spaceWarnings(model).map(({ code, message }) => `${code}: ${message}`);

/** Where a joint is in the first frame, in glTF's axes and metres. */
function converted(model, name) {
  const { skeleton, clips } = changeSpace(model, GLTF_SPACE);
  const joint = skeleton.names.indexOf(name);
  return [...jointPositions(skeleton, clips[0], 0)]
    .slice(joint * 3, joint * 3 + 3)
    .map((x) => Number(x.toFixed(2)) + 0);
}

test('an MD5 figure in metres is read so, as a mesh and as an animation', () => {
  const mesh = readMd5Mesh(readCase('04-md5-metres/man.md5mesh')).model;
  expect(meters(mesh)).toBeCloseTo(1.62, 2);
  expect(readMd5Anim(readCase('04-md5-metres/man.md5anim')).model.space).toEqual(mesh.space);
  expect(messages(mesh)).toEqual([]);
});

test('in inches, a giant, an imp, a pair of arms and a prop of any size stay as they are', () => {
  const man = readMd5Mesh(readCase('04-md5-metres/man.md5mesh')).model;
  const arms = without(
    man,
    ['LeftUpLeg', 'RightUpLeg'].map((name) => man.skeleton.names.indexOf(name)),
  );
  const models = [
    scaleModel(man, 150),
    scaleModel(man, 15),
    scaleModel(arms, 8),
    scaleModel(armModel, 0.5),
    scaleModel(armModel, 20),
  ];
  expect(models.map((model) => guessSpace(model, MD5_SPACE).metersPerUnit)).toEqual(models.map(() => 0.0254));
});

test('one hierarchy has one unit and one height in any pose', () => {
  const [stand, reach] = ['stand', 'reach'].map((name) => bvh(`05-unit-per-clip/${name}`));
  expect(reach.space).toEqual(stand.space);
  expect(modelHeight(reach)).toBe(modelHeight(stand));
  expect(converted(reach, 'Hips')).toEqual([0, 0.93, 0]);
});

test('an upside-down capture is stood up, with a warning', () => {
  const model = bvh('06-up-guess/upside_down');
  expect(model.space).toMatchObject({ up: '-y', metersPerUnit: 0.01 });
  expect(meters(model)).toBeCloseTo(1.74, 2);
  expect(messages(model)[0]).toMatch(/^space-in-doubt: .*-y was chosen.*--source-up/);
});

test('a swimmer stays prone', () => {
  const model = bvh('06-up-guess/swim');
  expect([converted(model, 'Hips'), converted(model, 'Head')]).toEqual([
    [0, 0.95, 0],
    [0, 1, 0.62],
  ]);
});

test('a capture with no legs is in centimetres', () => {
  const model = bvh('07-upper-body/torso');
  expect(['Hips', 'Head', 'LeftHand'].map((name) => converted(model, name))).toEqual([
    [0, 0.95, 0],
    [0, 1.57, 0],
    [0.71, 1.42, 0],
  ]);
  expect(messages(model)).toEqual([]);
});

test('a capture of one hand is no figure, and stays in centimetres', () => {
  const finger = (n) => [0, 1, 2].map((i) => ['', i ? n * 3 + i : 0, i ? [3, 0, 0] : [9, 0, 2 * n - 4]]);
  const skeleton = skeletonOf([['', -1, [0, 0, 0]], ...[0, 1, 2, 3, 4].flatMap(finger)]);
  const hand = createModel({ skeleton, space: BVH_SPACE });
  expect(guessSpace(hand, BVH_SPACE)).toMatchObject(BVH_SPACE);
});

test('root channels that are offsets get a warning, which the option that it names settles', async () => {
  const warningsOf = async (options) =>
    (await exportModel(bvh('12-root-deltas/deltas', options), 'x.glb')).warnings.filter(
      ({ code }) => code !== 'space-guessed',
    );
  expect(await warningsOf({})).toMatchObject([
    { code: 'space-in-doubt', message: expect.stringMatching(/0\.97 m under.*--root-positions add/) },
  ]);
  expect(await warningsOf({ rootPositions: 'add' })).toEqual([]);
  expect(converted(bvh('12-root-deltas/deltas', { rootPositions: 'add' }), 'LeftToe')[1]).toBe(0);
});

test('a capture that stands in mid-air is said to', () => {
  const raised = excerpt(bvh('12-root-deltas/deltas'), 0, 2, turning([0, 0, 0], [0, 157, 0]));
  expect(messages(raised)).toEqual([expect.stringMatching(/^off-floor: .*0\.60 m above/)]);
});

test('a doubt is dropped once the property is stated', () => {
  const model = bvh('06-up-guess/swim');
  expect(messages(model)).toHaveLength(1);
  expect(messages({ ...model, space: { ...model.space, guessed: ['forward'] } })).toEqual([]);
});

test('declared roles outrank names and toes', () => {
  const { skeleton } = bvh('05-unit-per-clip/stand');
  const roles = {
    leftLowerLeg: skeleton.names.indexOf('RightLeg'),
    rightLowerLeg: skeleton.names.indexOf('LeftLeg'),
  };
  expect(
    guessSpace(createModel({ skeleton: { ...skeleton, roles }, space: GLTF_SPACE }), GLTF_SPACE).forward,
  ).toBe('-z');
});

test('a stated unit is absurd only for a figure', () => {
  const stated = (model, metersPerUnit) =>
    isAbsurdSize({ ...model, space: { ...GLTF_SPACE, metersPerUnit } });
  expect([1e-4, 0.01, 0.0254, 1].map((unit) => stated(bvh('06-up-guess/swim'), unit))).toEqual([
    true,
    false,
    false,
    true,
  ]);
  expect(stated(armModel, 1e-4)).toBe(false);
});

describeCorpus('MD5 spaces', () => {
  const open = async (folder, pattern = /\.md5(mesh|anim)$/) => {
    const files = corpusFiles(folder, pattern).map((path) => ({ path, bytes: readCorpus(path) }));
    return (await openFiles(files, { textures: false })).characters[0].model;
  };

  test.each([
    ['hellknight', '+z', '+x'],
    ['human', '+z', '+x'],
    ['blade', '+y', '+z'],
  ])('%s stands as its animations do, whether they are read alone or with it', async (name, up, forward) => {
    const { space } = await open(`md5/${name}`);
    expect(space).toMatchObject({ up, forward });
    for (const path of corpusFiles(`md5/${name}`, /\.md5anim$/))
      expect(readMd5Anim(readCorpus(path)).model.space, path).toEqual(space);
    const [mesh] = corpusFiles(`md5/${name}`, /\.md5mesh$/);
    expect((await open(`md5/${name}`, /\.md5mesh$/)).space).toEqual(
      readMd5Mesh(readCorpus(mesh)).model.space,
    );
  });

  test.each(['bob', 'hellknight', 'lostsoul', 'flag', 'fish', 'boarman'])('%s is in inches', async (name) => {
    expect((await open(`md5/${name}`)).space.metersPerUnit).toBe(0.0254);
  });

  test('the Terasology skeleton is in metres', async () =>
    expect(meters(await open('more'))).toBeCloseTo(1.95, 2));
});
