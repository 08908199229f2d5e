import { trimClip } from '@ossein/core';
import { addGltfClips, editGltf, readGltf } from '@ossein/gltf';
import { maxDifference } from '@ossein/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { compressedFiles } from '../compressed';
import { poseModel, split, validationErrors } from '../peers';

const files = await compressedFiles();

/** Sorted, since Draco reorders vertices. */
async function posedNumbers(bytes, clip) {
  return poseModel((await readGltf(bytes)).model, clip, 0.7).vertices[0].sort();
}

describe.each(['draco', 'meshopt'])('%s', (kind) => {
  test('gives what the plain file gives', async () => {
    expect(split(files[kind]).json.extensionsRequired.join()).toContain(kind);
    expect(
      maxDifference(await posedNumbers(files[kind], 0), await posedNumbers(files.plain, 0)),
    ).toBeLessThan(2e-3);
  });

  test('stays compressed when clips are added', async () => {
    const { bytes } = await addGltfClips(files[kind], (await readGltf(files[kind])).model.clips);
    expect(await validationErrors(bytes)).toEqual([]);
    expect(split(bytes).json.extensionsRequired.join()).toContain(kind);
    expect(await posedNumbers(bytes, 1)).toEqual(await posedNumbers(files[kind], 0));
  });

  test('gives a typed error when damaged', async () => {
    const damaged = files[kind].slice().fill(0xee, -split(files[kind]).binary.length);
    await expect(readGltf(damaged)).rejects.toMatchObject({ name: 'OsseinError', code: 'invalid-data' });
  });
});

/** The Draco file as .gltf, after a change to its JSON or to the compressed stream. */
function changedDraco(change) {
  const { json, binary } = split(files.draco);
  const [primitive] = json.meshes[0].primitives;
  const view = json.bufferViews[primitive.extensions.KHR_draco_mesh_compression.bufferView];
  const stream = change(primitive) ?? binary.subarray(view.byteOffset, view.byteOffset + view.byteLength);
  const uriOf = (bytes) => `data:application/octet-stream;base64,${Buffer.from(bytes).toString('base64')}`;
  json.buffers = [{ uri: uriOf(binary) }, { uri: uriOf(stream) }];
  Object.assign(view, { buffer: 1, byteOffset: 0, byteLength: stream.length });
  return JSON.stringify(json);
}

test('a Draco primitive that names no indices uses those in its stream', async () => {
  const text = changedDraco((primitive) => void delete primitive.indices);
  expect((await readGltf(text)).model.meshes).toEqual((await readGltf(files.draco)).model.meshes);
});

test('a Draco stream that claims 2^26 points gets no memory for them', async () => {
  const grow = vi.spyOn(WebAssembly.Memory.prototype, 'grow');
  onTestFinished(() => grow.mockRestore());
  // Version 2.2, a sequential mesh: no faces, the points as a varint, then one attribute of three floats.
  const stream = [
    ...Buffer.from('DRACO'),
    2,
    2,
    1,
    0,
    0,
    0,
    0,
    0x80,
    0x80,
    0x80,
    0x20,
    1,
    1,
    1,
    0,
    9,
    3,
    0,
    0,
    0,
  ];
  await expect(readGltf(changedDraco(() => stream))).rejects.toThrow('far larger than its accessors state');
  expect(grow.mock.calls.reduce((pages, [more]) => pages + more, 0) * 65_536).toBeLessThan(2 ** 26);
});

test.each(['draco', 'meshopt'])('%s can be scaled, trimmed and capped', async (kind) => {
  const edit = async (bytes) => {
    const [clip] = (await readGltf(bytes)).model.clips;
    const clips = [{ animation: 0, clip: trimClip(clip, 0.1), start: 0.1 }];
    return editGltf(bytes, { clips, scale: 2, maxInfluences: 1 });
  };
  const [{ bytes, warnings }, plain] = [await edit(files[kind]), await edit(files.plain)];
  expect(await validationErrors(bytes)).toEqual([]);
  expect(warnings.some(({ code }) => code === 'compression-dropped')).toBe(kind === 'draco');
  expect(maxDifference(await posedNumbers(bytes, 0), await posedNumbers(plain.bytes, 0))).toBeLessThan(4e-3);
});

test('where WebAssembly may not be compiled, a Draco file gets a typed error', async () => {
  const compile = vi.spyOn(WebAssembly, 'compile').mockRejectedValue(new WebAssembly.CompileError('refused'));
  onTestFinished(() => compile.mockRestore());
  await expect(readGltf(files.draco, { file: 'a.glb' })).rejects.toMatchObject({
    code: 'decoder-unavailable',
    file: 'a.glb',
  });
});
