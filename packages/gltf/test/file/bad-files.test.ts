import { MD5_SPACE, OsseinError, trimClip } from '@ossein/core';
import { addGltfClips, editGltf, readGltf, writeGltf } from '@ossein/gltf';
import { seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { avatarFile, codesOf, skinnedFile, texturedFile } from '../build';
import { compressedFiles } from '../compressed';
import { poseModel } from '../peers';

/** Set OSSEIN_MUTATIONS for a longer campaign. */
const CASES = Number(process.env.OSSEIN_MUTATIONS ?? 1500);

function spoiled(spoil, file = skinnedFile()) {
  spoil(file.json, file);
  return file.bytes;
}
const slide =
  (times, values = times.flatMap((_, key) => [key, 0, 0])) =>
  (_, file) =>
    file.animate([2, 'translation', times, values]);

test.each([
  [
    'a large mesh on many nodes',
    (_, file) =>
      file.nodes(
        ...Array(99).fill({
          mesh: file.mesh({
            POSITION: file.accessor('VEC3', [0, 0, 0], { count: 3e6, bufferView: undefined }),
          }),
        }),
      ),
    'limit-exceeded',
    /vertices/,
  ],
  ['a key at 1e9 s', slide([0, 1e9]), 'limit-exceeded', /animations\[1\], of 1000000000 s.*clipBytes/],
  ['a key at 1e6 s in a tiny file', slide([0, 1e6]), 'limit-exceeded', /clipBytes/],
  ['a still clip of 1e9 s', slide([1e9]), 'limit-exceeded', /clipBytes/],
  [
    'a count past its view',
    (json) => Object.assign(json.accessors[2], { count: 2e9 }),
    'invalid-accessor',
    /accessors\[2\]/,
  ],
  [
    'a huge count with no view',
    (json) => Object.assign(json.accessors[0], { count: 1e8, bufferView: undefined }),
    'limit-exceeded',
    /its accessors.*unzippedBytes/,
  ],
  [
    'millions of vertices from no data',
    (json) => Object.assign(json.accessors[2], { count: 3e6, bufferView: undefined }),
    'limit-exceeded',
    /its meshes.*unzippedBytes/,
  ],
  [
    'a view past its buffer',
    (json) => Object.assign(json.bufferViews[1], { byteLength: 999 }),
    'truncated',
    /bufferViews\[1\]/,
  ],
  [
    'a great many nodes',
    (json) => Object.assign(json, { nodes: Array(1e5).fill({}) }),
    'limit-exceeded',
    /its 100000 nodes/,
  ],
  [
    'a vertex that would overflow when turned',
    (json, file) =>
      Object.assign(json.meshes[0].primitives[0].attributes, {
        POSITION: file.accessor('VEC3', Array(9).fill(3e38)),
      }),
    'non-finite',
    /the mesh "skin"/,
  ],
  [
    'scales that multiply past all use',
    (_, file) => file.animate(...[0, 2].map((node) => [node, 'scale', [0, 1], [1, 1, 1, 1e11, 1, 1]])),
    'non-finite',
    /animations\[1\]/,
  ],
  ['a node cycle', (json) => Object.assign(json.nodes[0], { children: [2] }), 'parent-cycle', /nodes\[0\]/],
  [
    'a joint that does not exist',
    (json) => json.skins[0].joints.push(9),
    'invalid-field',
    /skins\[0\].joints\[2\]: there is no nodes\[9\]/,
  ],
  [
    'a NaN inverse bind',
    (json, file) =>
      Object.assign(json.skins[0], { inverseBindMatrices: file.accessor('MAT4', Array(32).fill(NaN)) }),
    'non-finite',
    /skins\[0\]/,
  ],
  ['glTF 1', (json) => Object.assign(json.asset, { version: '1.0' }), 'unsupported-version', /glTF 1/],
  [
    'a buffer on the network',
    (json) => Object.assign(json.buffers[0], { uri: 'https://example.invalid/a.bin' }),
    'missing-buffer',
    /a\.bin/,
  ],
])('refuses %s', async (_, spoil, code, message) => {
  const error = await readGltf(spoiled(spoil), { file: 'bad.gltf' }).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: 'OsseinError', code, file: 'bad.gltf' });
  expect(error.message).toMatch(message);
});

test.each([
  ['a NaN key', slide([0, 1, 2], [0, 0, 0, NaN, 0, 0, 2, 0, 0]), 'invalid-key'],
  ['times that go back', slide([0, 1, 0.5, 2]), 'invalid-key'],
  ['a zero rotation', (json) => Object.assign(json.nodes[0], { rotation: [0, 0, 0, 0] }), 'invalid-rotation'],
  ['a node with two parents', (json) => json.nodes[2].children.push(0), 'several-parents'],
  ['a sheared matrix', (json) => json.nodes[1].matrix.splice(4, 1, 0.5), 'shear-dropped'],
  [
    'an index past the vertices',
    (json, file) =>
      Object.assign(json.meshes[0].primitives[0], {
        indices: file.accessor('SCALAR', Uint8Array.of(0, 1, 2, 0, 1, 3)),
      }),
    'invalid-triangle',
  ],
  [
    'an unknown required extension',
    (json) => Object.assign(json, { extensionsRequired: ['ACME_fur'] }),
    'extension-ignored',
  ],
])('repairs %s', async (_, spoil, code) => {
  const result = await readGltf(spoiled(spoil));
  expect(codesOf(result)).toEqual([code]);
  expect(isSound(result.model)).toBe(true);
});

test.each(['fileBytes', 'joints', 'depth', 'vertices', 'clipBytes', 'unzippedBytes'])(
  'honours the %s limit',
  async (limit) => {
    await expect(readGltf(skinnedFile().bytes, { limits: { [limit]: 2 } })).rejects.toThrow(
      `"${limit}" limit`,
    );
  },
);

