import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { animText, meshText, png, RED, workspace } from './command';

test('serves the app, the named files and their textures, and nothing else', async () => {
  const { start, ossein } = workspace({
    'a/hero.md5mesh': meshText(),
    'a/maps/skin.png': png(RED),
    'a/holiday.png': png(RED),
    'a/unnamed.md5anim': animText(),
    'b/走 る.md5anim': animText(),
  });
  const child = start(
    'view',
    'a/hero.md5mesh',
    'b/走 る.md5anim',
    '--no-open',
    '--limit',
    'joints=9',
    '--encoding',
    'gbk',
  );
  const url = new URL(String(await once(child.stdout, 'data')));
  const get = async (path, options = {}) => {
    const [response] = await once(
      request({ host: url.hostname, port: url.port, path, ...options }).end(),
      'response',
    );
    return { status: response.statusCode, body: await text(response) };
  };

  expect(url.hostname).toBe('127.0.0.1');
  expect((await get(`/${url.search}`)).body).toContain('<script');
  expect((await fetch(url.origin)).url).toBe(url.href);
  const { files, options } = JSON.parse((await get(`/${url.searchParams.get('open')}`)).body);
  expect(options).toMatchObject({ limits: { joints: 9 }, encoding: 'gbk' });
  expect(files.map(({ path }) => path)).toEqual(['a/hero.md5mesh', 'b/走 る.md5anim', 'a/maps/skin.png']);
  expect((await get(`/${files[1].url}`)).body).toBe(animText());

  for (const path of ['/a/holiday.png', '/files/3', '/../ossein.js', '/%2e%2e/ossein.js']) {
    expect((await get(path)).status, path).toBe(404);
  }
  for (const host of [`localhost.invalid:${url.port}`, '127.0.0.1.invalid', 'a.invalid@localhost']) {
    expect((await get('/files/0', { headers: { host } })).status, host).toBe(403);
  }
  expect((await get('/files/0', { method: 'PUT' })).status).toBe(405);
  expect(ossein('view', '--no-open', '--port', url.port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in use'),
  });

  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('does not start when nothing opens', () => {
  expect(workspace().ossein('view', 'gone.bvh', '--no-open')).toMatchObject({ status: 1, stdout: '' });
});
