import { basename, dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { exportModel, openFiles } from '@ossein/io';
import { corpusFiles, describeCorpus, readCorpus } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import { animText, BLUE, bvhText, file, meshText, png, RED } from '../samples';

const pathsOf = async (files) => (await openFiles(files)).characters.map(({ paths }) => paths);
const materialOf = async (files) => (await openFiles(files)).characters[0].model.meshes[0].material;

describe('formats', () => {
  test('are told by content, whatever the name and encoding', async () => {
    const [{ model }] = (await openFiles([file('a.bvh', bvhText())])).characters;
    const [glb] = (await exportModel(model, 'a.glb')).files;
    const { characters, errors } = await openFiles([
      file('one.md5mesh', Buffer.from(`\ufeffTake 3\n${bvhText()}`, 'utf16le')),
      file('two.txt', meshText()),
      file('three.bvh', glb.bytes),
    ]);
    expect(errors).toEqual([]);
    expect(characters.map(({ name, format }) => `${name} ${format}`)).toEqual([
      'one bvh',
      'two md5',
      'three gltf',
    ]);
  });

  test.each([
    ['a.blend', 'BLENDER-v300', /Blender/],
    ['a.bvh', `<!DOCTYPE html><pre>${bvhText()}</pre>`, /HTML/],
    ['a.glb', 'version https://git-lfs.github.com/spec/v1\n', /LFS/],
    ['a.zip', 'version https://git-lfs.github.com/spec/v1\n', /LFS/],
    ['a.MD5MESH', '', /empty/],
    ['a.zip', 'Rar!', /RAR archive/],
    ['a.bvh.gz', gzipSync(bvhText()), /gzip archive/],
    ['a.glb', png(RED), /an image/],
    ['a.md5camera', 'MD5Version 10\ncommandline ""\nnumFrames 1\nframeRate 24\nnumCuts 0\n', /md5camera/],
  ])('a foreign %s is named, and does not stop the rest', async (path, text, name) => {
    const { characters, errors } = await openFiles([file(path, text), file('good.bvh', bvhText())]);
    expect(characters.map(({ name }) => name)).toEqual(['good']);
    expect(errors.map(({ file, reason }) => [file, reason])).toEqual([[path, expect.stringMatching(name)]]);
  });

  test('a note is skipped beside a model, and an error alone', async () => {
    const note = file('readme.txt', 'Enjoy!');
    const beside = await openFiles([note, file('a.bvh', bvhText()), file('__MACOSX/._a.bvh', '\0')]);
    expect([beside.errors, beside.warnings.map(({ code }) => code)]).toEqual([[], ['file-skipped']]);
    expect((await openFiles([note])).errors).toHaveLength(1);
  });
});

describe('animations', () => {
  const tail = ['origin', 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'tail'];

  test('go to the mesh with their joints, even from beside another', async () => {
    const files = [
      file('man/wag.md5anim', animText(tail)),
      file('man/man.md5mesh', meshText()),
      file('dog/nod.md5anim', animText()),
      file('dog/dog.md5mesh', meshText({ joints: tail })),
    ];
    expect(await pathsOf(files)).toEqual([
      ['man/man.md5mesh', 'dog/nod.md5anim'],
      ['dog/dog.md5mesh', 'man/wag.md5anim'],
    ]);
  });

  test('choose among meshes of one rig by folder, then by name, and else go to all', async () => {
    const meshes = ['a/elf.md5mesh', 'a/orc.md5mesh', 'b/elf.md5mesh'].map((path) => file(path, meshText()));
    const anims = ['b/anims/run.md5anim', 'a/orc_hit.md5anim', 'a/run.md5anim'].map((path) =>
      file(path, animText()),
    );
    expect(await pathsOf([...anims, ...meshes])).toEqual([
      ['a/elf.md5mesh', 'a/run.md5anim'],
      ['a/orc.md5mesh', 'a/orc_hit.md5anim', 'a/run.md5anim'],
      ['b/elf.md5mesh', 'b/anims/run.md5anim'],
    ]);
  });

  test('that fit no mesh stand alone', async () => {
    const { characters, warnings } = await openFiles([
      file('a.md5mesh', meshText()),
      file('wag.md5anim', animText(tail)),
    ]);
    expect(characters.map(({ model }) => model.clips.length)).toEqual([0, 1]);
    expect(warnings.map(({ code }) => code)).toContain('animation-unpaired');
  });
});

describe('textures', () => {
  const mesh = file('a/hero.md5mesh', meshText({ shader: 'models/hero/skin' }));

  test('are the nearest of their name, with normal maps', async () => {
    const files = [
      file('b/skin.png', png(BLUE)),
      file('a/maps/SKIN.PNG', png(RED)),
      file('a/maps/skin_local.png', png(BLUE)),
    ];
    expect(await materialOf([...files, mesh])).toMatchObject({
      color: [1, 1, 1, 1],
      colorTexture: { bytes: png(RED), mimeType: 'image/png' },
      normalTexture: { name: 'skin_local.png' },
      normalGreenDown: true,
      alphaMode: 'opaque',
    });
  });

  test('with holes make a cut-out', async () => {
    expect((await materialOf([mesh, file('a/skin.png', png(RED, [0, 0, 0, 0]))])).alphaMode).toBe('mask');
  });

  test('that are no image cost only themselves', async () => {
    const { characters, warnings } = await openFiles([mesh, file('a/skin.png', 'oops')]);
    expect(characters[0].model.meshes[0].material.colorTexture).toBeUndefined();
    expect(warnings.map(({ code, file }) => [code, file])).toContainEqual([
      'texture-unreadable',
      'a/skin.png',
    ]);
  });

  test('are read from a folder only when needed', async () => {
    const read = [];
    const folder = {
      list: async () => ['a/other.png', 'a/skin.png'],
      read: async (path) => read.push(path) && png(RED),
    };
    const { characters } = await openFiles([mesh], { folderOf: () => folder });
    expect([read, characters[0].paths]).toEqual([['a/skin.png'], [mesh.path, 'a/skin.png']]);
  });
});

test('reports progress, and stops when told to', async () => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = ({ done, total }) => seen.push(`${done}/${total}`) === 2 && controller.abort();
  const files = ['a', 'b', 'c'].map((name) => file(name, bvhText()));
  await expect(openFiles(files, { onProgress, signal: controller.signal })).rejects.toThrow(/abort/);
  expect(seen).toEqual(['0/3', '1/3']);
});