test('names a file of another kind, and the place of a syntax error', async () => {
  await expect(readGltf('<!DOCTYPE html><html></html>')).rejects.toThrow(/HTML/);
  const external = spoiled((json) => Object.assign(json.buffers[0], { uri: 'a.bin' }));
  const resolve = async () => Buffer.from('version https://git-lfs.github.com/spec/v1\n');
  await expect(readGltf(external, { resolve })).rejects.toThrow(/"a.bin", which is a Git LFS pointer/);
  await expect(readGltf(new Uint8Array())).rejects.toThrow(/empty/);
  await expect(readGltf('{\n  "asset": {}\n  "nodes": []}')).rejects.toMatchObject({
    code: 'syntax',
    line: 3,
    column: 3,
  });
});

test('reads UTF-16, and a GLB at an odd offset in memory', async () => {
  const { model } = await readGltf(skinnedFile().bytes);
  expect(
    (await readGltf(Buffer.from(`\ufeff${JSON.stringify(skinnedFile().json)}`, 'utf16le'))).model,
  ).toEqual(model);
  const { bytes } = await writeGltf(model);
  expect(await readGltf(Uint8Array.of(0, ...bytes).subarray(1))).toEqual(await readGltf(bytes));
});

function isSound(model) {
  const poses = [poseModel(model), ...model.clips.map((_, clip) => poseModel(model, clip, 0.4))];
  const surfaces = model.meshes.flatMap(({ normals, tangents, uvs }) => [normals, tangents, uvs]);
  return (
    model.skeleton.parents.every((parent, joint) => parent < joint) &&
    model.meshes.every(({ indices, positions }) =>
      indices.every((vertex) => vertex * 3 < positions.length),
    ) &&
    [...surfaces, ...poses.flatMap(({ joints, vertices }) => [joints, ...vertices])].every((values) =>
      values.every(Number.isFinite),
    )
  );
}

/** Whether the file was read. Anything but a sound model or an OsseinError fails the test. */
async function survives(bytes, label) {
  try {
    const { model } = await readGltf(bytes, { limits: { clipBytes: 1e5, vertices: 1e4 } });
    expect(isSound(model), label).toBe(true);
    await writeGltf(model);
    await addGltfClips(bytes, model.clips);
    const clips = model.clips.map((clip, animation) => ({ animation, clip: trimClip(clip, 0, 0.5) }));
    await editGltf(bytes, { clips, maxInfluences: 1, space: { from: model.space, to: MD5_SPACE } });
    return true;
  } catch (error) {
    if (error instanceof OsseinError) return false;
    throw new Error(label, { cause: error });
  }
}

test('a GLB that is cut anywhere is refused', async () => {
  const { bytes } = await writeGltf((await readGltf(skinnedFile().bytes)).model);
  for (let length = 0; length < bytes.length; length += length < 40 ? 1 : 7) {
    expect(await survives(bytes.subarray(0, length), `cut at ${length}`)).toBe(false);
  }
});

test.each([
  ['plain', CASES],
  ['meshopt', CASES / 5],
  ['draco', CASES / 15],
])('%s: changed bytes give a sound model or a typed error', async (kind, cases) => {
  const bytes = (await compressedFiles())[kind];
  const dataAt = 20 + Buffer.from(bytes).readUInt32LE(12);
  let read = 0;
  for (let seed = 0; seed < cases; seed++) {
    const random = seededRandom(seed);
    const mutant = bytes.slice();
    const from = seed % 3 ? dataAt : 0;
    for (let i = 0; i <= seed % 5; i++)
      mutant[from + Math.floor(random() * (bytes.length - from))] = random() < 0.3 ? 0x7f : random() * 256;
    read += await survives(mutant, `seed ${seed}`);
  }
  expect(read).toBeGreaterThan(cases / 10);
});

test('changed fields give a sound model or a typed error', async () => {
  const values = [
    undefined,
    null,
    -1,
    0,
    1,
    2,
    3,
    4,
    0.5,
    1e-30,
    2e9,
    1e29,
    5121,
    '',
    'VEC3',
    'weights',
    true,
    [],
    [0],
    [null],
    {},
  ];
  const fieldsOf = (parent) =>
    Object.entries(parent).flatMap(([key, value]) => [
      [parent, key],
      ...(value instanceof Object ? fieldsOf(value) : []),
    ]);
  let read = 0;
  for (let seed = 0; seed < CASES; seed++) {
    const random = seededRandom(seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const bytes = spoiled((json) => {
      for (let i = 0; i <= seed % 3; i++) {
        const [parent, key] = pick(
          fieldsOf(json).filter(
            ([owner]) => !json.accessors?.some?.((a) => a?.min === owner || a?.max === owner),
          ),
        );
        parent[key] = structuredClone(pick(values));
      }
    }, [skinnedFile, texturedFile, avatarFile][Math.floor(seed / 3) % 3]());
    read += await survives(bytes, `seed ${seed}`);
  }
  expect(read).toBeGreaterThan(CASES / 10);
});

test('too many nodes are refused before the JSON is parsed, whatever its strings and other lists hold', async () => {
  const node = {
    name: '{["\\',
    matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
    extras: { nodes: [{}] },
  };
  const json = JSON.stringify({
    asset: { version: '2.0' },
    extras: { nodes: [{}, {}] },
    name: 'nodes',
    nodes: new Array(40_000).fill(node),
    cameras: [{}],
  });
  // Without its last brace, parsing would fail first.
  await expect(readGltf(new TextEncoder().encode(json.slice(0, -1)))).rejects.toMatchObject({
    code: 'limit-exceeded',
    message: expect.stringContaining('its 40000 nodes'),
  });
});
