import { clipDuration } from '@ossein/core';
import { exportModel, openFiles } from '@ossein/io';
import { describeCorpus, readCorpus, readExpected } from '@ossein/testing';
import { expect, test } from 'vitest';
import { distance, poseModel } from '../../../fbx/test/posing';
import { PNG, SceneText } from '../../../fbx/test/scenes';

const png = Uint8Array.from(Buffer.from(PNG, 'base64'));

function heroWearing(image: string) {
  const scene = new SceneText();
  const node = scene.node('hero', {}, 0, 'Mesh');
  scene.geometry(node);
  scene.add('Texture', '', '', `FileName: "${image}"\n`, [
    scene.add('Material', '', '', '', [node]),
    'DiffuseColor',
  ]);
  return { path: 'models/hero.fbx', bytes: Buffer.from(`${scene}`) };
}

const textureOf = ({ characters }) => characters[0].model.meshes[0].material.colorTexture?.bytes;

test.each(['C:\\art\\Skin.PNG', '..\\..\\art\\skin.psd', 'skin.tga'])(
  'the texture %s is found by its name',
  async (image) => {
    const opened = await openFiles([heroWearing(image), { path: 'models/maps/skin.png', bytes: png }]);
    expect([textureOf(opened), opened.warnings]).toEqual([png, []]);
  },
);

test('a folder that cannot be listed is asked for the name beside the model', async () => {
  const read = async (path) => (path === 'models/skin.png' ? png : undefined);
  const opened = await openFiles([heroWearing('C:\\art\\skin.png')], {
    folderOf: () => ({ list: async () => [], read }),
  });
  expect(textureOf(opened)).toEqual(png);
});

describeCorpus('an FBX character and its animation-only file', () => {
  test.each([
    ['SK_Mannequin', 'ThirdPersonRun'],
    ['characterMedium', 'characterMedium_run'],
    ['Female_Adult_01', 'f_idle_neutral_01.max'],
  ])('%s moves as %s does, also once it is written', async (...names) => {
    const files = names.map((name) => ({ path: `${name}.fbx`, bytes: readCorpus(`fbx/${name}.fbx`) }));
    const { characters } = await openFiles(files, { join: 'all' });
    expect(characters).toHaveLength(1);
    const written = await exportModel(characters[0].model, 'joined.fbx', { keepSpace: true });
    const { model } = (await openFiles(written.files)).characters[0];

    const { takes, size } = readExpected(`fbx/${names[1]}.fbx`);
    const { duration, frames } = takes[0];
    const clip = model.clips.find((candidate) => Math.abs(clipDuration(candidate) - duration) < 1e-3);
    const misses = frames.flatMap(({ time, joints }) => {
      const posed = poseModel({ ...model, meshes: [] }, clip, time).joints;
      return Object.keys(joints).flatMap((name) =>
        posed[name] ? distance(posed[name], joints[name]) / size : [],
      );
    });
    expect(misses.length).toBeGreaterThan(60);
    expect(Math.max(...misses)).toBeLessThan(1e-3);
  });
});
