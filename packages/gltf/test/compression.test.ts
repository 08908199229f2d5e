import { addGltfClips, readGltf } from '@ossein/gltf';
import { maxDifference } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import { compressedFiles } from './compressed';
import { poseModel, split, validationErrors } from './peers';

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
