import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser, openHarness } from '@ossein/testing';
import { expect, onTestFinished, test } from 'vitest';

/** A triangle that faces +z, and slides from the left half of clip space to the right in a second. */
const SLIDER = `
import * as core from '@ossein/core';
const skeleton = { names: ['root'], parents: Int32Array.of(-1), rest: core.createPose(1), tips: [] };
export const slider = core.createModel({
  skeleton,
  space: core.GLTF_SPACE,
  clips: [core.bakeClip({ name: 'slide', frameRate: 1, frameCount: 3 }, skeleton.rest, (frame, pose) => {
    pose.translations[0] = frame;
  })],
  meshes: [{
    positions: Float32Array.of(-1, -1, 0, 0, -1, 0, -0.5, 1, 0),
    normals: Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1),
    tangents: new Float32Array(12),
    uvs: new Float32Array(6),
    indices: Uint32Array.of(0, 1, 2),
    influences: core.packInfluences(3, (_, add) => add(0, 1)),
  }],
});`;

test("the README's example draws a moving mesh in a bare page", async () => {
  const [, example] = readFileSync(new URL('../README.md', import.meta.url), 'utf8').match(
    /```ts\n(.*?)```/s,
  );
  const folder = mkdtempSync(join(tmpdir(), 'ossein-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const entry = join(folder, 'example.ts');
  writeFileSync(entry, example + SLIDER);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await openHarness(browser, pathToFileURL(entry));

  const blues = await page.evaluate(() => {
    const gl = new OffscreenCanvas(40, 40).getContext('webgl2');
    const frame = harness.show(gl, harness.slider, new DOMMatrix().toFloat32Array());
    return [0, 1].map((seconds) => {
      frame(seconds);
      const row = new Uint8Array(160);
      gl.readPixels(0, 20, 40, 1, gl.RGBA, gl.UNSIGNED_BYTE, row);
      return { left: row[10 * 4 + 2], right: row[30 * 4 + 2] };
    });
  });
  expect(blues).toEqual([
    { left: 255, right: 0 },
    { left: 0, right: 255 },
  ]);
});
