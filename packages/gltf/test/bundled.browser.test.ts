import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '@ossein/testing';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { sourceAlias } from '../../../source-alias';
import { compressedFiles } from './compressed';

test('a Vite page and its worker load each decoder only when a file needs it, and say if they may not', async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'ossein-gltf-'));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  const config = {
    configFile: false,
    logLevel: 'error',
    root: fileURLToPath(new URL('page', import.meta.url)),
    resolve: { alias: sourceAlias },
    worker: { format: 'es' },
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  onTestFinished(() => server.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const decoders = new Set();
  page.on('request', (request) => {
    for (const name of request.url().match(/draco|meshopt/) ?? []) decoders.add(name);
  });
  await page.goto(server.resolvedUrls.local[0]);

  const files = await compressedFiles();
  for (const [kind, loaded] of [
    ['plain', []],
    ['meshopt', ['meshopt']],
    ['draco', ['meshopt', 'draco']],
  ]) {
    expect(await page.evaluate((bytes) => countInBoth(bytes), [...files[kind]]), kind).toEqual([
      [1, 31],
      [1, 31],
    ]);
    expect([...decoders]).toEqual(loaded);
  }

  // The same page under a policy that forbids WebAssembly.
  const strict = await browser.newPage();
  const uncaught = [];
  strict.on('pageerror', (error) => uncaught.push(error.message));
  await strict.route(server.resolvedUrls.local[0], async (route) =>
    route.fulfill({
      response: await route.fetch(),
      headers: { 'content-type': 'text/html', 'content-security-policy': "script-src 'self'" },
    }),
  );
  await strict.goto(server.resolvedUrls.local[0]);
  for (const kind of ['meshopt', 'draco']) {
    const code = await strict.evaluate(
      (bytes) => countInBoth(bytes).catch((error) => error.code),
      [...files[kind]],
    );
    expect(code, kind).toBe('decoder-unavailable');
  }
  expect(uncaught).toEqual([]);
});
