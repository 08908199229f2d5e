import { addGltfClips, readGltf, writeGltf } from '@ossein/gltf';
import { expect, test } from 'vitest';
import { codesOf, texturedFile } from '../build';

test('what a model cannot hold is listed apart from the warnings', async () => {
  const file = texturedFile();
  file.json.extensionsUsed.push('KHR_materials_sheen');
  const result = await readGltf(file.bytes);
  expect(codesOf(result)).toEqual([]);
  expect(result.dropped).toMatchObject([
    {
      code: 'material-simplified',
      message: 'materials lose KHR_materials_sheen',
    },
    { code: 'data-dropped', message: 'left out cameras, the VRMC_vrm extension' },
  ]);
});

test('nothing is dropped from a file of our own', async () => {
  const { bytes } = await writeGltf((await readGltf(texturedFile().bytes)).model);
  expect(await readGltf(bytes)).toMatchObject({ warnings: [], dropped: [] });
});

test('a file that is named as an image, but is none, is not copied into the output', async () => {
  const file = texturedFile();
  file.json.images = [{ uri: 'notes.txt' }];
  const result = await addGltfClips(file.bytes, [], { resolve: async () => Buffer.from('private') });
  expect([codesOf(result), Buffer.from(result.bytes).includes('private')]).toEqual([
    ['invalid-texture'],
    false,
  ]);
});