describeCorpus('opening', () => {
  const everything = () => corpusFiles('md5', /\.(md5mesh|md5anim|png|jpg|tga)$/).reverse();

  test('all the MD5 files at once keep to their own folders', async () => {
    const { characters, errors } = await openFiles(everything().map((path) => file(path, readCorpus(path))));
    expect(errors).toEqual([]);
    expect(characters).toHaveLength(corpusFiles('md5', /\.md5mesh$/).length);
    for (const { paths } of characters) {
      expect(paths.filter((path) => !path.startsWith(`${dirname(paths[0])}/`))).toEqual([]);
    }
    const textured = characters.filter(({ model }) =>
      model.meshes.some(({ material }) => material.colorTexture),
    );
    expect(textured.map(({ paths }) => basename(dirname(paths[0]))).sort()).toEqual([
      'bob',
      'bob-lwjgl',
      'fish',
      'flag',
      'hellknight',
      'ingrid',
    ]);
  });

  test('a mesh that is bound sideways faces the way that it walks', async () => {
    const paths = ['md5/hellknight/hellknight.md5mesh', 'md5/hellknight/walk7.md5anim'];
    const { characters } = await openFiles(paths.map((path) => file(path, readCorpus(path))));
    expect(characters[0].model.space.forward).toBe('+x');
  });

  test('a mesh stands the way that its animation does', async () => {
    const upOf = async (...names) =>
      (await openFiles(names.map((name) => file(name, readCorpus(`md5/blade/${name}`))))).characters[0].model
        .space.up;
    expect([await upOf('blade.md5mesh'), await upOf('blade.md5mesh', 'blade.md5anim')]).toEqual(['+z', '+y']);
  });

  test('a normal map with no _local in its name is still found to have its green down', async () => {
    const paths = corpusFiles('md5', /hellknight(_normals\.png|\.md5mesh)$/);
    expect(await materialOf(paths.map((path) => file(path, readCorpus(path))))).toMatchObject({
      normalGreenDown: true,
    });
  });

  test('with their folders lost, animations still find their meshes', async () => {
    const paths = everything().filter((path) => /\.md5/.test(path));
    const { characters } = await openFiles(
      paths.map((path, i) => file(`${i}.${basename(path)}`, readCorpus(path))),
    );
    const creature = (name) => basename(dirname(paths[Number.parseInt(name, 10)])).split('-')[0];
    expect(characters).toHaveLength(corpusFiles('md5', /\.md5mesh$/).length);
    for (const character of characters) expect(new Set(character.paths.map(creature)).size).toBe(1);
  });
});

describe('files that are given', () => {
  const clipsOf = ({ characters }) => characters.flatMap(({ model }) => model.clips.map(({ name }) => name));

  test('under one path all open, and only a repeat is passed over', async () => {
    const [a, b] = [bvhText(), bvhText('1 0 0 0 0 0')].map((text) => file('x/walk.bvh', text));
    const opened = await openFiles([a, { ...a }, b, file('x/walk_2.bvh', bvhText())]);
    expect(opened.characters.map(({ paths }) => paths[0])).toEqual([
      'x/walk.bvh',
      'x/walk_2.bvh',
      'x/walk_2_2.bvh',
    ]);
  });

  test('as data: URLs find each other, and take the names that the caller gives', async () => {
    const inline = (text, clipName?) => ({ ...file(`data:text/plain;base64,${btoa(text)}`, text), clipName });
    const opened = await openFiles([
      inline(meshText()),
      inline(animText(), 'walk'),
      inline(animText(), 'run'),
    ]);
    expect([opened.characters.map(({ paths }) => paths), clipsOf(opened)]).toEqual([
      [['data', 'data_2', 'data_3']],
      ['walk', 'run'],
    ]);
  });

  test("fail one by one, whatever is thrown in a file's reading", async () => {
    const cause = new WebAssembly.CompileError('refused by policy');
    const folderOf = () => ({ list: () => Promise.reject(cause), read: async () => undefined });
    const { characters, errors } = await openFiles(
      [file('a.md5mesh', meshText()), file('b.bvh', bvhText())],
      { folderOf },
    );
    expect([characters.map(({ name }) => name), errors]).toMatchObject([
      ['b'],
      [{ code: 'failed', file: 'a.md5mesh', cause }],
    ]);
  });
});
