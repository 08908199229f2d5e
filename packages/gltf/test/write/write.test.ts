import { bakeClip, createMaterial, createModel, GLTF_SPACE, packInfluences } from '@ossein/core';
import { addGltfClips, readGltf, writeGltf } from '@ossein/gltf';
import { decodeImage, encodePng, encodeTga } from '@ossein/image';
import { jointPositions, randomClip, randomSkeleton, seededRandom } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import { codesOf, skinnedFile } from '../build';
import { expectThreeToPlay, poseModel, split, validationErrors } from '../peers';

function randomModel(seed, jointCount, frameCount, influenceCount = 0, material = createMaterial('skin')) {
  const random = seededRandom(seed);
  const skeleton = randomSkeleton(random, jointCount);
  const numbers = (length) => Float32Array.from({ length }, random);
  const influences = packInfluences(30, (vertex, add) => {
    const weights = numbers(influenceCount);
    for (const [i, weight] of weights.entries())
      add((vertex * 11 + i) % jointCount, weight / weights.reduce((a, b) => a + b));
  });
  const mesh = {
    name: 'body',
    positions: numbers(90),
    normals: numbers(90),
    tangents: numbers(120).map((value, i) => (i % 4 === 3 ? 1 : value)),
    uvs: numbers(60),
    indices: Uint32Array.from(Array(30).keys()),
    influences,
    material,
  };
  return createModel({
    skeleton,
    space: GLTF_SPACE,
    meshes: influenceCount ? [mesh] : [],
    clips: [randomClip(random, skeleton, frameCount)],
  });
}

async function roundTrip(model, options) {
  const written = await writeGltf(model, options);
  expect(await validationErrors(written.bytes)).toEqual([]);
  return { ...written, model: (await readGltf(written.bytes)).model };
}

function farthest(a, b) {
  return Math.max(
    ...Array.from({ length: a.length / 3 }, (_, i) =>
      Math.hypot(...[0, 1, 2].map((c) => a[i * 3 + c] - b[i * 3 + c])),
    ),
  );
}

test.each([1, 2, 3, 4, 5, 6])('random model %i comes back as it was', async (seed) => {
  const model = randomModel(seed, seed * 50, 12, seed * 2);
  const { model: again, warnings } = await roundTrip(model, { binary: seed % 2 === 0 });
  expect(warnings).toEqual([]);
  expect(again.skeleton).toEqual(model.skeleton);
  expect(again.meshes[0].influences.joints).toEqual(model.meshes[0].influences.joints);
  expect(farthest(poseModel(again, 0, 0.21).vertices[0], poseModel(model, 0, 0.21).vertices[0])).toBeLessThan(
    1e-4,
  );
});

test('a bare skeleton with two roots arrives in three.js as bones, and comes back with its tips and rate', async () => {
  const { skeleton: tree, clips } = randomModel(1, 8, 5);
  const skeleton = {
    ...tree,
    parents: tree.parents.with(4, -1),
    tips: [{ joint: 7, offset: [0, 0.25, 0] }],
    rotationOrders: Array(8).fill('ZXY'),
  };
  const model = createModel({ skeleton, clips: [{ ...clips[0], frameRate: 2.7 }], space: GLTF_SPACE });
  const { bytes, model: again } = await roundTrip(model);
  const three = await expectThreeToPlay(bytes, model);
  expect(three.nodes.filter((node) => node.isBone).map(({ name }) => name)).toEqual(skeleton.names);
  expect(again.skeleton).toEqual(skeleton);
  expect(again.clips[0]).toMatchObject({ frameRate: 2.7, frameCount: 5 });
});

test('still clips keep their length, and namesakes are told apart', async () => {
  const model = randomModel(1, 3, 2);
  const clips = [1, 40].map((frameCount) =>
    bakeClip({ name: 'rest', frameRate: 25, frameCount }, model.skeleton.rest, () => {}),
  );
  const result = await roundTrip({ ...model, clips });
  expect(result.model.clips).toMatchObject([
    { name: 'rest', frameCount: 1 },
    { name: 'rest_2', frameCount: 40 },
  ]);
  expect(codesOf(result)).toEqual(['clip-renamed']);
});

test.each([0.1, 0.01])('key reduction keeps every joint within %f', async (tolerance) => {
  const model = randomModel(7, 20, 300);
  const [clip] = model.clips;
  const { bytes, model: again } = await roundTrip(model, { tolerance });
  const gaps = Array.from({ length: 300 }, (_, frame) =>
    farthest(
      jointPositions(model.skeleton, clip, frame),
      jointPositions(again.skeleton, again.clips[0], frame),
    ),
  );
  expect(Math.max(...gaps)).toBeLessThanOrEqual(tolerance);
  expect(bytes.length).toBeLessThan((await writeGltf(model)).bytes.length / 3);
});

