import { createClip, scaleModel, trimClip } from '@ossein/core';
import { exportCharacter, FORMATS, formatOfPath, openFiles } from '@ossein/io';
import { readCase } from '@ossein/testing';
import { expect, test } from 'vitest';
import { bvhText, file, tiny } from '../samples';

const open = async (...files) => (await openFiles(files)).characters[0];
const jsonOf = ({ files }) => JSON.parse(new TextDecoder().decode(files[0].bytes));
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const cameras = [{ type: 'perspective', perspective: { yfov: 1, znear: 1 } }];

/** With a camera, and its buffer in another file. */
function filmed() {
  const json = { ...JSON.parse(tiny('hinge.gltf')), cameras };
  const data = Buffer.from(json.buffers[0].uri.split(',')[1], 'base64');
  json.buffers[0].uri = 'a.bin';
  json.nodes[0].camera = 0;
  return open(file('a.gltf', JSON.stringify(json)), file('a.bin', data));
}

test('a glTF keeps its cameras when its clips change, also in a worker', async () => {
  const character = structuredClone(await filmed());
  const [clip] = character.model.clips;
  const clips = [trimClip(clip, 0, 0.5), { ...clip, name: 'again' }];
  const written = await exportCharacter({ ...character, model: { ...character.model, clips } }, 'b.gltf');
  expect([jsonOf(written).cameras, jsonOf(written).animations.length, codes(written)]).toEqual([
    cameras,
    2,
    [],
  ]);
});

test('one with other meshes is written afresh, and says what that loses', async () => {
  const character = await filmed();
  const written = await exportCharacter({ ...character, model: scaleModel(character.model, 2) }, 'b.gltf');
  expect([jsonOf(written).cameras, codes(written)]).toEqual([undefined, ['data-dropped']]);
});

test('only a VRM is written as one, and clips in it are pointed to .vrma', async () => {
  const avatar = await open(file('a.vrm', readCase('03-vrma/avatar.vrm')));
  const clips = [createClip({ name: 'still', frameRate: 30, frameCount: 2 }, avatar.model.skeleton.rest, {})];
  expect(codes(await exportCharacter(avatar, 'b.vrm'))).toEqual([]);
  expect(
    (await exportCharacter({ ...avatar, model: { ...avatar.model, clips } }, 'b.vrm')).warnings,
  ).toMatchObject([{ code: 'clips-in-vrm', message: expect.stringContaining('.vrma') }]);
  await expect(exportCharacter(await filmed(), 'b.vrm')).rejects.toMatchObject({ code: 'unknown-format' });
});

test.each(FORMATS.filter(({ writable, needs }) => writable && !needs).map(({ extension }) => extension))(
  'a .%s is recognised by its content as what the table says',
  async (extension) => {
    const { files } = await exportCharacter(await open(file('a.bvh', bvhText())), `b.${extension}`);
    expect((await open(file('unnamed', files[0].bytes))).format).toBe(formatOfPath(files[0].path).family);
  },
);
