import { changeSpace, createMaterial, createModel, MD5_SPACE, packInfluences } from '@ossein/core';
import { compareHumanoids } from '@ossein/retarget';
import { randomClip, randomSkeleton, seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { animate, CLASP, createFigure } from '../figures';

const figure = createFigure();
const motion = (poseAt, model = figure) => ({ model, clip: animate(model, 1, poseAt) });
const still = motion(() => ({}));
const [height] = compareHumanoids(still, still).heights;
const judge = (poseAt, source = still) => compareHumanoids(source, motion(poseAt)).measures;

test('a motion is its own equal in other axes and units', () => {
  const source = motion((t) => ({ ...CLASP, calf_l: [40 * t, 0, 0] }));
  const model = changeSpace({ ...figure, clips: [source.clip] }, MD5_SPACE);
  const { measures, heights } = compareHumanoids(source, { model, clip: model.clips[0] });
  expect(heights[1] * 0.0254).toBeCloseTo(heights[0], 4);
  for (const name of ['position', 'pose', 'palms', 'torso', 'pops'])
    expect(measures[name], name).toBeCloseTo(0, 4);
  expect(measures.kneeMean).toBeCloseTo(0, 1);
});

test('measures depth under the floor, height over it and sliding, in heights', () => {
  const moved = (offsetAt) => judge((t) => ({ move: { pelvis: offsetAt(t) } }));
  expect(moved((t) => [0, -0.2 * t, 0]).floor).toBeCloseTo(0.2 / height, 3);
  expect(moved(() => [0, 0.1, 0])).toMatchObject({ floor: 0, air: expect.closeTo(0.1 / height, 3) });
  expect(moved((t) => [0.3 * t, 0, 0.4 * t]).slide).toBeCloseTo(0.5 / height, 4);
  expect(moved((t) => [0, 0.01 * t, 0]).loop).toBeCloseTo(0.01 / height, 4);
});

test('a foot that the source does not plant may slide', () => {
  const gliding = (t) => ({ move: { pelvis: [0, 0, t] } });
  const { measures, byFrame } = compareHumanoids(motion(gliding), motion(gliding));
  expect(measures.slide).toBeUndefined();
  expect(byFrame.planted.left).not.toContain(1);
});

test('measures knees, and counts the frames in which one pops', () => {
  expect(judge(() => ({ calf_l: [20, 0, 0] }))).toMatchObject({
    kneeMean: expect.closeTo(10, 2),
    knee95: expect.closeTo(20, 2),
    pops: 0,
  });
  // One frame that is 4° off accelerates by 4°, 8° and 4°.
  expect(judge((t) => ({ calf_l: [t === 0.5 ? 4 : 0, 0, 0] })).pops).toBe(1);
});

test('measures palms only where the source joins them', () => {
  const reach = 0.55 + 0.045 * height;
  const apart = (degrees) => 0.36 + 2 * reach * Math.cos((degrees * Math.PI) / 180);
  const parallel = () => ({ upperarm_l: [0, -90, 0], upperarm_r: [0, 90, 0] });
  expect(
    judge(
      parallel,
      motion(() => CLASP),
    ).palms,
  ).toBeCloseTo((apart(90) - apart(104)) / height, 3);
  expect(judge(parallel).palms).toBeUndefined();
});

/** The torso measure of a still figure whose skin is a trunk, and some specks that each follow a joint. */
function depthAmong(corners, triangles, specks, joints) {
  const mesh = {
    name: 'trunk',
    positions: Float32Array.from([...corners, ...specks].flat()),
    indices: Uint32Array.from(triangles),
    influences: packInfluences(corners.length + specks.length, (vertex, add) =>
      add(figure.skeleton.names.indexOf(joints[vertex - corners.length] ?? 'pelvis'), 1),
    ),
    material: createMaterial('trunk'),
  };
  return compareHumanoids(still, { model: { ...figure, meshes: [mesh] }, clip: still.clip }).measures.torso;
}

test('measures the depth of a hand in the trunk, but not of a prop', () => {
  // A box for a trunk, 0.3 m deep, and a speck that is 0.04 m behind its front while the arm is at rest.
  const corners = [-0.2, 0.2].flatMap((x) => [0, 1.8].flatMap((y) => [-0.15, 0.15].map((z) => [x, y, z])));
  const quads = ['0132', '4675', '0451', '2376', '0264', '1573'].map((quad) => [...quad].map(Number));
  const triangles = quads.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);
  const specks = [
    [0.03, 1.2, 0.11],
    [0, 0, 0],
  ];
  expect(depthAmong(corners, triangles, specks, ['lowerarm_l', 'foot_l'])).toBeCloseTo(0.04 / 1.8, 4);
  expect(depthAmong(corners, triangles, specks, ['wrist_inner_l', 'foot_l'])).toBe(0);
});

test.each([0, 45, 135, 270, 315])(
  'measures the depth in a round shoulder at %i° about its axis',
  (degrees) => {
    // A drum of radius 0.15 m whose axis runs from back to front, and a speck that is 0.04 m inside its wall.
    const around = (turns, radius, z) => [
      radius * Math.cos(2 * Math.PI * turns),
      1.2 + radius * Math.sin(2 * Math.PI * turns),
      z,
    ];
    const sides = [...Array(90).keys()];
    const corners = sides.flatMap((side) => [-0.2, 0.2].map((z) => around(side / sides.length, 0.15, z)));
    const triangles = sides.flatMap((side) => {
      const [a, b] = [side * 2, ((side + 1) % sides.length) * 2];
      return [a, b, a + 1, b, b + 1, a + 1, 0, a, b, 1, a + 1, b + 1];
    });
    const specks = [around(degrees / 360, 0.11, 0.01), [0, 0, 0], [0, 1.8, 0]];
    expect(depthAmong(corners, triangles, specks, ['lowerarm_l', 'foot_l', 'head'])).toBeCloseTo(
      0.04 / 1.8,
      3,
    );
  },
);

test('refuses what is no biped', () => {
  const random = seededRandom(3);
  const skeleton = randomSkeleton(random, 5);
  const beast = {
    model: createModel({ skeleton, space: figure.space }),
    clip: randomClip(random, skeleton, 3),
  };
  expect(() => compareHumanoids(still, beast)).toThrow(/target is no biped/);
});
