import { readFbx } from '@ossein/fbx';
import { seededRandom } from '@ossein/testing';
import { Euler, MathUtils, Matrix4, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { keys, properties, SceneText } from '../scenes';
import { codesOf, near, pose } from './helpers';

const move = (xyz) => new Matrix4().makeTranslation(...xyz);
const stretch = (xyz) => new Matrix4().makeScale(...xyz);
/** three.js names the axes in the order that they multiply, which is the reverse of FBX's. */
const turn = (degrees, order = 'XYZ') =>
  new Matrix4().makeRotationFromEuler(
    new Euler(...degrees.map(MathUtils.degToRad), [...order].reverse().join('')),
  );
const product = (...matrices) => matrices.reduce((all, next) => all.multiply(next), new Matrix4());
const triangleUnder = (matrix) =>
  near([0, 1, 2].flatMap((axis) => new Vector3().setComponent(axis, 1).applyMatrix4(matrix).toArray()));

test.each(['XYZ', 'XZY', 'YZX', 'YXZ', 'ZXY', 'ZYX'].map((order, index) => [order, index]))(
  'the whole chain, in the order %s, is the product of its matrices',
  (order, RotationOrder) => {
    const random = seededRandom(RotationOrder + 1);
    const some = (size, least = -size) => [0, 0, 0].map(() => least + random() * (size - least));
    const [T, RotationOffset, RotationPivot, ScalingOffset, ScalingPivot, GeometricTranslation] = Array.from(
      { length: 6 },
      () => some(1),
    );
    const [R, PreRotation, PostRotation, GeometricRotation] = Array.from({ length: 4 }, () => some(400));
    const [S, GeometricScaling] = [some(2, 0.5), some(2, 0.5)];
    const scene = new SceneText();
    const list = {
      T,
      R,
      S,
      RotationOrder,
      RotationOffset,
      RotationPivot,
      ScalingOffset,
      ScalingPivot,
      PreRotation,
      PostRotation,
    };
    const node = scene.node(
      'a',
      { ...list, GeometricTranslation, GeometricRotation, GeometricScaling },
      0,
      'Mesh',
    );
    scene.geometry(node);
    scene.node('b', { T: [1, 0, 0] }, node, 'Null');

    const local = product(
      ...[move(T), move(RotationOffset), move(RotationPivot), turn(PreRotation), turn(R, order)],
      ...[turn(PostRotation).invert(), move(RotationPivot).invert(), move(ScalingOffset)],
      ...[move(ScalingPivot), stretch(S), move(ScalingPivot).invert()],
    );
    const { joints, vertices } = pose(scene);
    expect(joints.b).toEqual(near(new Vector3(1, 0, 0).applyMatrix4(local).toArray()));
    const geometric = product(move(GeometricTranslation), turn(GeometricRotation), stretch(GeometricScaling));
    expect([...vertices[0]]).toEqual(triangleUnder(product(local, geometric)));
  },
);

test.each([
  ['the node turns it off', { RotationActive: 0 }, {}],
  ['the template turns it off', {}, { RotationActive: 0 }],
  ['it is only for limits', { RotationActive: 1, RotationSpaceForLimitOnly: 1 }, {}],
])('pre-rotation and order do not count where %s', (_, own, template) => {
  const scene = new SceneText();
  scene.definitions = `ObjectType: "Model" {\nPropertyTemplate: "FbxNode" {\n${properties(template)}}\n}\n`;
  const node = scene.node('a', { R: [90, 0, 90], RotationOrder: 5, PreRotation: [0, 45, 0], ...own });
  scene.node('b', { T: [0, 1, 0] }, node);
  expect(pose(scene).joints.b).toEqual(near([0, 0, 1]));
});

test('turning about a pivot moves the node', () => {
  const scene = new SceneText();
  const node = scene.node('a', { RotationPivot: [2, 0, 0] });
  scene.animate(scene.layer(scene.stack('turn', 0, 1)), node, 'Lcl Rotation', {
    Z: keys([
      [0, 0],
      [1, 180],
    ]),
  });
  expect(pose(scene, 0.5).joints.a).toEqual(near([2, -2, 0]));
});

describe('inherit types', () => {
  const scales = { even: [2, 2, 2], uneven: [2, 3, 0.5], mirrored: [-1, 1, 1], zero: [0, 0, 0] };
  const chains = [0, 1, 2].flatMap((first) => [0, 1, 2].map((second) => [first, second]));

  test.each(Object.keys(scales))(
    'every chain follows the definition under a scale that becomes %s',
    (kind) => {
      for (const types of chains) {
        const links = [
          { T: [1, 0, 0], R: [0, 0, 30], S: scales[kind], InheritType: 1 },
          { T: [1, 2, 0], R: [20, 0, 50], S: [1.5, 1.5, 1.5], InheritType: types[0] },
          { T: [0, 1, 1], R: [0, 70, 0], S: [1, 2, 1], InheritType: types[1] },
        ];
        const scene = new SceneText();
        const ids = [];
        for (const [i, link] of links.entries())
          ids.push(scene.node(`n${i}`, i ? link : { ...link, S: undefined }, ids.at(-1)));
        scene.geometry(ids[2]);
        const [X, Y, Z] = scales[kind].map((scale) =>
          keys([
            [0, 1],
            [1, scale],
          ]),
        );
        scene.animate(scene.layer(scene.stack('grow', 0, 1)), ids[0], 'Lcl Scaling', { X, Y, Z });

        const times = (a, b) => a.map((value, axis) => value * b[axis]);
        let [unscaled, scale, received] = [new Matrix4(), [1, 1, 1], [1, 1, 1]];
        for (const { T, R, S, InheritType } of links) {
          const step = InheritType === 1 ? product(stretch(scale), move(T)) : move(times(T, scale));
          unscaled = product(unscaled, step, turn(R));
          received = [scale, [1, 1, 1], received][InheritType];
          scale = times(S, received);
        }
        const { joints, vertices } = pose(scene, 1);
        expect(joints.n2, `${types}`).toEqual(near(unscaled.elements.slice(12, 15)));
        expect([...vertices[0]], `${types}`).toEqual(triangleUnder(product(unscaled, stretch(scale))));
      }
    },
  );

  test('a helper joint is added only where no local scale would do', () => {
    const namesUnder = (S) => {
      const scene = new SceneText();
      scene.node('b', { InheritType: 2 }, scene.node('a', { S }));
      return pose(scene).model.skeleton.names;
    };
    expect(namesUnder(scales.even)).toEqual(['a', 'b']);
    expect(namesUnder(scales.uneven)).toEqual(['a', 'a_scale', 'b']);
  });
});

test('joints are the bones, what is above them and the sockets below; a still prop rides on its bone', () => {
  const scene = new SceneText();
  const hand = scene.node('mixamorig:Hand', { T: [5, 0, 0] }, scene.node('rig', {}, 0, 'Null'));
  scene.node('socket', {}, hand, 'Null');
  scene.geometry(scene.node('sword', { T: [0, 1, 0] }, hand, 'Mesh'));
  scene.node('marker', {}, 0, 'Null');
  scene.node('eye', {}, hand, 'Camera');
  const { model, vertices, dropped } = pose(scene);
  expect(model.skeleton.names).toEqual(['rig', 'mixamorig:Hand', 'socket']);
  expect([...vertices[0]]).toEqual(triangleUnder(move([5, 1, 0])));
  expect(dropped).toMatchObject([{ code: 'data-dropped', message: expect.stringContaining('cameras') }]);
});

test('axes and unit are as stated, and the numbers are left alone', () => {
  const scene = new SceneText();
  scene.settings = {
    UpAxis: 2,
    FrontAxis: 1,
    FrontAxisSign: -1,
    CoordAxis: 0,
    UnitScaleFactor: 2.53999996185303,
  };
  scene.node('a', { T: [1, 2, 3] });
  const result = pose(scene);
  expect(result.model.space).toMatchObject({
    up: '+z',
    forward: '-y',
    metersPerUnit: 0.0254,
    guessed: ['forward'],
  });
  expect([result.joints.a, result.warnings]).toEqual([[1, 2, 3], []]);

  scene.settings.FrontAxisSign = 1;
  expect(codesOf(pose(scene))).toEqual(['left-handed']);
  scene.settings = { UnitScaleFactor: 0 };
  expect(readFbx(`${scene}`).model.space.guessed).toEqual(expect.arrayContaining(['up', 'metersPerUnit']));
});
