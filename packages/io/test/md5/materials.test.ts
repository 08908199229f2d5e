import { createMaterial } from '@ossein/core';
import { exportModel, openFiles } from '@ossein/io';
import { expect, test } from 'vitest';
import { animText, BLUE, file, meshText, png, RED, zipOf } from '../samples';

const withShaders = (...shaders) => {
  const [head, block] = meshText({ shader: '?' }).split(/^(?=mesh \{)/m);
  return (
    head.replace('numMeshes 1', `numMeshes ${shaders.length}`) +
    shaders.map((shader) => block.replace('?', shader)).join('')
  );
};
const MOD = {
  'models/md5/imp/imp.md5mesh': withShaders(
    'Models\\Imp\\Body.tga',
    'models/imp/hull',
    'textures/common/collision',
  ),
  'models/md5/imp/body.png': png(BLUE),
  'models/md5/imp/leather.png': png(BLUE),
  'materials/imp.mtr': `models/imp/hull { collision }
    models/imp/body { twoSided bumpmap textures/bumps { blend diffusemap map textures/hides/leather.tga alphaTest 0.25 } }`,
  'materials/walls.mtr': 'textures/wall { diffusemap textures/wall }',
  'textures/hides/Leather.png': png(RED),
  'textures/bumps.png': png(BLUE),
};

test('a .pk4 opens with the textures that its materials name, and without its hulls', async () => {
  const { characters, warnings, errors } = await openFiles([file('mod.pk4', zipOf(MOD))]);
  expect([errors, warnings.map(({ code }) => code)]).toEqual([[], ['hulls-dropped']]);
  expect(characters[0].model.meshes.map(({ material }) => material)).toMatchObject([
    {
      colorTexture: { bytes: png(RED) },
      normalTexture: { name: 'bumps.png' },
      normalGreenDown: true,
      alphaMode: 'mask',
      alphaCutoff: 0.25,
      doubleSided: true,
    },
  ]);
  expect(characters[0].paths.filter((path) => path.endsWith('.mtr'))).toEqual(['mod.pk4/materials/imp.mtr']);
});

test('hulls that are kept go back into an .md5mesh under their own shaders', async () => {
  const { model } = (await openFiles([file('mod.pk4', zipOf(MOD))], { hulls: true })).characters[0];
  const [{ bytes }] = (await exportModel(model, 'imp.md5mesh')).files;
  expect(new TextDecoder().decode(bytes)).toMatch(
    /shader "models\/imp\/hull".*shader "textures\/common\/collision"/s,
  );
});

test('an .mtr file is written only where an image alone will not do', async () => {
  const { model } = (await openFiles([file('a.md5mesh', meshText())])).characters[0];
  const declarationsOf = async (changes) => {
    const material = { ...createMaterial('Skin'), color: [1, 0, 0, 1], ...changes };
    const { files } = await exportModel(
      { ...model, meshes: [{ ...model.meshes[0], material }] },
      'base/models/imp/a.md5mesh',
    );
    return files
      .filter(({ path }) => path.endsWith('.mtr'))
      .map(({ bytes }) => new TextDecoder().decode(bytes));
  };
  expect([await declarationsOf({}), await declarationsOf({ doubleSided: true })]).toEqual([
    [],
    ['models/imp/a_Skin\n{\n\ttwoSided\n\tdiffusemap models/imp/a_Skin.tga\n}\n'],
  ]);
});

test('an .md5scale file scales the animation beside it', async () => {
  const { characters, warnings } = await openFiles(
    [
      file('a.md5mesh', meshText()),
      file('run.md5anim', animText()),
      file('walk.md5anim', animText()),
      file('RUN.md5scale', '{ "neck": { "1": 3 } }'),
    ],
    { textures: false },
  );
  const lastScales = characters[0].model.clips.map(({ scales }) => [...scales.values.subarray(-3)]);
  expect([characters.length, warnings, lastScales]).toEqual([1, [], [[3, 3, 3], []]]);
});
