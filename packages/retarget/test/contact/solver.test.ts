import { packInfluences } from '@ossein/core';
import { compareHumanoids, retarget } from '@ossein/retarget';
import { jointPositions, maxDifference } from '@ossein/testing';
import { quat } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { animate, CLASP, createFigure, jointAt } from '../figures';
import { degreesBetween } from '../person';

const figure = createFigure();
const stocky = createFigure({ legs: 0.7, stretch: { upperarm: 1.5, ball: 1.5 } });

function judged(clip, target, options = {}) {
  const { clips, warnings } = retarget(figure, target, { clips: [clip], ...options });
  const { measures } = compareHumanoids({ model: figure, clip }, { model: target, clip: clips[0] });
  return { ...measures, clip: clips[0], warnings };
}

/** Knees that bend by twice `degrees` over planted feet. */
function squat(degrees) {
  const [sin, cos] = [Math.sin, Math.cos].map((of) => of((degrees * Math.PI) / 180));
  // The thigh is (0, -0.42, 0.01) and the shin (0, -0.42, -0.03); they turn in opposite ways.
  const pelvis = [0, 0.84 * (cos - 1) - 0.04 * sin, 0.02 * (cos - 1)];
  const [thigh, calf] = [
    [-degrees, 0, 0],
    [2 * degrees, 0, 0],
  ];
  return {
    thigh_l: thigh,
    thigh_r: thigh,
    calf_l: calf,
    calf_r: calf,
    foot_l: thigh,
    foot_r: thigh,
    move: { pelvis },
  };
}
const bob = (t) => 20 - 15 * Math.cos(2 * Math.PI * t);
/** A squat on feet that creep forward and back, as a capture's do. */
const creep = (t) => {
  const pose = squat(bob(t));
  pose.move.pelvis[2] += 0.015 * Math.sin(2 * Math.PI * t);
  return pose;
};

describe('feet', () => {
  const clip = animate(figure, 2, creep);

  test('stay put without bending the knees, and a loop stays closed', () => {
    const { slide, knee95, pops, floor, air, loop, warnings } = judged(clip, stocky);
    expect(judged(clip, stocky, { footLock: false }).slide).toBeGreaterThan(0.02);
    expect(slide).toBeLessThan(0.002);
    expect(knee95).toBeLessThan(1);
    expect(Math.max(floor, air)).toBeLessThan(0.002);
    expect(loop).toBeLessThan(1e-5);
    expect([pops, warnings]).toEqual([0, []]);
  });

  test('stay put where a long clip is solved in pieces', () => {
    const long = animate(figure, 18, creep);
    const [made] = retarget(figure, stocky, { clips: [long] }).clips;
    const ankle = (frame) => jointAt(stocky, made, frame, 'foot_l').position;
    for (let frame = 440; frame < 490; frame++)
      expect(maxDifference(ankle(frame), ankle(frame + 1))).toBeLessThan(3e-4);
    expect(maxDifference(ankle(0), ankle(540))).toBeLessThan(1e-4);
  });
});

