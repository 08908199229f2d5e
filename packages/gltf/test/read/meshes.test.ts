import { applyMorphs } from '@ossein/core';
import { readGltf } from '@ossein/gltf';
import { encodePng } from '@ossein/image';
import { maxDifference } from '@ossein/testing';
import { Vector2 } from 'three';
import { expect, test } from 'vitest';
import { codesOf, readLikeThree, skinnedFile, TestFile, translation } from '../build';

const meshOf = async (file) => (await readGltf(file.bytes)).model.meshes[0];

test('plain nodes between joints join the skeleton, parents first', async () => {
  const { model, warnings } = await readLikeThree(skinnedFile(), [0.3, 1]);
  expect(model.skeleton.names).toEqual(['arm', 'between', 'hand']);
  expect([...model.skeleton.parents]).toEqual([-1, 0, 1]);
  expect(warnings).toEqual([]);
});

test.each([
  [Uint8Array, 255],
  [Uint16Array, 65535],
])('every weight set is read, heaviest first, from %o', async (Weights, full) => {
  const file = new TestFile();
  const thrice = (Type, values) => Type.from([...values, ...values, ...values]);
  const weights = (values) =>
    file.accessor(
      'VEC4',
      thrice(
        Weights,
        values.map((part) => (part * full) / 255),
      ),
      { normalized: true },
    );
  const mesh = file.mesh({
    JOINTS_0: file.accessor('VEC4', thrice(Uint16Array, [0, 1, 2, 3])),
    JOINTS_1: file.accessor('VEC4', thrice(Uint16Array, [4, 5, 0, 0])),
    WEIGHTS_0: weights([5, 10, 20, 40]),
    WEIGHTS_1: weights([100, 80, 0, 0]),
  });
  file.json.skins = [{ joints: [0, 1, 2, 3, 4, 5] }];
  const { influences } = await meshOf(
    file.nodes({ children: [1, 2, 3, 4, 5] }, {}, {}, {}, {}, {}, { mesh, skin: 0 }),
  );
  expect([...influences.joints.subarray(0, influences.offsets[1])]).toEqual([4, 5, 3, 2, 1, 0]);
  expect(
    maxDifference(
      influences.weights.subarray(0, 6),
      [100, 80, 40, 20, 10, 5].map((part) => part / 255),
    ),
  ).toBeLessThan(1e-7);
});

function withSecondSkin(inverseBinds) {
  const file = skinnedFile();
  file.json.skins.push({ joints: [0, 2], inverseBindMatrices: file.accessor('MAT4', inverseBinds.flat()) });
  return file.nodes(...file.json.nodes, { mesh: 0, skin: 1 });
}

test('skins that differ only in their space share inverse binds', async () => {
  const { model } = await readLikeThree(
    withSecondSkin([translation(3, -2, 0, 2), translation(3, 0, 0, 2)]),
    [0.5],
  );
  expect(model.meshes.map((mesh) => mesh.influences.positions)).toEqual([undefined, undefined]);
});

test('skins that disagree on a joint get a position for each influence', async () => {
  const { model } = await readLikeThree(
    withSecondSkin([translation(0.5, -1, 0), translation(0, 0, 0)]),
    [0.5],
  );
  expect(model.meshes.map((mesh) => mesh.influences.positions?.length)).toEqual([undefined, 12]);
});

test('quantized positions come out in world units', async () => {
  const file = skinnedFile();
  const position = file.accessor('VEC3', Int16Array.of(0, 0, 0, 0, 16384, 0, 0, 0, 0, 32767, 0, 0), {
    normalized: true,
    count: 3,
  });
  file.json.bufferViews.at(-1).byteStride = 8;
  file.json.meshes[0].primitives[0].attributes.POSITION = position;
  file.json.skins[0].inverseBindMatrices = file.accessor('MAT4', [
    ...translation(0, -2, 0, 2),
    ...translation(0, 0, 0, 2),
  ]);
  file.json.extensionsRequired = file.json.extensionsUsed = ['KHR_mesh_quantization'];
  const { model, warnings } = await readGltf(file.bytes);
  expect(maxDifference(model.meshes[0].positions, [0, 0, 0, 1, 0, 0, 0, 2, 0])).toBeLessThan(1e-4);
  expect(warnings).toEqual([]);
});

test('a rigid mesh follows its joint, even one that is hidden at rest', async () => {
  const file = skinnedFile();
  file.json.nodes[0].children = [4];
  file.json.animations = [];
  file.nodes(
    ...file.json.nodes,
    { name: 'slot', scale: [0, 0, 0], children: [5] },
    { name: 'prop', mesh: file.mesh(), translation: [1, 2, 3] },
  );
  const { model } = await readLikeThree(file.animate([4, 'scale', [0, 1], [0, 0, 0, 1, 2, 3]]), [0.5, 1]);
  expect(model.skeleton.names).toEqual(['arm', 'between', 'hand', 'slot']);
});

