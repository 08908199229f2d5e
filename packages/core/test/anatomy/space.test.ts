import { basename } from 'node:path';
import { readBvh } from '@ossein/bvh';
import {
  BVH_SPACE,
  changeSpace,
  computePalette,
  copyPose,
  createModel,
  GLTF_SPACE,
  guessSpace,
  localToModel,
  MD5_SPACE,
  skinPositions,
} from '@ossein/core';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import {
  corpusFiles,
  describeCorpus,
  jointPositions,
  maxDifference,
  randomClip,
  randomSkeleton,
  readCorpus,
  seededRandom,
} from '@ossein/testing';
import { expect, test } from 'vitest';
import { about, armModel, oneSecond, randomMesh, skeletonOf } from '../rigs';

test('glTF (x, y, z) in metres is MD5 (z, x, y) in inches, for joints and vertices', () => {
  const random = seededRandom(4);
  const skeleton = randomSkeleton(random, 8);
  const before = createModel({
    skeleton,
    space: GLTF_SPACE,
    meshes: [randomMesh(random, 8, 1)],
    clips: [randomClip(random, skeleton, 5)],
  });
  before.clips[0].base.scales.set([1, 2, 3]);
  const points = ({ skeleton, inverseBinds, meshes, clips }) => [
    ...jointPositions(skeleton, clips[0], 2.5),
    ...skinPositions(meshes[0], computePalette(localToModel(skeleton, clips[0].base), inverseBinds)),
  ];
  const expected = points(before).map((_, i, all) => all[i - (i % 3) + ((i + 2) % 3)] / 0.0254);
  expect(maxDifference(points(changeSpace(before, MD5_SPACE)), expected)).toBeLessThan(1e-4);
});

const leg = (side, x, first) => [
  [`${side}Thigh`, 0, [x, 0, 0]],
  [`${side}Shin`, first, [0, -0.45, 0]],
  [`${side}Foot`, first + 1, [0, -0.45, 0]],
  [`${side}Toe`, first + 2, [0, -0.05, 0.15]],
];
const figure = skeletonOf([
  ['Hips', -1, [0, 0.95, 0]],
  ...[0, 1, 2, 3, 4].map((i) => [`Spine${i}`, i, [0, 0.15, 0]]),
  ...leg('Left', 0.1, 6),
  ...leg('Right', -0.1, 10),
]);

test.each([
  BVH_SPACE,
  MD5_SPACE,
  { up: '+y', forward: '-z', metersPerUnit: 1 },
  { up: '+z', forward: '-y', metersPerUnit: 0.001 },
])('guesses %o, with names and without', (space) => {
  for (const names of [figure.names, figure.names.map(() => '')]) {
    const model = changeSpace(createModel({ skeleton: { ...figure, names }, space: GLTF_SPACE }), space);
    expect(guessSpace(model, BVH_SPACE)).toEqual({ ...space, guessed: ['up', 'forward', 'metersPerUnit'] });
  }
});

test.each([
  ['standing Z-up under a turned root', [0, 3, 0.95], '+z'],
  ['lying on a Y-up floor', [0, 0.15, 0], '+y'],
])('tells %s', (_, position, up) => {
  const clip = oneSecond((_, pose) => {
    pose.rotations.set(about(0, 90));
    pose.translations.set(position);
  }, figure);
  expect(guessSpace(createModel({ skeleton: figure, space: BVH_SPACE, clips: [clip] }), BVH_SPACE).up).toBe(
    up,
  );
});

test("keeps the format's axes for a skeleton without legs", () => {
  expect(guessSpace(armModel, MD5_SPACE)).toMatchObject({ up: '+z', forward: '+x' });
});

test('believes the toes where left and right are swapped', () => {
  const names = figure.names.map((name) =>
    name.replace(/Left|Right/, (side) => (side === 'Left' ? 'Right' : 'Left')),
  );
  expect(
    guessSpace(createModel({ skeleton: { ...figure, names }, space: GLTF_SPACE }), BVH_SPACE).forward,
  ).toBe('+z');
});

test.each([
  ['a rest pose along an axis decides', 0, '+z'],
  ['a rest pose that is turned askew yields to the motion', -40, '+x'],
])('facing: %s', (_, restDegrees, forward) => {
  const skeleton = { ...figure, rest: copyPose(figure.rest) };
  skeleton.rest.rotations.set(about(1, restDegrees));
  const clip = oneSecond((time, pose) => pose.rotations.set(about(1, 30 + time * 120)), skeleton);
  const model = createModel({ skeleton, space: BVH_SPACE, clips: [clip] });
  expect(guessSpace(model, BVH_SPACE).forward).toBe(forward);
});

describeCorpus('guessed space', () => {
  test('every BVH stands on its published up axis', () => {
    const zUp = corpusFiles('bvh', /\.bvh$/).filter(
      (path) => readBvh(readCorpus(path)).model.space.up !== '+y',
    );
    expect(
      zUp.map((path) => `${basename(path, '.bvh')} ${readBvh(readCorpus(path)).model.space.up}`),
    ).toEqual(
      [
        'animated_drawings_zombie',
        'biped_style_zup',
        'makehuman_tpose',
        'makehuman_walk',
        'mixed_rotation_orders',
        'video2bvh',
      ].map((name) => `${name} +z`),
    );
  });

  test.each([
    ['bob/Bob', '+z', '-y'],
    ['ingrid/ingrid_mesh', '+z', '-y'],
    ['tyrant/body', '+z', '+x'],
    ['tucson/body', '+y', '+z'],
  ])('%s is %s up and faces %s', (name, up, forward) => {
    expect(readMd5Mesh(readCorpus(`md5/${name}.md5mesh`)).model.space).toMatchObject({ up, forward });
  });

  test.each([
    ['hellknight/walk7', '+x'],
    ['ingrid/ingrid_walk', '-y'],
    ['stromar/s_forward', '+x'],
    ['stromar/s_dying1', '+x'],
  ])("%s faces %s on its own, as its model's other clips do", (name, forward) => {
    expect(readMd5Anim(readCorpus(`md5/${name}.md5anim`)).model.space.forward).toBe(forward);
  });
});
