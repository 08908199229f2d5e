import { readFbx } from '@ossein/fbx';
import { describe, expect, test } from 'vitest';
import { floatBits, keys, OLD_SCENE, SceneText, TICKS } from '../scenes';
import { codesOf, near, pose } from './helpers';

const [CONSTANT, CUBIC, TCB, USER] = [0x2, 0x108, 0x208, 0x408];

/** The values of a curve at some times, by way of a node that it moves along x. */
function valuesOf(curve, times, body = '', [start, stop] = [0, 4]) {
  const scene = new SceneText();
  scene.animate(
    scene.layer(scene.stack('take', start, stop)),
    scene.node('a'),
    'Lcl Translation',
    { X: curve },
    body,
  );
  return times.map((time) => pose(scene, time - start).joints.a[0]);
}

/** Halfway along a cubic span, by Hermite's formula. */
const halfway = (from, to, slopeOut, slopeIn, seconds) =>
  (from + to) / 2 + ((slopeOut - slopeIn) * seconds) / 8;

describe('curves', () => {
  const ramp = [
    [0, 0],
    [1, 6],
  ];
  test.each([
    ['linear', keys(ramp), [3, 6]],
    ['constant', keys(ramp, CONSTANT), [0, 6]],
    ['constant, from the next key', keys(ramp, CONSTANT | 0x100), [6, 6]],
    ['cubic, with stored slopes', keys(ramp, USER, [10, -6]), [halfway(0, 6, 10, -6, 1), 6]],
    [
      'cubic between equal values',
      keys(
        [
          [0, 1],
          [1, 1],
        ],
        USER,
        [8, 0],
      ),
      [2, 1],
    ],
  ])('%s', (_, curve, expected) => expect(valuesOf(curve, [0.5, 1])).toEqual(near(expected)));

  test('weighted handles bend time too', () => {
    // At the parameter 1/2, a Bézier is (a + 3b + 3c + d) / 8: here at time (3 × 0.8 + 3 × 0.8 + 1) / 8 of the span.
    const curve = keys(
      [
        [0, 0],
        [4, 8],
      ],
      USER | 0x300_0000,
      [1, 0, (2000 << 16) | 8000],
    );
    expect(valuesOf(curve, [2.9])).toEqual(near([(3 * 3.2 + 3 * 8 + 8) / 8]));
  });

  // The chords have slopes 1 and 4, and the slope between the outer keys is 3.
  const bend = [
    [0, 0],
    [1, 1],
    [3, 9],
  ];
  test.each([
    ['plain', CUBIC, [], 1, 2.5],
    ['time-independent', CUBIC | 0x2000, [], 1, 3],
    ['biased', CUBIC, [50, -50], 1, 3.25],
    ['without overshoot', CUBIC | 0x6000, [], 0, 3],
    ['tense', TCB, [0.5, 0, 0], 0.5, 1.25],
    ['leaning on the earlier chord', TCB, [0, 0, floatBits(1)], 0, 1],
  ])('computed tangents: %s', (_, flags, data, first, middle) =>
    expect(valuesOf(keys(bend, flags, data), [0.5])).toEqual(near([halfway(0, 1, first, middle, 1)])),
  );

  test('automatic tangents flatten at a peak, beside an equal key, and before they overshoot', () => {
    const halfwayTo = (next, flags) =>
      valuesOf(
        keys(
          [
            [0, 0],
            [1, 6],
            [2, next],
          ],
          flags,
        ),
        [0.5],
      );
    expect(halfwayTo(4, CUBIC | 0x6000)).toEqual(near([3]));
    expect(halfwayTo(6, CUBIC | 0x1000)).toEqual(near([halfway(0, 6, 6, 0, 1)]));
    expect(halfwayTo(6.5, CUBIC | 0x6000)).toEqual(near([halfway(0, 6, 0, 1.5, 1)]));
  });

  test.each([
    ['C', -1, [10, 10, 20, 20]],
    ['K', -1, [-2, 8, 22, 32]],
    ['R', -1, [18, 18, 12, 12]],
    ['M', -1, [18, 12, 18, 12]],
    ['A', -1, [-2, 8, 22, 32]],
    ['A', 1, [0, 8, 22, 30]],
    ['M', 1, [20, 12, 18, 10]],
  ])('extrapolation %s, %i times', (type, count, expected) => {
    const body = ['Pre', 'Post'].map(
      (end) => `${end}-Extrapolation: {\nType: ${type}\nRepetition: ${count}\n}\n`,
    );
    expect(
      valuesOf(
        keys([
          [2, 10],
          [3, 20],
        ]),
        [0.8, 1.8, 3.2, 4.2],
        body.join(''),
        [0, 5],
      ),
    ).toEqual(near(expected));
  });

  test('angles are interpolated, so sparse keys keep their turns', () => {
    const scene = new SceneText();
    const node = scene.node('a');
    scene.node('b', { T: [1, 0, 0] }, node);
    scene.animate(scene.layer(scene.stack('spin', 0, 1)), node, 'Lcl Rotation', {
      Z: keys([
        [0, 0],
        [1, 900],
      ]),
    });
    expect(pose(scene, 0.5).joints.b).toEqual(near([0, 1, 0]));
  });

  test("a component takes its curve, else its curve node's value, else the node's", () => {
    const scene = new SceneText();
    const node = scene.node('a', { T: [1, 2, 3] });
    scene.animate(scene.layer(scene.stack('take', 0, 1)), node, 'Lcl Translation', {
      X: keys([[0, 7]]),
      Y: 8,
    });
    const { joints, model } = pose(scene, 1);
    expect([joints.a, [...model.skeleton.rest.translations]]).toEqual([
      [7, 8, 3],
      [1, 2, 3],
    ]);
  });

  test('keys out of order are dropped, with a warning', () => {
    const scene = new SceneText();
    const curve = keys([
      [0, 0],
      [1, 4],
      [0.5, 99],
      [2, 0],
    ]);
    scene.animate(scene.layer(scene.stack('take', 0, 2)), scene.node('a'), 'Lcl Translation', { X: curve });
    const result = pose(scene, 1.5);
    expect([result.joints.a[0], codesOf(result)]).toEqual([2, ['invalid-key']]);
  });
});

