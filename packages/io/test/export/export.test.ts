import { createMaterial } from '@ossein/core';
import { decodeImage } from '@ossein/image';
import { exportModel, openFiles } from '@ossein/io';
import { jointPositions, maxDifference } from '@ossein/testing';
import { expect, test } from 'vitest';
import { animText, bvhText, file, meshText, png } from '../samples';

const open = async (files) => (await openFiles(files)).characters[0].model;
const hero = () => open([file('hero.md5mesh', meshText()), file('run.md5anim', animText())]);
const pathsOf = ({ files }) => files.map(({ path }) => path);
const texture = (...pixels) => ({ name: 'map', mimeType: 'image/png', bytes: png(...pixels) });
const dressed = (model, material) => ({
  ...model,
  meshes: [{ ...model.meshes[0], material: { ...createMaterial('Skin'), ...material } }],
});

// At the last frame the chain's top is 4 inches forward and 2 up.
test.each([
  ['a.GLB', {}, [0, 0.0508, 0.1016]],
  ['a.bvh', {}, [0, 5.08, 10.16]],
  ['a.md5anim', {}, [4, 0, 2]],
  ['a.glb', { keepSpace: true }, [4, 0, 2]],
  ['a.bvh', { up: '+z' }, [0, -10.16, 5.08]],
  ['a.bvh', { keepSpace: true, up: '+y' }, [4, 2, 0]],
])('%s with %o is in the right space', async (path, options, top) => {
  const { skeleton, clips } = await open((await exportModel(await hero(), path, options)).files);
  const joint = skeleton.names.indexOf('neck');
  expect(
    maxDifference(jointPositions(skeleton, clips[0], 1).subarray(joint * 3, joint * 3 + 3), top),
  ).toBeLessThan(1e-5);
});

test('a model in the right axes and units is turned only if its facing is known', async () => {
  const model = await hero();
  const travelOf = async (guessed) => {
    const space = { ...model.space, forward: '-y', guessed };
    const { skeleton, clips } = await open((await exportModel({ ...model, space }, 'a.md5anim')).files);
    return [...jointPositions(skeleton, clips[0], 1).subarray(0, 3)];
  };
  expect([await travelOf(['forward']), await travelOf([])]).toEqual([
    [4, 0, 0],
    [0, 4, 0],
  ]);
});

test("clip names become distinct file names in the output's folder", async () => {
  const model = await hero();
  const clips = ['../../etc/x', 'Run', 'run', '', '歩く\n:'].map((name) => ({ ...model.clips[0], name }));
  const names = ['etc_x', 'Run', 'run_2', 'clip', '歩く'];
  expect(pathsOf(await exportModel({ ...model, clips }, 'out/a.md5mesh'))).toEqual([
    'out/a.md5mesh',
    ...names.map((name) => `out/a_${name}.md5anim`),
  ]);
  expect(pathsOf(await exportModel({ ...model, clips }, 'out/a.bvh'))).toEqual([
    'out/a.bvh',
    ...names.slice(1).map((name) => `out/a_${name}.bvh`),
  ]);
});

test('textures are saved where the engine and our own lookup find them', async () => {
  const model = dressed(await hero(), {
    name: '../Skin "1"',
    color: [1, 0.5, 0, 1],
    colorTexture: texture([255, 255, 255, 255], [9, 9, 9, 0]),
    normalTexture: texture([128, 200, 255, 255]),
    alphaMode: 'mask',
  });
  const result = await exportModel(model, 'base/models/imp/a.md5mesh');
  const { material } = (await open(result.files)).meshes[0];
  expect(material).toMatchObject({ name: 'models/imp/a_Skin_1', alphaMode: 'mask', normalGreenDown: true });
  expect(pathsOf(result).slice(2)).toEqual([
    `base/${material.name}.tga`,
    `base/${material.name}_local.tga`,
    'base/models/imp/a.mtr',
  ]);
  // Half of linear light is 188 in sRGB.
  expect([...decodeImage(material.colorTexture).data.subarray(0, 4)]).toEqual([255, 188, 0, 255]);
  expect([...decodeImage(material.normalTexture).data]).toEqual([128, 55, 255, 255]);
});

test("a game's material keeps its name", async () => {
  const model = dressed(await hero(), { name: 'models/imp/hide', colorTexture: texture([1, 2, 3, 255]) });
  const { material } = (await open((await exportModel(model, 'a.md5mesh')).files)).meshes[0];
  expect(material).toMatchObject({ name: 'models/imp/hide', colorTexture: { name: 'hide.tga' } });
});

test('a bare skeleton gets a body on request, and always in an .md5mesh', async () => {
  const model = await open([file('a.bvh', bvhText())]);
  const hasMesh = async (path, options) =>
    (await open((await exportModel(model, path, options)).files)).meshes.length > 0;
  expect([
    await hasMesh('a.glb', {}),
    await hasMesh('a.glb', { mannequin: true }),
    await hasMesh('a.md5mesh', {}),
  ]).toEqual([false, true, true]);
});

test('refuses an unknown extension', async () => {
  await expect(exportModel(await hero(), 'a.dae')).rejects.toMatchObject({ code: 'unknown-format' });
});
