import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '@ossein/testing';
import { decode } from 'fast-png';
import type { Browser } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

const DEMO = new URL('../../../fixtures/demo/', import.meta.url);

export function textFile(name, text) {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) };
}

export function demoFiles(pattern) {
  return readdirSync(DEMO)
    .filter((name) => pattern.test(name))
    .map((name) => textFile(name, readFileSync(new URL(name, DEMO))));
}

/** The built site, served on loopback. */
async function serveViewer() {
  const server = await preview({
    root: fileURLToPath(new URL('..', import.meta.url)),
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** Returns a function that opens the viewer, paused on the demo. Any console error fails the test. */
export function useViewer() {
  let browser: Browser;
  let site: Awaited<ReturnType<typeof serveViewer>>;
  let errors = [];
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchBrowser(), serveViewer()]);
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const seen = errors;
    errors = [];
    expect(seen).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), site.close()]));

  return async ({ before = undefined, paused = true, ...options } = {}) => {
    const page = await browser.newPage({ viewport: { width: 800, height: 520 }, ...options });
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error' || /INVALID_/.test(message.text())) errors.push(message.text());
    });
    if (before) await page.addInitScript(before);
    await page.goto(site.url);
    const viewer = drive(page);
    if (paused) await viewer.click('Pause');
    await page.waitForFunction(() => document.querySelector('.scrub').max !== '0');
    return viewer;
  };
}

function drive(page) {
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const field = (label) => page.getByLabel(label, { exact: true });
  const settle = () =>
    page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
  const snap = async () => {
    await settle();
    return decode(
      await page.screenshot({
        clip: await field('3D view').boundingBox(),
        style: '.bar, .caption { display: none }',
      }),
    );
  };
  return {
    page,
    click,
    field,
    snap,
    names: () => page.locator('.item:has(.dot) span').allTextContents(),
    /** The view, once it has stopped changing. */
    async still() {
      for (let last = await snap(); ; ) {
        const next = await snap();
        if (changed(last, next) === 0) return next;
        last = next;
      }
    },
    async open(files) {
      const worker = page.waitForEvent('worker');
      await page.locator('.bar input').first().setInputFiles(files);
      await worker;
      await page.getByText('Reading files').waitFor({ state: 'detached' });
    },
    async download(button) {
      const [file] = await Promise.all([page.waitForEvent('download'), click(button)]);
      return textFile(file.suggestedFilename(), readFileSync(await file.path()));
    },
  };
}

/** How many pixels pass a test of their red, green, blue and offset. */
export function count({ data, channels }, matches) {
  let total = 0;
  for (let i = 0; i < data.length; i += channels) if (matches(data[i], data[i + 1], data[i + 2], i)) total++;
  return total;
}

/** How many pixels differ visibly. */
export function changed(a, { data }) {
  return count(
    a,
    (r, g, b, i) => Math.abs(r - data[i]) + Math.abs(g - data[i + 1]) + Math.abs(b - data[i + 2]) > 24,
  );
}

/** How many pixels are too dark or colourful to be floor or shadow. */
export function covered(image) {
  return count(image, (r, g, b) => Math.min(r, g, b) < 150);
}
