import { bakeClip, GLTF_SPACE, MD5_SPACE, removeTravel, resampleClip, trimClip } from '@ossein/core';
import { editGltf, readGltf } from '@ossein/gltf';
import { maxDifference, readCase } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import { codesOf, morphingFile, skinnedFile, texturedFile } from '../build';
import { loadInThree, pointsInThree, split, validationErrors } from '../peers';

const FUR = Buffer.from('data of an unknown extension');
const POINTER = { KHR_animation_pointer: { pointer: '/materials/0/pbrMetallicRoughness/roughnessFactor' } };

/** A file with much that a model cannot hold. Its first clip has every kind of key, and the second is long. */
function richFile() {
  const file = morphingFile();
  const { json } = file;
  file.animate(
    [2, 'translation', [0, 2], [0, 0, 0, 0, 0, 4]],
    [0, 'rotation', [0, 1, 2], Int16Array.of(0, 0, 0, 32767, 0, 0, 19660, 26214, 0, 19660, 0, 26214)],
    [0, 'translation', [0, 2], [0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 2, 1, 1, 0, 0, 0, 0], 'CUBICSPLINE'],
    [0, 'scale', [0, 0.9, 2], [1, 1, 1, 2, 2, 2, 2, 2, 2], 'STEP'],
    [3, 'weights', [0, 2], [0, 1, 1, 0]],
    [undefined, 'weights', [0, 2], [0, 1]],
  );
  json.animations[0].channels[5].target = { path: 'pointer', extensions: POINTER };
  const times = Array.from({ length: 301 }, (_, frame) => frame / 30);
  file.animate([2, 'translation', times, times.flatMap((time) => [1000.5 + time, 0, 0])]);
  Object.assign(json.animations[0], { name: 'all', extras: { loop: true } });
  Object.assign(json.meshes[0].primitives[0], { material: 0 });
  json.meshes[0].primitives[0].attributes.TEXCOORD_0 = file.accessor('VEC2', [0, 0, 1, 0, 0, 1]);
  json.meshes[0].primitives[0].attributes.TEXCOORD_1 = file.accessor('VEC2', [1, 1, 1, 0, 0, 1]);
  json.nodes[0].children = [4];
  const lamp = {
    name: 'lamp',
    translation: [1, 0, 0],
    extras: { id: 7 },
    extensions: { KHR_lights_punctual: { light: 0 } },
  };
  file.nodes(...json.nodes, lamp, { name: 'view', camera: 0, translation: [0, 1, 5] });
  Object.assign(json, {
    extras: { author: 'someone' },
    materials: [
      { pbrMetallicRoughness: { roughnessFactor: 0.5 }, extensions: { KHR_materials_ior: { ior: 1.3 } } },
    ],
    cameras: [{ type: 'perspective', perspective: { yfov: 1, znear: 0.5 } }],
    extensionsUsed: ['ACME_fur', 'KHR_lights_punctual', 'KHR_materials_ior', 'KHR_animation_pointer'],
    extensions: {
      ACME_fur: { view: file.view(FUR) },
      KHR_lights_punctual: { lights: [{ type: 'point', range: 3 }] },
    },
  });
  return file;
}

function viewBytes(bytes, index) {
  const { json, binary } = split(bytes);
  const { byteOffset, byteLength } = json.bufferViews[index];
  return binary.subarray(byteOffset, byteOffset + byteLength);
}

function floatsOf(bytes, accessor) {
  const { bufferView, byteOffset = 0, count } = split(bytes).json.accessors[accessor];
  return Array.from({ length: count }, (_, i) =>
    viewBytes(bytes, bufferView).readFloatLE(byteOffset + i * 4),
  );
}

const file = richFile();
const { model } = await readGltf(file.bytes);
const [clip] = model.clips;
const original = await loadInThree(file.bytes);
const trim = { clips: [{ animation: 0, clip: trimClip(clip, 0.5, 1.5), start: 0.5 }] };
const sway = bakeClip({ name: 'all', frameRate: 30, frameCount: 3 }, model.skeleton.rest, (frame, pose) =>
  pose.weights.fill(frame),
);
const same = (point) => point;