describe('layers', () => {
  /** Where (1, 0, 0) of a node ends up, with one property set by two layers. */
  function layered(property, below, above, settings, weight) {
    const scene = new SceneText();
    const node = scene.node('a');
    scene.node('b', { T: [1, 0, 0] }, node);
    const stack = scene.stack('take', 0, 1);
    const [first, second] = [scene.layer(stack), scene.layer(stack, settings)];
    const still = (xyz) => Object.fromEntries(xyz.map((value, axis) => ['XYZ'[axis], keys([[0, value]])]));
    scene.animate(first, node, property, still(below));
    scene.animate(second, node, property, still(above));
    if (weight) scene.animate(second, second, 'Weight', { Weight: weight });
    return pose(scene, 0.5).joints.b;
  }

  test.each([
    ['adds', 'Lcl Translation', [2], [8], { Weight: 50 }, [7, 0, 0]],
    ['replaces', 'Lcl Translation', [2], [8], { Weight: 50, BlendMode: 1 }, [9, 0, 0]],
    ['mixes', 'Lcl Translation', [2], [8], { Weight: 50, BlendMode: 2 }, [6, 0, 0]],
    ['is muted', 'Lcl Translation', [2], [8], { Mute: 1 }, [3, 0, 0]],
    ['multiplies scales', 'Lcl Scaling', [2], [9], { Weight: 50 }, [6, 0, 0]],
    ['adds scales', 'Lcl Scaling', [2], [9], { Weight: 50, ScaleAccumulationMode: 1 }, [6.5, 0, 0]],
    ['composes rotations', 'Lcl Rotation', [90, 0, 0], [0, 0, 90], {}, [0, 0, 1]],
    ['adds angles', 'Lcl Rotation', [90, 0, 0], [0, 0, 90], { RotationAccumulationMode: 1 }, [0, 1, 0]],
    ['mixes rotations', 'Lcl Rotation', [0, 0, 170], [0, 0, -170], { Weight: 50, BlendMode: 2 }, [-1, 0, 0]],
  ])('a later one %s', (_, property, below, above, settings, expected) =>
    expect(layered(property, below, above, settings)).toEqual(near(expected)),
  );

  test('its weight may be animated', () =>
    expect(
      layered(
        'Lcl Translation',
        [2],
        [8],
        {},
        keys([
          [0, 0],
          [1, 50],
        ]),
      ),
    ).toEqual(near([5, 0, 0])));
});

