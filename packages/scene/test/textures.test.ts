import { createMaterial, createModel, createPose, GLTF_SPACE } from '@ossein/core';
import { encodePng } from '@ossein/image';
import { withChosenTextures } from '@ossein/scene';
import { expect, test } from 'vitest';

const skeleton = { names: ['root'], parents: Int32Array.of(-1), rest: createPose(1), tips: [] };
const meshes = ['coat', 'skin', 'coat'].map((name) => ({ material: createMaterial(name) }));
const model = createModel({ skeleton, space: GLTF_SPACE, meshes });
const png = (...alphas) =>
  encodePng({ width: 2, height: 1, data: Uint8Array.from(alphas.flatMap((alpha) => [9, 9, 9, alpha])) });
const images = new Map([
  ['skins/lace.png', png(0, 255)],
  ['coat_local.png', png(255, 255)],
  ['notes.txt', new TextEncoder().encode('no picture')],
]);
const materialsWith = (chosen) =>
  withChosenTextures(model, [chosen], images).meshes.map(({ material }) => material);

test('a colour image goes untinted, with its holes, on every mesh of that material', () => {
  const [coat, skin, other] = materialsWith({ material: 'coat', color: 'skins/lace.png' });
  expect(coat).toMatchObject({
    color: [1, 1, 1, 1],
    alphaMode: 'mask',
    colorTexture: { name: 'lace.png', mimeType: 'image/png' },
  });
  expect([other, skin]).toEqual([coat, meshes[1].material]);
});

test("a _local normal map's green points down, unless the scene says otherwise", () => {
  const chosen = { material: 'coat', normal: 'coat_local.png' };
  expect(materialsWith(chosen)[0].normalGreenDown).toBe(true);
  expect(materialsWith({ ...chosen, normalGreenDown: false })[0].normalGreenDown).toBe(false);
});

test('a file that is missing, or is no image, is named', () => {
  expect(() => materialsWith({ material: 'coat', color: 'gone.png' })).toThrow(
    'gone.png: the image was not given',
  );
  expect(() => materialsWith({ material: 'coat', color: 'notes.txt' })).toThrow(
    'notes.txt: this is not an image',
  );
});
