import { NullEngine } from '@babylonjs/core/Engines/nullEngine.js';
import { Scene } from '@babylonjs/core/scene.js';
import { ReadBvh } from '@babylonjs/loaders/BVH/bvhLoader.js';
import { readBvh, writeBvh } from '@ossein/bvh';
import { BVH_SPACE, bakeClip, createModel, createPose } from '@ossein/core';
import { corpusFiles, describeCorpus, jointPositions, maxDifference, readCorpus } from '@ossein/testing';
import { quat } from 'gl-matrix';
import { AnimationMixer, Vector3 } from 'three';
import { BVHLoader } from 'three/examples/jsm/loaders/BVHLoader.js';
import { expect, test } from 'vitest';
import { awkwardModel, jointError } from '../../../text/test/models';
import { codes, textOf } from '../../../text/test/saved-forms';
import { BVH } from '../sample';

const ORDERS = ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX'];
const rowsOf = (written) =>
  textOf(written)
    .split(/Frame Time.*\n/)[1]
    .trim()
    .split('\n')
    .map((row) => row.split(' ').map(Number));

test('random models keep their joint positions', () => {
  for (let seed = 0; seed < 120; seed++) {
    const model = awkwardModel(seed);
    const written = writeBvh(model, { rotationOrder: ORDERS[Math.floor(seed / 7) % 6] });
    const copy = readBvh(written.bytes);
    expect(copy.warnings, `seed ${seed}`).toEqual([]);
    expect(jointError(model, copy.model), `seed ${seed}`).toBeLessThan(1e-5);
    if (model.scalesInMotion) expect(codes(written)).toContain('scale-dropped');
    else if (seed % 5 !== 2) expect(codes(written)).not.toContain('scale-dropped');
  }
});

test('the zero pose is the rest pose, and only joints that move have position channels', () => {
  const model = awkwardModel(11);
  const written = writeBvh(model);
  expect(textOf(written).match(/CHANNELS 6/g)).toHaveLength(2);
  const { skeleton } = readBvh(written.bytes).model;
  const zero = jointPositions(skeleton);
  const rest = jointPositions(model.skeleton);
  const expected = skeleton.names.flatMap((name) =>
    [0, 1, 2].map((axis) => rest[model.skeleton.names.indexOf(name) * 3 + axis] - rest[axis]),
  );
  expect(maxDifference(zero, expected)).toBeLessThan(1e-3);
});

test('keeps rotation orders and tips', () => {
  const { model } = readBvh(BVH);
  const { skeleton } = readBvh(writeBvh(model).bytes).model;
  expect(skeleton.rotationOrders).toEqual(model.skeleton.rotationOrders);
  expect(skeleton.tips[0]).toEqual({ joint: 2, offset: [0, 0, 1] });
});

test.each(ORDERS)('%s angles run on through gimbal lock and past whole turns', (order) => {
  const anglesAt = (frame) => [20, frame * 10, -35];
  const skeleton = { names: ['a'], parents: Int32Array.of(-1), rest: createPose(1), tips: [] };
  const clip = bakeClip(
    { name: '', frameRate: 30, frameCount: 80 },
    skeleton.rest,
    (frame, { rotations }) => {
      const q = quat.identity([]);
      for (const [i, angle] of anglesAt(frame).entries())
        quat[`rotate${order[i]}`](q, q, (angle * Math.PI) / 180);
      rotations.set(q);
    },
  );
  const rows = rowsOf(writeBvh(createModel({ skeleton, space: BVH_SPACE }), { clip, rotationOrder: order }));
  for (const [frame, row] of rows.entries())
    expect(maxDifference(row.slice(3), anglesAt(frame))).toBeLessThan(1e-3);
});

test('a joint that moves to near its parent is not read back as a delta', () => {
  const model = awkwardModel(0);
  model.clips[0].base.translations.fill(0.01, 9, 12);
  const written = writeBvh(model);
  expect(codes(written)).toContain('offsets-changed');
  expect(jointError(model, readBvh(written.bytes).model)).toBeLessThan(1e-5);
});

test('names cannot break the file', () => {
  const model = awkwardModel(0, 7);
  const skeleton = { ...model.skeleton, names: ['a b', 'a_b', '', 'a_b', '}\nMOTION{', '// 骨', '=1'] };
  const written = writeBvh({ ...model, skeleton });
  expect(codes(written)).toEqual(['names-changed']);
  expect(readBvh(written.bytes).model.skeleton.names.toSorted()).toEqual(
    ['a_b_2', 'a_b', 'joint2', 'a_b_3', '__MOTION_', '//_骨', '=1'].toSorted(),
  );
});

test('a model with no clip is written at rest', () => {
  const model = { ...awkwardModel(0), clips: [] };
  expect(rowsOf(writeBvh(model)).map((row) => row.slice(3))).toEqual([Array(36).fill(0)]);
});

test('three.js and Babylon.js put the joints where we do', () => {
  const model = awkwardModel(4);
  const text = textOf(writeBvh(model));
  const expected = jointPositions(model.skeleton, model.clips[0], 5);

  const { skeleton, clip } = new BVHLoader().parse(text);
  const mixer = new AnimationMixer(skeleton.bones[0]);
  mixer.clipAction(clip).play();
  mixer.setTime(5 / 30);
  const inThree = model.skeleton.names.flatMap((name) =>
    skeleton.getBoneByName(name).getWorldPosition(new Vector3()).toArray(),
  );
  expect(maxDifference(inThree, expected)).toBeLessThan(1e-5);

  const engine = new NullEngine();
  const babylon = ReadBvh(text, new Scene(engine), null, { loopMode: 1 });
  for (const bone of babylon.bones)
    for (const animation of bone.animations) bone[animation.targetProperty] = animation.getKeys()[5].value;
  babylon.computeAbsoluteMatrices(true);
  const inBabylon = model.skeleton.names.flatMap((name) =>
    babylon.bones[babylon.getBoneIndexByName(name)].getAbsoluteMatrix().getTranslation().asArray(),
  );
  engine.dispose();
  expect(maxDifference(inBabylon, expected)).toBeLessThan(1e-5);
});

describeCorpus('writeBvh', () => {
  test.each(corpusFiles('bvh', /\.bvh$/))('%s keeps its joints', (path) => {
    const { model } = readBvh(readCorpus(path));
    expect(jointError(model, readBvh(writeBvh(model).bytes).model)).toBeLessThan(1e-5);
  });
});
