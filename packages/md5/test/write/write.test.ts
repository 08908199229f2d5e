import { dirname, join } from 'node:path';
import {
  bakeClip,
  bindClip,
  copyPose,
  createMaterial,
  invertTransforms,
  localToModel,
  packInfluences,
} from '@ossein/core';
import { readMd5Anim, readMd5Mesh, writeMd5Anim, writeMd5Mesh } from '@ossein/md5';
import {
  corpusFiles,
  describeCorpus,
  maxDifference,
  randomRotation,
  readCorpus,
  readExpected,
  seededRandom,
} from '@ossein/testing';
import { expect, test } from 'vitest';
import { awkwardModel, jointError } from '../../../text/test/models';
import { codes, textOf } from '../../../text/test/saved-forms';
import { loadAnim, loadMesh } from '../engine';
import { skinned } from '../helpers';
import { MD5_MESH, MD5_MESH_11 } from '../samples';

/** With 12 vertices of up to six influences. */
function skinnedModel(seed, jointCount = 12) {
  const model = awkwardModel(seed, jointCount);
  const random = seededRandom(seed);
  const scale = model.skeleton.rest.scales[0];
  const influences = packInfluences(12, (vertex, add) => {
    for (let i = 0; i <= vertex % 6; i++) add((vertex + i) % jointCount, 1 / (1 + (vertex % 6)));
  });
  const mesh = {
    positions: Float32Array.from({ length: 36 }, () => random() * scale),
    uvs: Float32Array.from({ length: 24 }, random),
    indices: Uint32Array.from({ length: 12 }, (_, i) => i),
    influences,
    material: createMaterial('skin'),
  };
  return { ...model, meshes: [mesh] };
}

/** Writes both files, has the engine load them, and reads them back as one model. */
function roundTrip(model) {
  const [mesh, anim] = [writeMd5Mesh(model), writeMd5Anim(model)];
  const loaded = loadAnim(textOf(anim));
  expect(loaded.joints).toEqual(loadMesh(textOf(mesh)).joints);
  const copy = { ...readMd5Mesh(mesh.bytes).model, clips: readMd5Anim(anim.bytes).model.clips };
  return { ...loaded, copy, warnings: [...mesh.warnings, ...anim.warnings] };
}

const verticesAt = (model, frame) => skinned(model, model.clips[0], frame).flatMap((mesh) => [...mesh]);
const reach = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function expectSameSkin(model, { copy, bounds }, frame) {
  const expected = verticesAt(model, frame);
  expect(maxDifference(verticesAt(copy, frame), expected)).toBeLessThan(2e-5 * reach(expected));
  for (const axis of [0, 1, 2]) {
    const along = expected.filter((_, i) => i % 3 === axis);
    const gaps = [Math.min(...along) - bounds[frame][axis], bounds[frame][axis + 3] - Math.max(...along)];
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...gaps)).toBeLessThan(1e-3 * reach(expected));
  }
}

test('random models keep their joints, and their skin unless a loss is told', () => {
  for (let seed = 0; seed < 120; seed++) {
    const model = skinnedModel(seed);
    const result = roundTrip(model);
    expect(jointError(model, result.copy), `seed ${seed}`).toBeLessThan(1e-5);
    const loss = result.warnings.find(({ code }) => code === 'scale-dropped');
    expect(Boolean(loss), `seed ${seed}`).toBe(model.scalesInMotion || seed % 5 === 2);
    if (!loss) expectSameSkin(model, result, 7);
    else {
      const told = Number(/up to (\S+) units/.exec(loss.message)[1]);
      const errors = [0, 1, 2, 3, 4, 5, 6, 7].map((f) =>
        maxDifference(verticesAt(result.copy, f), verticesAt(model, f)),
      );
      expect(Math.max(...errors) / told).toSatisfy((ratio) => ratio > 0.5 && ratio < 1.06);
    }
  }
});

test('keeps UVs and winding', () => {
  const model = skinnedModel(0);
  const [mesh] = roundTrip(model).copy.meshes;
  expect(mesh.indices).toEqual(model.meshes[0].indices);
  expect(maxDifference(mesh.uvs, model.meshes[0].uvs)).toBeLessThan(1e-7);
});