describe.each([
  ['nothing', {}],
  ['choosing', { clips: [{ animation: 0 }] }],
  ['trimming', trim, same, 0.5],
  ['resampling', { clips: [{ animation: 0, clip: resampleClip(clip, 240) }] }, same, 0, 2e-3],
  ['adding', { clips: [{ animation: 0 }, { clip: sway }] }],
  ['key reduction', { tolerance: 0.01 }, same, 0, 0.02],
  ['scaling', { scale: 3 }, (point) => point.map((value) => value * 3)],
  [
    'a change of space',
    { space: { from: GLTF_SPACE, to: { ...MD5_SPACE, metersPerUnit: 0.5 } } },
    ([x, y, z]) => [z * 2, x * 2, y * 2],
  ],
  ['room for four influences', { maxInfluences: 4 }],
])('%s', (_, options, move = same, start = 0, tolerance = 1e-4) => {
  test('gives a valid file, which three.js plays as it should', async () => {
    const { bytes } = await editGltf(file.bytes, options);
    expect(await validationErrors(bytes)).toEqual([]);
    const three = await loadInThree(bytes);
    for (const time of [0, 0.27, 0.399, 0.6, 1]) {
      const expected = pointsInThree(original, 0, start + time).map(move);
      expect(maxDifference(pointsInThree(three, 0, time).flat(), expected.flat()), `at ${time}`).toBeLessThan(
        tolerance,
      );
    }
  });

  test('keeps all else', async () => {
    const { bytes } = await editGltf(file.bytes, options);
    const { json } = split(bytes);
    for (const key of ['extras', 'materials', 'extensionsUsed']) expect(json[key]).toEqual(file.json[key]);
    expect(
      json.nodes.map(({ name, extras, camera, extensions }) => ({ name, extras, camera, extensions })),
    ).toEqual(
      file.json.nodes.map(({ name, extras, camera, extensions }) => ({ name, extras, camera, extensions })),
    );
    const factor = Math.hypot(...move([1, 0, 0]));
    expect([json.cameras[0].perspective, json.extensions.KHR_lights_punctual.lights[0].range]).toEqual([
      { yfov: 1, znear: 0.5 * factor },
      3 * factor,
    ]);
    expect(viewBytes(bytes, json.extensions.ACME_fur.view)).toEqual(FUR);
    expect(json.meshes[0].primitives[0].attributes).toHaveProperty('TEXCOORD_1');
    const [{ extras, channels, samplers }] = json.animations;
    expect([extras, channels[5].target.extensions]).toEqual([{ loop: true }, POINTER]);
    expect(floatsOf(bytes, samplers[channels[5].sampler].output)).toEqual(start ? [0.25, 0.75] : [0, 1]);
  });
});

test('trimming keeps each interpolation and number type, and none of the bytes of other keys', async () => {
  const { bytes } = await editGltf(file.bytes, trim);
  const { json, binary } = split(bytes);
  const { samplers } = json.animations[0];
  expect(samplers.map(({ interpolation }) => interpolation)).toEqual(
    file.json.animations[0].samplers.map(({ interpolation }) => interpolation),
  );
  expect(json.accessors[samplers[1].output]).toMatchObject({ componentType: 5122, count: 3 });
  expect(binary.includes(Buffer.from(Float32Array.of(1001.5).buffer))).toBe(false);
});

test('keys that share a buffer view with others are cut out of it', async () => {
  const { bytes: whole } = await editGltf(file.bytes, { clips: model.clips.map((own) => ({ clip: own })) });
  const [, long] = model.clips;
  const clips = [{ animation: 0 }, { animation: 1, clip: trimClip(long, 9), start: 9 }];
  const { bytes } = await editGltf(whole, { clips });
  const has = (glb, x) => split(glb).binary.includes(Buffer.from(Float32Array.of(x).buffer));
  expect([has(whole, 1001.5), has(bytes, 1001.5), has(bytes, 1009.5)]).toEqual([true, false, true]);
  expect(await validationErrors(bytes)).toEqual([]);
  expect((await readGltf(bytes)).model.clips[0]).toEqual((await readGltf(whole)).model.clips[0]);
});

test('a clip that is put in place gets new keys for its root alone', async () => {
  const { bytes } = await editGltf(file.bytes, {
    clips: [{ animation: 0, clip: removeTravel(model, clip) }],
  });
  const { samplers } = split(bytes).json.animations[0];
  expect(samplers.map(({ interpolation }) => interpolation)).toEqual(
    file.json.animations[0].samplers.map(({ interpolation }) => interpolation),
  );
  expect(Math.hypot(...pointsInThree(await loadInThree(bytes), 0, 2)[2])).toBeLessThan(1e-5);
});