describe('at other rates', () => {
  test('feet stay put between sparse keys, which the result keeps', () => {
    const lunge = (t) => {
      return squat(25 - 25 * Math.cos(3 * Math.PI * t));
    };
    const clip = animate(figure, 2, lunge, 'sparse', 12);
    const { slide, floor, clip: made } = judged(clip, stocky);
    expect([made.frameRate, made.frameCount]).toEqual([12, 25]);
    expect(slide).toBeLessThan(0.004);
    expect(floor).toBeLessThan(0.003);
  });

  test('poses that are a minute apart are each solved by themselves', () => {
    const clip = animate(figure, 6000, (t) => squat(t % 120 ? 45 : 0), 'poses', 1 / 60);
    const [made] = retarget(figure, stocky, { clips: [clip] }).clips;
    expect(made.frameCount).toBe(101);
    const [standing, squatting] = [50, 51].map((frame) => jointAt(stocky, made, frame, 'foot_l').position[1]);
    expect(squatting).toBeCloseTo(standing, 2);
  });

  test('a fine capture keeps all its frames, and its feet stay put in each', () => {
    const clip = animate(figure, 1.01, creep, 'fine', 100);
    const { clip: made } = judged(clip, stocky);
    expect([made.frameRate, made.frameCount]).toEqual([100, 102]);
    const ankle = (frame) => jointAt(stocky, made, frame, 'foot_l').position;
    for (let frame = 1; frame < 102; frame++)
      expect(maxDifference(ankle(0), ankle(frame))).toBeLessThan(0.002);
  });

  test("the frames after a fine capture's opening T-pose take none of its correction", () => {
    const hanging = { ...squat(40), upperarm_l: [0, 0, -93], upperarm_r: [0, 0, 93] };
    const sunk = { move: { pelvis: [0, -0.3, 1] } };
    const clip = animate(figure, 1, (t) => (t === 0 ? sunk : hanging), 'cut', 120);
    const { clip: made } = judged(clip, stocky);
    const ankle = (frame) => jointAt(stocky, made, frame, 'foot_l').position;
    expect(maxDifference(ankle(1), ankle(4))).toBeLessThan(0.002);
  });

  test('a glitch between two shown frames is not fought with the whole body', () => {
    const glitch = (t) => {
      const pose = squat(30);
      return Math.round(t * 120) % 8 === 2 ? { ...pose, calf_l: [75, 0, 0], calf_r: [75, 0, 0] } : pose;
    };
    const { clip: made } = judged(animate(figure, 1, glitch, 'glitch', 120), stocky);
    const thigh = jointAt(stocky, made, 60, 'thigh_l').rotation;
    expect(degreesBetween(thigh, quat.fromEuler([], -30, 0, 0))).toBeLessThan(1);
  });
});

test('a loop whose wrist ends a little otherwise is no wider on longer fingers', () => {
  const clip = animate(figure, 1, (t) => ({ ...squat(bob(t)), hand_l: [0, 0, 5.5 * t] }));
  const clawed = createFigure({ stretch: { middle_02: 4, middle_03: 4 } });
  expect(judged(clip, clawed, { footLock: false }).loop).toBeGreaterThan(0.003);
  expect(judged(clip, clawed).loop).toBe(0);
});

describe('hands', () => {
  const clip = animate(figure, 0.5, () => CLASP);

  test('meet on wider shoulders, unless only the feet are kept', () => {
    expect(judged(clip, stocky).palms).toBeLessThan(0.003);
    expect(judged(clip, stocky, { contacts: false }).palms).toBeGreaterThan(0.05);
  });

  test('that cannot meet are warned of, with the size', () => {
    const stubby = createFigure({ stretch: { upperarm: 4, lowerarm: 0.3, hand: 0.3 } });
    const { palms, pops, warnings } = judged(clip, stubby);
    const [warning] = warnings.filter(({ code }) => code === 'contact-unmet');
    expect(palms).toBeGreaterThan(0.03);
    expect(Number(/stay ([\d.]+)% of its height too far apart/.exec(warning.message)[1])).toBeCloseTo(
      palms * 100,
      0,
    );
    expect(pops).toBe(0);
  });

  test('that would hang through the floor go out to their own sides', () => {
    const crouch = { ...squat(68), upperarm_l: [0, 0, -88], upperarm_r: [0, 0, 88] };
    const ape = createFigure({ stretch: { lowerarm: 1.8, hand: 1.8 } });
    const {
      floor,
      torso,
      clip: made,
    } = judged(
      animate(figure, 0.5, () => crouch),
      ape,
    );
    const [left, right] = ['hand_l', 'hand_r'].map((name) => jointAt(ape, made, 7, name).position[0]);
    expect(Math.max(floor, torso)).toBeLessThan(0.005);
    expect(Math.min(left, -right)).toBeGreaterThan(0.4);
  });

  test('are not lifted by a staff that is part of the same mesh', () => {
    const [body] = figure.meshes;
    const count = body.positions.length / 3;
    const [x, y, z] = jointAt(
      figure,
      animate(figure, 0, () => ({})),
      0,
      'hand_l',
    ).position;
    const armed = {
      ...body,
      positions: Float32Array.of(...body.positions, x, y, z, x, y, z + 0.02, x, y - 2, z),
      indices: Uint32Array.of(...body.indices, count, count + 1, count + 2),
      influences: packInfluences(count + 3, (vertex, add) =>
        add(vertex < count ? body.influences.joints[vertex] : figure.skeleton.names.indexOf('hand_l'), 1),
      ),
    };
    const target = { ...figure, meshes: [armed] };
    const source = createFigure({ legs: 0.9 });
    const [made] = retarget(source, target, { clips: [animate(source, 0.3, () => ({}))] }).clips;
    expect(maxDifference(jointAt(target, made, 4, 'hand_l').position, [x, y, z])).toBeLessThan(0.02);
  });

  test('stay out of a trunk that their shoulders are nearer to', () => {
    const hanging = animate(figure, 0.5, () => ({ upperarm_l: [0, 0, -93], upperarm_r: [0, 0, 93] }));
    const narrow = createFigure({ stretch: { upperarm: 0.55 } });
    expect(judged(hanging, narrow, { contacts: false }).torso).toBeGreaterThan(0.02);
    expect(judged(hanging, narrow).torso).toBeLessThan(0.008);
  });
});