describe('a loss is reported at its true size', () => {
  const model = randomModel(3, 12, 10, 6);
  const [mesh] = model.meshes;
  const { influences } = mesh;
  const apart = Float32Array.from({ length: influences.joints.length * 3 }, seededRandom(1));
  test.each([
    ['influences-capped', influences, { maxInfluences: 4 }],
    ['weights-normalized', { ...influences, weights: influences.weights.map((weight) => weight * 0.9) }, {}],
    ['bind-positions-merged', { ...influences, positions: apart }, {}],
  ])('%s', async (code, changed, options) => {
    const lossy = { ...model, meshes: [{ ...mesh, influences: changed }] };
    const result = await roundTrip(lossy, options);
    const poses = [[], ...Array.from({ length: 10 }, (_, frame) => [0, frame / 30])];
    const loss = Math.max(
      ...poses.map((at) =>
        farthest(...[lossy, result.model].map((one) => poseModel(one, ...at).vertices[0])),
      ),
    );
    expect(codesOf(result)).toEqual([code]);
    expect(/up to ([\d.]+)/.exec(result.warnings[0].message)[1] / loss).toBeCloseTo(1, 2);
  });
});

test('TGA becomes PNG with its alpha, green is turned up, and a broken image is left out', async () => {
  const image = { width: 2, height: 1, data: Uint8Array.of(10, 20, 30, 0, 40, 50, 60, 255) };
  const colorTexture = { name: 'a.tga', mimeType: 'image/x-tga', bytes: encodeTga(image) };
  const normalTexture = { name: 'a_local.png', mimeType: 'image/png', bytes: encodePng(image) };
  const material = {
    ...createMaterial('a'),
    colorTexture,
    normalTexture,
    normalGreenDown: true,
    alphaMode: 'mask',
  };
  const written = (await roundTrip(randomModel(1, 3, 2, 1, material))).model.meshes[0].material;
  expect(written).toMatchObject({ alphaMode: 'mask', colorTexture: { mimeType: 'image/png' } });
  expect(decodeImage(written.colorTexture)).toEqual(image);
  expect([...decodeImage(written.normalTexture).data]).toEqual([10, 235, 30, 0, 40, 205, 60, 255]);

  const broken = {
    ...material,
    colorTexture: { ...colorTexture, bytes: colorTexture.bytes.subarray(0, 20) },
  };
  expect(codesOf(await roundTrip(randomModel(1, 3, 2, 1, broken)))).toEqual(['texture-dropped']);
});

describe('adding clips', () => {
  test('merges buffers, keeps unknown extensions, and animates a matrix node', async () => {
    const file = skinnedFile();
    Object.assign(file.json, {
      extensionsUsed: ['ACME_fur'],
      extensions: { ACME_fur: { node: 1, view: 2 } },
    });
    const { model } = await readGltf(file.bytes);
    const clip = randomClip(seededRandom(1), model.skeleton, 9);
    const { bytes, warnings } = await addGltfClips(file.bytes, [clip], { binary: false });
    expect(await validationErrors(bytes)).toEqual([]);
    expect(split(bytes).json.extensions).toEqual(file.json.extensions);
    expect(warnings).toEqual([]);
    await expectThreeToPlay(bytes, { ...model, clips: [...model.clips, clip] });
  });

  test('mends keys that are stored with gaps', async () => {
    const file = skinnedFile();
    file.json.animations[0].samplers[0].input = file.accessor('SCALAR', [0, 0, 1, 1], { count: 2 });
    file.json.bufferViews.at(-1).byteStride = 8;
    expect(await validationErrors(file.bytes)).not.toEqual([]);
    const result = await addGltfClips(file.bytes, []);
    expect(await validationErrors(result.bytes)).toEqual([]);
    expect(codesOf(result)).toEqual(['strides-mended']);
    expect(await readGltf(result.bytes)).toEqual(await readGltf(skinnedFile().bytes));
  });

  test('refuses a clip made for another skeleton', async () => {
    await expect(addGltfClips(skinnedFile().bytes, randomModel(1, 9, 2).clips)).rejects.toMatchObject({
      code: 'skeleton-mismatch',
    });
  });
});

test('a known facing comes back as known, and a guess is made afresh', async () => {
  const { model } = await readGltf(skinnedFile().bytes);
  const spaceAfter = async (guessed) => {
    const { bytes } = await writeGltf({ ...model, space: { ...model.space, forward: '-x', guessed } });
    return (await readGltf(bytes)).model.space;
  };
  expect(await spaceAfter([])).toEqual({ up: '+y', forward: '-x', metersPerUnit: 1 });
  expect(await spaceAfter(['forward'])).toMatchObject({ forward: '+z', guessed: ['forward'] });
});