test('an added clip is named unlike the others, wherever it stands', async () => {
  const result = await editGltf(file.bytes, { clips: [{ clip: sway }, { animation: 0 }] });
  expect(split(result.bytes).json.animations.map(({ name }) => name)).toEqual(['all_2', 'all']);
  expect(codesOf(result)).toEqual(['clip-renamed']);
});

test('fewer influences keep the heaviest, and the loss is reported', async () => {
  const result = await editGltf(skinnedFile().bytes, { maxInfluences: 1 });
  const { influences } = (await readGltf(result.bytes)).model.meshes[0];
  expect([[...influences.joints], [...influences.weights]]).toEqual([
    [0, 0, 2],
    [1, 1, 1],
  ]);
  expect([codesOf(result), await validationErrors(result.bytes)]).toEqual([['influences-capped'], []]);
});

test('a VRM 0 goes on facing -Z, and its colliders grow with it', async () => {
  const vrm = skinnedFile();
  const springs = (radius) => ({
    colliderGroups: [{ node: 2, colliders: [{ radius, offset: { x: 0, y: radius, z: 0 } }] }],
  });
  vrm.json.extensions = { VRM: { secondaryAnimation: springs(0.5) } };
  const { space } = (await readGltf(vrm.bytes)).model;
  const { json } = split(
    (await editGltf(vrm.bytes, { scale: 2, space: { from: space, to: GLTF_SPACE } })).bytes,
  );
  expect([json.nodes[2].rotation, json.extensions.VRM.secondaryAnimation]).toEqual([undefined, springs(1)]);
});

test('keys before time 0 are moved, so that the copy is valid', async () => {
  const early = readCase('09-negative-times/early.gltf');
  const { bytes } = await editGltf(early);
  expect(await validationErrors(bytes)).toEqual([]);
  expect((await readGltf(bytes)).model.clips).toEqual((await readGltf(early)).model.clips);
});

test('an image that is not found is no longer used', async () => {
  const textured = texturedFile();
  Object.assign(textured.json, { images: [{ uri: 'gone.png' }], extensions: undefined });
  delete textured.json.meshes[0].primitives[0].targets;
  delete textured.json.meshes[0].weights;
  textured.json.accessors.pop();
  const result = await editGltf(textured.bytes);
  expect([codesOf(result), await validationErrors(result.bytes)]).toEqual([['missing-texture'], []]);
  expect(split(result.bytes).json).toMatchObject({
    images: [{ name: 'gone.png' }],
    materials: [{ pbrMetallicRoughness: { roughnessFactor: 0.3 } }],
  });
});

test.each([
  [
    'long normals',
    ({ meshes }, f) =>
      Object.assign(meshes[0].primitives[0].attributes, {
        NORMAL: f.accessor('VEC3', [0, 0, 2, 0, 0, 2, 0, 0, 2]),
      }),
  ],
  ['a long rotation', ({ nodes }) => Object.assign(nodes[2], { rotation: [0, 0, 1, 1] })],
  ['long rotation keys', (_, f) => f.animate([2, 'rotation', [0, 1], [0, 0, 0, 2, 0, 0, 1, 1]])],
  ['keys out of order', (_, f) => f.animate([2, 'translation', [0, 1, 0.5], [0, 0, 0, 1, 0, 0, 2, 0, 0]])],
  ['wrong bounds', ({ accessors }) => Object.assign(accessors[2], { max: [9, 9, 9] })],
  ['a skeleton below its joints', ({ skins }) => Object.assign(skins[0], { skeleton: 0 })],
  ['-1 for none', ({ meshes }) => Object.assign(meshes[0].primitives[0], { indices: -1 })],
])('a file with %s becomes valid, and plays as before', async (_, spoil) => {
  const spoiled = skinnedFile();
  spoil(spoiled.json, spoiled);
  expect(await validationErrors(spoiled.bytes)).not.toEqual([]);
  const { bytes } = await editGltf(spoiled.bytes);
  expect(await validationErrors(bytes)).toEqual([]);
  expect((await readGltf(bytes)).model).toEqual((await readGltf(spoiled.bytes)).model);
});

test.each([
  { clips: [{}] },
  { clips: [{ animation: 2 }] },
  { clips: [{ animation: 0, start: -1 }] },
  { maxInfluences: 0 },
  { tolerance: -1 },
])('refuses %j', async (options) => {
  await expect(editGltf(file.bytes, options)).rejects.toMatchObject({ code: 'invalid-option' });
});