test('a headstand rests on the floor, though short legs would scale it under', () => {
  const clip = animate(figure, 0.5, () => ({ pelvis: [180, 0, 0], move: { pelvis: [0, -0.12, 0] } }));
  const source = { ...figure, clips: [animate(figure, 1, () => ({})), animate(figure, 1, () => ({})), clip] };
  const dwarf = createFigure({ legs: 0.5 });
  const [plain, solved] = [false, true].map((footLock) => {
    const [made] = retarget(source, dwarf, { clips: [clip], footLock }).clips;
    return compareHumanoids({ model: source, clip }, { model: dwarf, clip: made }).measures;
  });
  expect(plain.floor).toBeGreaterThan(0.1);
  expect(Math.max(solved.floor, solved.air)).toBeLessThan(0.005);
});

test.each([
  ['a jump', 0.5],
  ['a swim', -0.9],
])('%s keeps its height beside the other clips, and its pose', (_, rise) => {
  const pose = { ...squat(30), move: { pelvis: [0, rise, 0] } };
  const clips = [
    animate(figure, 2, () => ({})),
    animate(figure, 0.5, () => pose),
    animate(figure, 2, () => ({})),
  ];
  const twin = createFigure({ stretch: { upperarm: 1.1 } });
  const [, made] = retarget({ ...figure, clips }, twin).clips;
  for (const name of ['pelvis', 'calf_l', 'foot_r']) {
    const [wanted, got] = [jointAt(figure, clips[1], 7, name), jointAt(twin, made, 7, name)];
    expect(maxDifference(got.position, wanted.position)).toBeLessThan(0.002);
    expect(degreesBetween(got.rotation, wanted.rotation)).toBeLessThan(0.2);
  }
});

test('a clip on its own character, or from its bare skeleton, stays as it is', () => {
  const clip = animate(figure, 1, (t) => ({ ...creep(t), upperarm_l: [0, 0, -110] }));
  for (const source of [createFigure(), { ...figure, meshes: [] }]) {
    const [made] = retarget(source, figure, { clips: [clip] }).clips;
    expect(jointPositions(figure.skeleton, made, 11)).toEqual(jointPositions(figure.skeleton, clip, 11));
  }
});

test("a bare skeleton's clip that sinks its own character is warned of, with the size", () => {
  const clips = [0, -0.09].map((y) =>
    animate(figure, 0.5, () => ({ move: { pelvis: [0, y, 0] } }), `at ${y}`),
  );
  const { warnings } = retarget({ ...figure, meshes: [], clips }, figure);
  expect(warnings.map(({ code }) => code)).toEqual(['contact-unmet']);
  expect(Number(/"at -0.09".* ([\d.]+)% of its height under/.exec(warnings[0].message)[1])).toBeCloseTo(5, 0);
});