test('a mirrored node keeps its front face', async () => {
  const file = new TestFile();
  const mesh = file.mesh({
    NORMAL: file.accessor('VEC3', [0, 0, 1, 0, 0, 1, 0, 0, 1]),
    TANGENT: file.accessor('VEC4', [1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1]),
  });
  const { model } = await readLikeThree(file.nodes({ mesh, matrix: [-1, ...translation(0, 0, 0).slice(1)] }));
  expect([...model.meshes[0].indices]).toEqual([0, 2, 1]);
  expect(maxDifference(model.meshes[0].normals.subarray(0, 3), [0, 0, 1])).toBeLessThan(1e-6);
  expect(maxDifference(model.meshes[0].tangents.subarray(0, 4), [-1, 0, 0, -1])).toBeLessThan(1e-6);
});

test.each([
  ['strip', 5, [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 2, 0]],
  ['fan', 6, [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, -1, 1, 0]],
])('a %s becomes flat triangles that all face one way', async (_, mode, positions) => {
  const file = new TestFile();
  const { normals } = await meshOf(
    file.nodes({ mesh: file.mesh({ POSITION: file.accessor('VEC3', positions) }, { mode }) }),
  );
  expect(maxDifference(normals, Array(9).fill([0, 0, 1]).flat())).toBe(0);
});

test('sparse values replace stored ones, and default morph weights come from the node', async () => {
  const file = new TestFile();
  const sparse = () => ({
    count: 1,
    indices: { bufferView: file.view(Uint8Array.of(1)), componentType: 5121 },
    values: { bufferView: file.view(Float32Array.of(4, 0, 0)) },
  });
  const POSITION = file.accessor('VEC3', [9, 9, 9, 0, 0, 0, 1, 0, 0, 0, 2, 0], {
    byteOffset: 12,
    count: 3,
    sparse: sparse(),
  });
  const target = file.accessor('VEC3', [0, 0, 0], { bufferView: undefined, count: 3, sparse: sparse() });
  const result = await readGltf(
    file.nodes({ mesh: file.mesh({ POSITION }, { targets: [{ POSITION: target }] }), weights: [0.5] }).bytes,
  );
  expect([...result.model.meshes[0].positions]).toEqual([0, 0, 0, 4, 0, 0, 0, 2, 0]);
  expect([...applyMorphs(result.model.meshes[0]).positions]).toEqual([0, 0, 0, 6, 0, 0, 0, 2, 0]);
  expect(codesOf(result)).toEqual([]);
});

test('a primitive keeps only its own part of a shared accessor', async () => {
  const file = new TestFile();
  const numbers = Array.from({ length: 18 }, (_, i) => i + 1);
  const mesh = file.mesh(
    { POSITION: file.accessor('VEC3', numbers), NORMAL: file.accessor('VEC3', numbers) },
    { indices: file.accessor('SCALAR', Uint8Array.of(5, 3, 4)) },
  );
  const { model } = await readLikeThree(file.nodes({ mesh }));
  expect([...model.meshes[0].positions]).toEqual(numbers.slice(9));
});

test('a texture comes through resolve, and its transform is baked into the UVs that it names', async () => {
  const file = new TestFile();
  const png = encodePng({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) });
  const transform = { offset: [0.1, 0.2], rotation: 0.5, scale: [2, 3], texCoord: 1 };
  Object.assign(file.json, {
    images: [{ uri: 'maps/my%20skin.jpg' }],
    textures: [{ source: 0 }],
    materials: [
      {
        alphaMode: 'MASK',
        alphaCutoff: 0.25,
        pbrMetallicRoughness: {
          baseColorTexture: { index: 0, extensions: { KHR_texture_transform: transform } },
        },
      },
    ],
  });
  file.nodes({
    mesh: file.mesh({ TEXCOORD_1: file.accessor('VEC2', [1, 0.5, 0, 0, 0, 0]) }, { material: 0 }),
  });
  const { model } = await readGltf(file.bytes, {
    resolve: async (uri) => (uri === 'maps/my skin.jpg' ? png : undefined),
  });
  const [{ uvs, material }] = model.meshes;
  expect(material).toMatchObject({
    alphaMode: 'mask',
    alphaCutoff: 0.25,
    colorTexture: { name: 'my skin.jpg', mimeType: 'image/png', bytes: png },
  });
  // The rotation is counter-clockwise in an image whose v points down.
  const expected = new Vector2(2, 1.5).rotateAround(new Vector2(), -0.5).add(new Vector2(0.1, 0.2));
  expect(maxDifference(uvs.subarray(0, 2), expected.toArray())).toBeLessThan(1e-6);
});

test('VRM 1.0 roles name joints, not nodes', async () => {
  const file = skinnedFile();
  file.json.extensions = {
    VRMC_vrm: {
      humanoid: { humanBones: { leftHand: { node: 0 }, leftUpperArm: { node: 2 }, head: { node: 99 } } },
    },
  };
  expect((await readGltf(file.bytes)).model.skeleton.roles).toEqual({ leftHand: 2, leftUpperArm: 0 });
});
