import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '@ossein/testing';
import { decode } from 'fast-png';
import type { Page } from 'playwright-core';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const outDir = mkdtempSync(join(tmpdir(), 'ossein-examples-'));
const config = {
  root: fileURLToPath(new URL('..', import.meta.url)),
  logLevel: 'error',
  build: { outDir },
} as const;

let browser: Awaited<ReturnType<typeof launchBrowser>>;
let server: Awaited<ReturnType<typeof preview>>;
beforeAll(async () => {
  await build(config);
  server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  browser = await launchBrowser();
});
afterAll(async () => {
  await Promise.all([browser.close(), server.close()]);
  rmSync(outDir, { recursive: true });
});

/** Which pixels have a strong colour. Only the character's texture has any: the floor and the sky are grey. */
async function colourful(page: Page): Promise<boolean[]> {
  const { data, channels, width, height } = decode(await page.screenshot());
  return Array.from({ length: width * height }, (_, i) => {
    const rgb = data.subarray(i * channels, i * channels + 3);
    return Math.max(...rgb) - Math.min(...rgb) > 50;
  });
}

test.each(['three-crowd/?count=4', 'react-three-fiber/', 'webgl2/'])(
  'built for production, %s shows a textured character that moves',
  async (path) => {
    const page = await browser.newPage({ viewport: { width: 240, height: 240 } });
    onTestFinished(() => page.close());
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await page.goto(`${server.resolvedUrls?.local[0]}${path}`);

    let first: boolean[] = [];
    const counted = (pixels: boolean[]) => (faults.length > 0 ? Infinity : pixels.filter(Boolean).length);
    const patience = { timeout: 60_000 };
    await expect
      .poll(async () => {
        first = await colourful(page);
        return counted(first);
      }, patience)
      .toBeGreaterThan(500);
    await expect
      .poll(async () => counted((await colourful(page)).map((pixel, i) => pixel !== first[i])), patience)
      .toBeGreaterThan(200);
    expect(faults).toEqual([]);
  },
);
