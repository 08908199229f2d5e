import { readFileSync } from 'node:fs';
import { launchBrowser } from '@ossein/testing';
import { decode } from 'fast-png';
import { afterAll, afterEach, beforeAll, expect, onTestFinished } from 'vitest';
import { installProbe } from './probe';
import { file } from './samples';
import { serveViewer } from './server';

/** Only a hang takes this long, even where WebGL is drawn in software. */
const PATIENCE = 90_000;

export const eventually = (measure) => expect.poll(measure, { timeout: PATIENCE });

/**
 * Returns a function that opens the built viewer, paused, on `files` by way of `?open=`, or else on the demo.
 * Any console error or WebGL warning fails the test.
 */
export function useViewer() {
  const running = { browser: undefined, server: undefined, page: undefined };
  const errors = [];
  const newPage = async (options) => {
    const page = await running.browser.newPage({ viewport: { width: 780, height: 440 }, ...options });
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error' || /INVALID_/.test(message.text())) errors.push(message.text());
    });
    return page;
  };
  beforeAll(async () => {
    [running.browser, running.server] = await Promise.all([launchBrowser(), serveViewer()]);
    running.page = await newPage();
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => Promise.all([running.browser.close(), running.server.close()]));

  return async (
    files = undefined,
    { before = undefined, paused = true, reading = undefined, ...device } = {},
  ) => {
    // A new page costs more than most tests do, so only another device gets one. The viewer stores nothing.
    const page = Object.keys(device).length > 0 ? await newPage(device) : running.page;
    const scripts = [await page.addInitScript(installProbe, paused)];
    if (before) scripts.push(await page.addInitScript(before));
    onTestFinished(() =>
      page === running.page ? Promise.all(scripts.map((script) => script.dispose())) : page.close(),
    );
    const viewer = drive(page);
    await viewer.work(() => page.goto(running.server.addressOf(files, reading)));
    return viewer;
  };
}

function drive(page) {
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const field = (label) => page.getByLabel(label, { exact: true });
  const pixels = async (scale = 1) => {
    const { base64, ...size } = await page.evaluate((by) => globalThis.probe.pixels(by), scale);
    return { ...size, channels: 4, data: Buffer.from(base64, 'base64') };
  };
  const snap = async () => {
    await page.evaluate(() => globalThis.probe.frames(3));
    return pixels();
  };
  /** Does something that starts a worker, and waits for the end of its work. */
  const work = async (action) => {
    await Promise.all([page.waitForEvent('worker'), action()]);
    await page.locator('.task').waitFor({ state: 'detached' });
  };
  return {
    page,
    click,
    field,
    snap,
    work,
    names: () => page.locator('.actor .item span').allTextContents(),
    choose: (name) => page.locator('.item').getByText(name, { exact: true }).first().click(),
    row: (name) => page.getByRole('row', { name }).locator('td').allTextContents(),
    open: (files) => work(() => page.locator('.bar input').first().setInputFiles(files)),
    /** The view, once it has stopped changing. */
    async still(scale = 1) {
      await page.evaluate(() => globalThis.probe.idle());
      return pixels(scale);
    },
    /** The view as the browser puts it on the screen. */
    async screenshot() {
      await page.evaluate(() => globalThis.probe.idle());
      const clip = await field('3D view').boundingBox();
      return decode(await page.screenshot({ clip, style: '.view > :not(canvas) { display: none }' }));
    },
    /** Plays, on a clock that moves only by `tick`. */
    async playByHand() {
      await page.evaluate(() => void Object.assign(globalThis.probe, { clock: 0 }));
      await click('Play');
      await snap();
    },
    tick: (seconds) =>
      page.evaluate(
        (step) => void Object.assign(globalThis.probe, { clock: globalThis.probe.clock + step }),
        seconds * 1000,
      ),
    async download(button) {
      const [saved] = await Promise.all([page.waitForEvent('download'), click(button)]);
      return file(saved.suggestedFilename(), readFileSync(await saved.path()));
    },
  };
}