test('a rest pose unlike the bind pose gives way to it', () => {
  const model = skinnedModel(0);
  const bind = copyPose(model.skeleton.rest);
  bind.rotations.set(randomRotation(seededRandom(1)), 8);
  const rebound = { ...model, inverseBinds: invertTransforms(localToModel(model.skeleton, bind)) };
  const result = roundTrip(rebound);
  expect(codes(result)).toEqual(['rest-pose-dropped']);
  expect(result.copy.meshes[0].influences.positions).toBeUndefined();
  expect(maxDifference(result.copy.meshes[0].positions, model.meshes[0].positions)).toBeLessThan(1e-5);
  expectSameSkin(rebound, result, 7);
});

test('binds that make no pose of the skeleton give way to the rest pose', () => {
  const model = skinnedModel(0);
  model.inverseBinds[4 * 12 + 3] += 50;
  const result = roundTrip(model);
  expect(maxDifference(result.copy.meshes[0].positions, skinned(model)[0])).toBeLessThan(1e-4);
  expectSameSkin(model, result, 7);
});

test('turns through exactly half a circle keep their precision', () => {
  const model = awkwardModel(0);
  const clip = bakeClip(model.clips[0], model.skeleton.rest, (frame, { rotations }) => {
    const w = [0, 1e-6, -1e-5, 1e-4, -1e-3, 3e-3, 0.1, -0.3][frame];
    rotations.set([...[0.36, 0.48, 0.8].map((value) => value * Math.sqrt(1 - w * w)), w]);
  });
  const turned = { ...model, clips: [clip] };
  const result = roundTrip(turned);
  expect(result.width).toBe(3);
  expect(jointError(turned, result.copy)).toBeLessThan(1e-5);
});

test('frame rates become whole', () => {
  const model = awkwardModel(0);
  const shake = bakeClip(model.clips[0], model.skeleton.rest, (frame, { translations }) => {
    translations[0] = frame % 2;
  });
  const at = (frameRate) => writeMd5Anim(model, { clip: { ...shake, frameRate } });
  expect([loadAnim(textOf(at(1 / 0.008333))).frameRate, codes(at(1 / 0.008333))]).toEqual([120, []]);
  expect(loadAnim(textOf(at(3.5)))).toMatchObject({ frameRate: 4, frameCount: 9 });
  expect(at(3.5).warnings[0].message).toMatch(/from 3.5 to 4 fps, which moves joints by up to 0\.\d+ units/);
  expect(() => at(1e-4)).toThrow(/"clipBytes" limit/);
});

test('a still animation has a number in each frame, as assimp wants', () => {
  const { model } = readMd5Mesh(MD5_MESH);
  const { width, copy } = roundTrip(model);
  expect(width).toBe(1);
  expect(maxDifference(verticesAt(copy, 0), model.meshes[0].positions)).toBeLessThan(1e-5);
});

test('names cannot break the files', () => {
  const model = skinnedModel(0, 6);
  const skeleton = { ...model.skeleton, names: ['a"b', '}\n{', '', '', '// 骨\\', 'joint2'] };
  const meshes = [{ ...model.meshes[0], material: createMaterial('"\r') }];
  const { copy } = roundTrip({ ...model, skeleton, meshes });
  expect(copy.skeleton.names).toEqual(["a'b", '}_{', 'joint2_2', 'joint3', '// 骨\\', 'joint2']);
  expect(copy.meshes[0].material.name).toBe("'_");
});

test('an animation fits the untouched mesh, repeated names and all', () => {
  const text = MD5_MESH.replace('"upper arm"', '"root"').replace(' // root', '');
  expect(loadAnim(textOf(writeMd5Anim(readMd5Mesh(text).model))).joints).toEqual(loadMesh(text).joints);
});

test('warns of what an engine would refuse, and of colours', () => {
  expect(codes(writeMd5Mesh(awkwardModel(0, 256)))).toEqual(['too-many-joints']);
  const { model } = readMd5Mesh(MD5_MESH_11.replace('1 0.75', '1 0.25'));
  expect(codes(writeMd5Mesh(model))).toEqual(['vertex-colors-dropped', 'weights-not-normalised']);
});

describeCorpus('MD5 writers', () => {
  test.each(corpusFiles('md5', /\.md5anim$/))('%s loads in the engine with its skin unchanged', (path) => {
    const { model: mesh } = readMd5Mesh(readCorpus(join(dirname(path), readExpected(path).mesh)));
    const { skeleton, clips } = readMd5Anim(readCorpus(path)).model;
    const model = { ...mesh, clips: [bindClip(clips[0], skeleton, mesh.skeleton).clip] };
    const result = roundTrip(model);
    expect(result.joints.map(({ name }) => name)).toEqual(mesh.skeleton.names);
    expectSameSkin(model, result, result.frameCount - 1);
  });
});
