import { applyMorphs, bakeClip } from '@ossein/core';
import { readGltf, writeGltf } from '@ossein/gltf';
import { describeCorpus, maxDifference, readCase, readCorpus } from '@ossein/testing';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { avatarFile, codesOf, morphingFile, readLikeThree, skinnedFile, TestFile } from '../build';
import {
  expectThreeToPlay,
  gapsToThree,
  loadInThree,
  resolveInCorpus,
  sizeOf,
  split,
  validationErrors,
} from '../peers';

async function writeAndCheck(model) {
  const { bytes, warnings } = await writeGltf(model);
  expect([warnings, await validationErrors(bytes)]).toEqual([[], []]);
  await expectThreeToPlay(bytes, model);
  return bytes;
}

test.each([
  ['LINEAR', [0, 1, 1, 0.5], 1e-5],
  ['STEP', [0, 1, 1, 0.5], 1e-5],
  ['CUBICSPLINE', [0, 0, 0, 1, 3, -2, 1, 0, 1, 0.5, 0, 0], 2e-3],
])('%s weights play as in three.js, and are written so', async (interpolation, values, tolerance) => {
  const file = morphingFile().animate(
    [3, 'weights', [0, 1], values, interpolation],
    [0, 'rotation', [0, 1], [0, 0, 0, 1, 0, 0, 0.6, 0.8]],
  );
  const { model } = await readLikeThree(file, [0, 0.31, 0.77, 1], tolerance);
  expect(model.skeleton.morphs).toEqual(['wide', 'lean']);
  const again = (await readGltf(await writeAndCheck(model))).model;
  expect(again.skeleton).toEqual(model.skeleton);
  expect(again.clips[0].weights).toEqual(model.clips[0].weights);
});

test("nodes that share a mesh have their own morphs, and a node's weights come before its mesh's", async () => {
  const file = morphingFile();
  const [primitive] = file.json.meshes[0].primitives;
  primitive.attributes = { POSITION: primitive.attributes.POSITION };
  file.nodes(...file.json.nodes.with(3, { mesh: 0 }), {
    mesh: 0,
    weights: [1, -1],
    scale: [-2, 3, 1],
    translation: [5, 0, 0],
  });
  const { model } = await readLikeThree(file);
  expect(model.skeleton.morphs).toEqual(['wide', 'lean', 'wide', 'lean']);
  expect([...model.skeleton.rest.weights]).toEqual([0.25, 0, 1, -1]);
  await writeAndCheck(model);
});

test('a morphed normal is right under a scale that is not uniform', async () => {
  const file = new TestFile();
  const thrice = (...xyz) => file.accessor('VEC3', [...xyz, ...xyz, ...xyz]);
  const mesh = file.mesh({ NORMAL: thrice(0, 0, 1) }, { targets: [{ NORMAL: thrice(0.6, 0, -0.2) }] });
  const { model } = await readGltf(file.nodes({ mesh, scale: [2, 1, 5], weights: [1] }).bytes);
  const normal = new Vector3(...applyMorphs(model.meshes[0]).normals).normalize();
  expect(normal.distanceTo(new Vector3(0.6 / 2, 0, 0.8 / 5).normalize())).toBeLessThan(1e-6);
});

test('flat shading follows a morph', async () => {
  const [mesh] = (await readGltf(morphingFile().bytes)).model.meshes;
  const { normals } = applyMorphs(mesh, Float32Array.of(0, 1));
  expect(maxDifference(normals.subarray(0, 3), [0, -Math.SQRT1_2, Math.SQRT1_2])).toBeLessThan(1e-6);
});

test('meshes that share a morph become one node, and a target that moves few vertices is sparse', async () => {
  const { model } = await readGltf(morphingFile().bytes);
  const [mesh] = model.meshes;
  const plain = { ...mesh, morphTargets: undefined };
  const meshes = [mesh, { ...mesh, morphTargets: mesh.morphTargets.slice(0, 1) }, plain];
  const { json } = split(await writeAndCheck({ ...model, meshes }));
  expect(json.meshes.map(({ primitives }) => primitives.length)).toEqual([2, 1]);
  expect(json.accessors[json.meshes[0].primitives[0].targets[0].POSITION].sparse.count).toBe(1);
});

const BINDS = [
  { mesh: 0, index: 1, weight: 50 },
  { mesh: 0, index: 7, weight: 100 },
];
test.each([
  [
    'VRM',
    {
      blendShapeMaster: {
        blendShapeGroups: [
          { name: 'Joy', presetName: 'joy', binds: BINDS },
          { name: 'smirk', presetName: 'unknown' },
        ],
      },
    },
  ],
  [
    'VRMC_vrm',
    {
      expressions: {
        preset: { happy: { morphTargetBinds: [{ node: 3, index: 1, weight: 0.5 }, { node: 99 }] } },
        custom: { smirk: {} },
      },
    },
  ],
])('%s expressions have their VRM 1.0 names', async (name, extension) => {
  const file = morphingFile();
  file.json.extensions = { [name]: extension };
  expect((await readGltf(file.bytes)).model.skeleton.expressions).toEqual([
    { name: 'happy', weights: [{ morph: 1, weight: 0.5 }] },
    { name: 'smirk', weights: [] },
  ]);
});

test('a clip of nothing but weights is kept', async () => {
  const result = await readLikeThree({ bytes: readCase('11-morph/morph.gltf') }, [0.5]);
  expect(codesOf(result)).toEqual([]);
  const { clips } = (await readGltf(await writeAndCheck(result.model))).model;
  expect(Math.max(...clips.find(({ name }) => name === 'smile').weights.values)).toBe(1);
});

describeCorpus('morph targets', () => {
  test.each([
    ['gltf/RobotExpressive.glb', 3],
    ['more/AnimatedMorphCube.gltf', 2],
    ['more/godette.vrm', 15],
  ])(
    '%s, with every morph in use, has the vertices of three.js as read and as written',
    async (path, count) => {
      const { model: read } = await readGltf(readCorpus(path), { resolve: resolveInCorpus });
      expect(read.skeleton.morphs).toHaveLength(count);
      const weights = Array.from({ length: count }, (_, morph) => 0.3 + (morph % 4) * 0.2);
      const still = bakeClip({ name: 'all', frameRate: 30, frameCount: 1 }, read.skeleton.rest, (_, pose) =>
        pose.weights.set(weights),
      );
      const model = { ...read, clips: [still] };
      const three = await loadInThree(readCorpus(path));
      const gap = () =>
        gapsToThree(model, { ...three, pose: () => three.pose() }, 0, 0).vertices / sizeOf(model);
      expect(gap()).toBeGreaterThan(1e-3);
      for (const mesh of three.meshes) mesh.morphTargetInfluences?.splice(0, count, ...weights);
      expect(gap()).toBeLessThan(1e-4);
      await writeAndCheck(model);
    },
  );
});

test("a clip with another model's weights is written without them", async () => {
  const { clips } = (await readGltf(avatarFile().bytes)).model;
  const { model } = await readGltf(skinnedFile().bytes);
  expect(codesOf(await writeGltf({ ...model, clips }))).toEqual(['morph-targets']);
});