describe('takes', () => {
  function sceneOf(...takes) {
    const scene = new SceneText();
    const node = scene.node('a');
    for (const [name, start, stop, curve] of takes) {
      const layer = scene.layer(scene.stack(name, start, stop));
      if (curve) scene.animate(layer, node, 'Lcl Translation', { X: curve });
    }
    return scene;
  }
  const ramp = keys([
    [1, 0],
    [4, 3],
  ]);
  const namesOf = (scene) =>
    readFbx(`${scene}`, { file: 'moves/Big Jump.fbx' }).model.clips.map(({ name }) => name);

  test('an empty one is skipped, and a lone one with a stock name is named after its file', () => {
    expect(namesOf(sceneOf(['Take 001', 0, 1], ['mixamo.com', 0, 1, ramp]))).toEqual(['Big Jump']);
    expect(namesOf(sceneOf(['Take 001', 0, 1, ramp]))).toEqual(['Big Jump']);
    expect(namesOf(sceneOf(['Take 001', 0, 1, ramp], ['run', 0, 1, ramp]))).toEqual(['Take 001', 'run']);
    expect(namesOf(sceneOf(['run', 0, 1, ramp]))).toEqual(['run']);
  });

  test('a clip starts where its take does, or with its keys if the take has no range', () => {
    const stated = pose(sceneOf(['cut', 2, 3, ramp]));
    expect([stated.joints.a[0], stated.model.clips[0].frameCount]).toEqual([1, 31]);
    expect(pose(sceneOf(['whole', 0, 0, ramp])).model.clips[0].frameCount).toBe(91);
  });

  test.each([
    [{ TimeMode: 11 }, 24],
    [{ TimeMode: 8 }, 30_000 / 1001],
    [{ TimeMode: 14, CustomFrameRate: 12.5 }, 12.5],
  ])('%o is %d frames a second', (settings, rate) => {
    const scene = Object.assign(sceneOf(['take', 0, 1, ramp]), { settings });
    expect(pose(scene).model.clips[0].frameRate).toBe(rate);
  });

  test.each([
    [0, TICKS / 141_120_000],
    [127, 1],
  ])('TCDefinition %i chooses the tick', (definition, seconds) => {
    const scene = sceneOf(['take', 0, 1, ramp]);
    scene.header = `FBXHeaderVersion: 1004\nOtherFlags: {\nTCDefinition: ${definition}\n}\n`;
    expect(pose(scene).model.clips[0].frameCount).toBe(Math.round(seconds * 30) + 1);
  });

  test('a turn that falls between frames is reported, and a higher rate keeps it', () => {
    const scene = new SceneText();
    const flick = keys([
      [0, 0],
      [1 / 60, 20],
      [1 / 30, 0],
    ]);
    scene.animate(scene.layer(scene.stack('flick', 0, 1)), scene.node('a'), 'Lcl Rotation', { X: flick });
    expect(pose(scene).warnings).toMatchObject([
      { code: 'resampled', message: expect.stringContaining('20°') },
    ]);
    const { model, warnings } = readFbx(`${scene}`, { frameRate: 60 });
    expect([model.clips[0].rotations.values[4], warnings]).toEqual([
      expect.closeTo(Math.sin(Math.PI / 18)),
      [],
    ]);
  });
});

test('version 6100 has its keys, shapes and textures in other places', () => {
  const { model, joints, vertices, externalTextures, warnings } = pose(OLD_SCENE, 0.25);
  expect(model.clips).toMatchObject([{ name: 'gust', frameRate: 24, frameCount: 25 }]);
  // x eases from 0 to 8 as 3t² - 2t³. The shape's handles lie along its chord, so it is a quarter on.
  expect(joints.bone).toEqual(near([1.25, 3, 2]));
  expect([...vertices[0].subarray(0, 3)]).toEqual(near([2.25, 1, 3]));
  expect(pose(OLD_SCENE, 0.75).joints.bone[2]).toBe(2);
  expect([model.skeleton.morphs, [...model.skeleton.rest.weights]]).toEqual([['billow'], [0.5]]);
  expect(externalTextures).toMatchObject([{ slot: 'colorTexture', path: 'C:/art/canvas.tga' }]);
  expect(warnings).toEqual([]);
});
