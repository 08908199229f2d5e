import { dirname, join } from 'node:path';
import { SKINNING_GLSL } from '@ossein/skin-webgl2';
import {
  corpusFiles,
  describeCorpus,
  launchBrowser,
  maxDifference,
  openHarness,
  readCorpus,
  readExpected,
} from '@ossein/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

let browser: Awaited<ReturnType<typeof launchBrowser>>;
let page: Awaited<ReturnType<typeof openHarness>>;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await openHarness(browser, new URL('harness.ts', import.meta.url));
});
afterAll(() => browser.close());
const call = (name, input?) => page.evaluate(([name, input]) => harness[name](input), [name, input]);

describe.each(['linear', 'dual-quaternion'])('%s', (method) => {
  test.each([
    { influences: 4 },
    { influences: 40, joints: 60, own: true },
    { scaled: true },
    { joints: 1500, vertices: 3000 },
  ])('agrees with the CPU skinner: %o', async (shape) => {
    const { positions, directions, error } = await call('againstCpu', { method, ...shape });
    expect(positions).toBeLessThan(1e-5);
    expect(directions).toBeLessThan(1e-4);
    expect(error).toBe(0);
  });

  test('a crowd keeps and places everyone who shows, and culls most others', async () => {
    const { kept, matched, missed, showing } = await call('culledCrowd', method);
    expect(showing).toBeGreaterThan(20);
    expect({ matched, missed }).toEqual({ matched: kept, missed: 0 });
    expect(kept).toBeLessThan(showing * 2);
  });
});

test.each([{}, { own: true }, { method: 'linear' }, { method: 'dual-quaternion', own: true }])(
  "300 morph targets, and each mesh's own method unless one is chosen, agree with the CPU: %o",
  async (settings) => {
    const { worst, error } = await call('morphedAgainstCpu', settings);
    expect(worst).toBeLessThan(1e-4);
    expect(error).toBe(0);
  },
);

test("an indexed draw finds each vertex and character, whichever locations the caller's shader takes", async () => {
  expect(SKINNING_GLSL).not.toMatch(/gl_(Vertex|Instance)ID/);
  const locations = [5, 6, 15, 5];
  expect(await call('drawnWithOwnAttributes', locations)).toEqual({
    pixels: locations.map((location) => [1, 2, 3, 4].flatMap((character) => [character, location, 255, 255])),
    error: 0,
  });
});

test("works under the caller's GL state, restores it, and frees what it made", async () => {
  const { difference, made, ...rest } = await call('underCallersState');
  expect(difference).toBeLessThan(1e-4);
  expect(made).toBeGreaterThan(0);
  expect(rest).toEqual({ changed: [], leaked: [], error: 0 });
});

test('survives the loss of its context', async () => {
  expect(await call('acrossContextLoss')).toBe(0);
});

describeCorpus('the GPU gives the expected MD5 vertices', () => {
  test.each(corpusFiles('md5', /\.md5anim$/))('%s', async (path) => {
    const { mesh, frames, vertexIndices, bindDiagonal } = readExpected(path);
    const text = (file) => new TextDecoder().decode(readCorpus(file));
    const actual = await call('md5Vertices', {
      meshText: text(join(dirname(path), mesh)),
      animText: text(path),
      frames: frames.map(({ frame }) => frame),
      vertexIndices,
    });
    const expected = frames.flatMap(({ vertices }) => vertices.flat(2));
    expect(maxDifference(actual, expected)).toBeLessThan(bindDiagonal * 1e-4);
  });
});
