import { findMd5Textures } from '@ossein/md5';
import { expect, test } from 'vitest';

test.each([
  ['body.png', 'body.png'],
  ['/textures/a/body.png', 'pack/Body.PNG'],
  ['models/body', 'body_d.tga'],
  ['models/body', 'body_diffuse.jpg'],
  ['\\\\host\\my art\\body.tga', 'body.jpg'],
  ['//body.tga', 'a\\body.tga'],
  ['../../body.001', 'body.001.png'],
  ['épée', 'e\u0301pe\u0301e.png'],
])('%s finds %s', (shader, path) => {
  const others = ['body_s.png', 'body_h.png', 'nobody.png', 'body.md5mesh'];
  expect(findMd5Textures(shader, [...others, path])).toEqual({ color: path, normalGreenDown: false });
});

test.each(['', '01 - Default', 'textures/.tga'])('"%s" finds nothing', (shader) => {
  expect(findMd5Textures(shader, ['body.png', '.tga', '_d.png']).color).toBeUndefined();
});

test.each(['_local', '_normal', '_normals', '_norm', '_nm'])('finds a %s map', (suffix) => {
  const normal = `body${suffix}.png`;
  expect(findMd5Textures('body_d', [normal])).toEqual({ normal, normalGreenDown: suffix === '_local' });
});

test("prefers the shader's folder, then its extension, then TGA", () => {
  expect(findMd5Textures('a/red/skin', ['blue/skin.tga', 'red/skin.png']).color).toBe('red/skin.png');
  expect(findMd5Textures('skin.png', ['skin.tga', 'skin.png']).color).toBe('skin.png');
  expect(findMd5Textures('skin', ['skin.png', 'skin.tga']).color).toBe('skin.tga');
});
