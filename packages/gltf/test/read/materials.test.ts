import { readGltf, writeGltf } from '@ossein/gltf';
import { expect, test } from 'vitest';
import { codesOf, skinnedFile, texturedFile } from '../build';
import { split, validationErrors } from '../peers';

const materialOf = async (bytes) => (await readGltf(bytes)).model.meshes[0].material;

function fileWith(material) {
  const file = texturedFile();
  file.json.materials = [material];
  file.json.textures.push({ source: 0, sampler: 1 }, { source: 0 });
  file.json.samplers.push({ wrapT: 33648, magFilter: 9728, minFilter: 9985 });
  return file;
}

test('with no material, a mesh is white', async () => {
  expect((await materialOf(skinnedFile().bytes)).color).toEqual([1, 1, 1, 1]);
});

test('every property is read, and written again with one copy of the image', async () => {
  const { bytes } = fileWith({
    pbrMetallicRoughness: {
      baseColorTexture: { index: 0 },
      metallicFactor: 0.25,
      roughnessFactor: 0.5,
      metallicRoughnessTexture: { index: 1 },
    },
    normalTexture: { index: 2, scale: 0.5 },
    occlusionTexture: { index: 2, strength: 0.75 },
    emissiveTexture: { index: 2 },
    emissiveFactor: [0.5, 0.25, 0],
    extensions: { KHR_materials_emissive_strength: { emissiveStrength: 8 } },
  });
  const material = await materialOf(bytes);
  expect(material).toMatchObject({
    metalness: 0.25,
    roughness: 0.5,
    normalScale: 0.5,
    occlusionStrength: 0.75,
    emissive: [4, 2, 0],
  });
  expect(
    ['color', 'metalRoughness', 'normal', 'occlusion', 'emissive'].map(
      (slot) => material[`${slot}Texture`].sampler,
    ),
  ).toEqual([
    { wrapU: 'clamp' },
    { wrapV: 'mirror', magFilter: 'nearest', mipFilter: 'nearest' },
    undefined,
    undefined,
    undefined,
  ]);
  const written = (await writeGltf((await readGltf(bytes)).model)).bytes;
  expect(await validationErrors(written)).toEqual([]);
  expect(await materialOf(written)).toEqual(material);
  expect(split(written).json.images).toHaveLength(1);
});

test('an unlit material stays unlit', async () => {
  const { model } = await readGltf(fileWith({ extensions: { KHR_materials_unlit: {} } }).bytes);
  expect(split((await writeGltf(model)).bytes).json.materials[0].extensions).toEqual({
    KHR_materials_unlit: {},
  });
});

test('a texture on other UVs is left out, with a warning', async () => {
  const material = {
    pbrMetallicRoughness: { baseColorTexture: { index: 0 } },
    occlusionTexture: { index: 1, texCoord: 1 },
  };
  const result = await readGltf(fileWith(material).bytes);
  expect([result.model.meshes[0].material.occlusionTexture, codesOf(result)]).toEqual([
    undefined,
    ['uv-sets'],
  ]);
});
