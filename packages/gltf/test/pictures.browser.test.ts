import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { editGltf, readGltf, writeGltf } from '@ossein/gltf';
import { encodePng } from '@ossein/image';
import { describeCorpus, launchBrowser, openHarness, readCorpus } from '@ossein/testing';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { gltfFiles, resolveInCorpus as resolve, split, validationErrors } from './peers';

const SIZE = 96;
/** A pixel differs if one of its channels does by more than this, of 255. */
const VISIBLE = 8;

/**
 * The ways to convert a file: the options of `editGltf`, or `afresh` to write the model that was read. `differing` is
 * the share of the drawn pixels that may differ from the source's, unless `exceptions` has another for the file.
 */
const CONVERSIONS = [
  { name: 'copied', options: {}, differing: 0 },
  { name: 'compressed', options: { compress: true }, differing: 0.02, exceptions: { 'CesiumMan.glb': 0.05 } },
  // To save time, only files with morphs or with a variety of materials.
  { name: 'afresh', afresh: true, only: /Robot|Cube|godette|Soldier|sophia|voxels/, differing: 0.015 },
];

describeCorpus('converted to GLB, a file is valid, and three.js draws it like its source', () => {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await openHarness(browser, new URL('render.ts', import.meta.url));
  });
  afterAll(() => browser?.close());

  const base64 = (bytes) => Buffer.from(bytes).toString('base64');
  async function render(bytes, label, fields) {
    const request = { file: base64(bytes), size: SIZE, time: 0.5, ...fields };
    const { pixels, view } = await page.evaluate((given) => harness.render(given), request);
    const data = Buffer.from(pixels, 'base64');
    // Set OSSEIN_PICTURES to a folder to look at them; they are upside down.
    if (process.env.OSSEIN_PICTURES)
      writeFileSync(
        join(process.env.OSSEIN_PICTURES, `${label}.png`),
        encodePng({ width: SIZE, height: SIZE * 2, data }),
      );
    return { data, view };
  }
  const countPixels = (data, test) =>
    data.filter((_, at) => at % 4 === 0 && [0, 1, 2, 3].some((c) => test(at + c))).length;

  test.each(gltfFiles())('%s', async (path) => {
    const original = readCorpus(path);
    const { buffers = [], images = [] } = split(original).json;
    const beside = {};
    for (const { uri } of [...buffers, ...images]) {
      const bytes = uri && (await resolve(uri));
      if (bytes) beside[uri] = base64(bytes);
    }
    const source = await render(original, `${basename(path)}-0`, { beside });
    const drawn = countPixels(source.data, (at) => source.data[at] > 0);
    expect(drawn).toBeGreaterThan(SIZE * SIZE * 0.05);

    for (const { name, afresh, options, only, differing, exceptions } of CONVERSIONS) {
      if (only && !only.test(path)) continue;
      const { bytes } = afresh
        ? await writeGltf((await readGltf(original, { resolve })).model, options)
        : await editGltf(original, { resolve, ...options });
      expect(await validationErrors(bytes), name).toEqual([]);
      const { data } = await render(bytes, `${basename(path)}-${name}`, { view: source.view });
      const changed = countPixels(data, (at) => Math.abs(data[at] - source.data[at]) > VISIBLE);
      expect.soft(changed / drawn, name).toBeLessThanOrEqual(exceptions?.[basename(path)] ?? differing);
    }
  });
});
