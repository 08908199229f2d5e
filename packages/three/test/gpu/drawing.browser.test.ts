import { describeCorpus, launchBrowser, openHarness, readCorpus } from '@ossein/testing';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';

/** The share of pixels that may differ: rounding moves a few edges. */
const SAME = 0.0005;

let browser: Awaited<ReturnType<typeof launchBrowser>>;
let page: Awaited<ReturnType<typeof openHarness>>;
const errors = [];
beforeAll(async () => {
  browser = await launchBrowser();
  page = await openHarness(browser, new URL('harness.ts', import.meta.url));
  page.on('console', (message) => {
    if (message.type() === 'error' || /GL_INVALID|TSL/.test(message.text())) errors.push(message.text());
  });
});
afterEach(() => expect(errors.splice(0)).toEqual([]));
afterAll(() => browser.close());
const call = (name, input?) => page.evaluate(([name, input]) => harness[name](input), [name, input]);

async function expectSamePictures(options) {
  const result = await call('compare', options);
  expect(result.moved).toBeGreaterThan(SAME * 20);
  for (const kind of options.kinds) expect(result[kind], kind).toBeLessThan(SAME);
  return result;
}

const inlined = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, path]) => [
      name,
      `data:;base64,${Buffer.from(readCorpus(path)).toString('base64')}`,
    ]),
  );

describe.each(['webgl', 'nodes'])(
  'with the %s renderer, pixels and shadows are those of the CPU node',
  (renderer) => {
    test.each(['linear', 'dual-quaternion'])('for a morphing character, by the %s method', async (method) => {
      const { warnings } = await expectSamePictures({ renderer, method, kinds: ['gpu'], clip: 'writhe' });
      expect(warnings).toEqual([]);
    });

    test.each(['linear', 'dual-quaternion'])(
      'for a crowd, with its morphs at their defaults, by the %s method',
      (method) => expectSamePictures({ renderer, method, kinds: ['crowd'], clip: 'bend' }),
    );

    test('for a mesh whose file mixes the methods', () =>
      expectSamePictures({ renderer, mixed: true, kinds: ['gpu'], clip: 'writhe' }));

    test('and nothing is left after dispose', async () => {
      const { before, during, after } = await call('lifetime', renderer);
      expect(during.geometries).toBe(before.geometries + 2);
      expect(during.textures).toBeGreaterThan(before.textures);
      expect(after).toEqual(before);
    });

    describeCorpus('real characters', () => {
      test('hellknight', () => {
        const folder = 'md5/hellknight';
        const urls = inlined({
          'hellknight.md5mesh': `${folder}/hellknight.md5mesh`,
          'hellknight.jpg': `${folder}/hellknight_diffuse.jpg`,
          'hellknight_local.png': `${folder}/hellknight_normals.png`,
          attack: `${folder}/attack2.md5anim`,
        });
        return expectSamePictures({ renderer, urls, kinds: ['gpu', 'crowd'], clip: 'attack' });
      });
    });
  },
);

test.each(['hooked', 'shader', 'override'])('a material that is %s skins too', (dressing) =>
  expectSamePictures({ renderer: 'webgl', dressing, kinds: ['gpu'], clip: 'writhe' }),
);

test("a node material's own position and colour nodes see the posed vertex", () =>
  expectSamePictures({ renderer: 'nodes', dressing: 'nodes', kinds: ['gpu'], clip: 'writhe' }));

test('a WebGPURenderer that was not prepared gets the CPU, and a warning', async () => {
  const { warnings } = await expectSamePictures({ renderer: 'unprepared', kinds: ['gpu'], clip: 'writhe' });
  expect(warnings).toEqual(['skinned-on-cpu']);
});

test('a frame uploads only the palettes and weights of three copies', async () => {
  expect((await call('traffic', 'gpu')).bytes).toBe(3 * (7 * 3 + 4) * 16);
});

test('a crowd is one draw in each pass, of those whom that pass sees', async () => {
  const { instances } = await call('traffic', 'crowd');
  expect(instances[0]).toBe(3);
  expect(instances.at(-1)).toBe(2);
  expect(instances.length).toBeLessThanOrEqual(1 + 6 + 1);
  expect(Math.max(...instances)).toBe(3);
});

test.each(['gpu', 'crowd'])('when one leaves, the others keep their poses and tints: %s', async (kind) => {
  expect(await call('departure', kind)).toBeLessThan(SAME);
});

test('a copy draws whose last fellow was disposed of while it loaded', async () => {
  expect(await call('succession')).toBeLessThan(SAME);
});
