import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser, maxDifference } from '@ossein/testing';
import { build, preview } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { sourceAlias } from '../../../../source-alias';

let outcome: Record<string, never>;
beforeAll(async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'ossein-vite-'));
  const root = fileURLToPath(new URL('page', import.meta.url));
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAlias },
    build: { outDir },
  };
  await build(config);
  const [server, browser] = await Promise.all([
    preview({ ...config, preview: { host: '127.0.0.1', port: 0 } }),
    launchBrowser(),
  ]);
  try {
    const page = await browser.newPage();
    const failed = new Promise((_, reject) => page.on('pageerror', reject));
    await page.goto(server.resolvedUrls.local[0]);
    outcome = await Promise.race([
      failed,
      page.waitForFunction('globalThis.outcome').then((handle) => handle.jsonValue()),
    ]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
    rmSync(outDir, { recursive: true });
  }
});

test('in a production build, hashed files keep the names that they are given', () => {
  expect(outcome.urls.walk).toMatch(/walk-.{8}\.md5anim$/);
  expect(outcome.walker).toEqual({ textured: [true], clips: ['walk'] });
});

test('and so do inlined ones', () => {
  expect(outcome.urls.fanClip).toMatch(/^data:/);
  expect(outcome.fan).toEqual({ textured: [false], clips: ['spread'] });
});

test('GLTFExporter gets the present pose of a character that was never drawn', () => {
  expect(outcome.exported[4]).toBeGreaterThan(1.5);
  expect(maxDifference(outcome.exported, outcome.posed)).toBeLessThan(1e-5);
});
