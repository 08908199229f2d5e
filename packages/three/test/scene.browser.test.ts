import { readFileSync } from 'node:fs';
import { writeMd5Anim, writeMd5Mesh } from '@ossein/md5';
import {
  describeCorpus,
  launchBrowser,
  maxDifference,
  openHarness,
  readCorpus,
  readExpected,
} from '@ossein/testing';
import { REVISION } from 'three';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { reacher } from './models';

/** Never reached: the page's requests are answered below. */
const SITE = 'http://localhost';
const files = ['the model/a#1.md5mesh', 'the model/reach.md5anim'];
const sceneOf = (...characters) => JSON.stringify({ version: 1, characters });
const space = { up: '+y', forward: '+z', metersPerUnit: 1 };
const readFixture = (path) => readFileSync(new URL(`../../../fixtures/${path}`, import.meta.url));
const served = {
  [files[0]]: writeMd5Mesh(reacher()).bytes,
  [files[1]]: writeMd5Anim(reacher()).bytes,
  'two.json': sceneOf(
    { files, ...space, position: [0, 1, 0], speed: 2 },
    { files, ...space, clip: 'reach', attitude: [90, 0, 90], scale: 2 },
  ),
  'child.glb': readFixture('cast/child.glb'),
  'motions/stroll.bvh': readFixture('demo/stroll.bvh'),
  'skins/orange.png': readFixture('demo/walker.png'),
  'version-2.json': JSON.stringify({
    version: 2,
    characters: [
      {
        files: ['child.glb'],
        clip: 'amble',
        borrowed: [{ name: 'amble', files: ['motions/stroll.bvh'] }],
        morphs: [{ name: 'blink', weight: 0.5 }],
        textures: [{ material: 'child', color: 'skins/orange.png' }],
      },
    ],
  }),
  'wrong-field.json': sceneOf({ files, speed: 'fast' }),
  'wrong-clip.json': sceneOf({ files, clip: 'run' }),
  'wrong-file.json': sceneOf({ files: ['gone.bvh'] }),
};

let browser: Awaited<ReturnType<typeof launchBrowser>>;
let page: Awaited<ReturnType<typeof openHarness>>;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await openHarness(browser, new URL('harness.ts', import.meta.url));
  await page.route(`${SITE}/**`, (route) => {
    const path = decodeURIComponent(new URL(route.request().url()).pathname.slice(1));
    const body = path.startsWith('corpus/') ? readCorpus(path.slice('corpus/'.length)) : served[path];
    const headers = { 'access-control-allow-origin': '*' };
    return route.fulfill({ status: body ? 200 : 404, headers, body: Buffer.from(body ?? '') });
  });
  await page.evaluate(
    (href) => document.head.append(Object.assign(document.createElement('base'), { href })),
    SITE,
  );
});
afterAll(() => browser.close());
const call = (name, input?) => page.evaluate(([name, input]) => harness[name](input), [name, input]);

test('the shadow moves with the pose, even of a character out of view', async () => {
  expect(await call('shadows')).toEqual([
    ['dark', 'lit'],
    ['lit', 'dark'],
  ]);
});

test('out of view it is neither drawn nor skinned; with only a limb in view it is both', async () => {
  const culled = { shows: false, calls: 0, skinned: Number(REVISION) < 186 };
  expect(await call('culling')).toEqual([culled, { shows: true, calls: 1, skinned: true }, culled]);
});

test('disposing frees the geometry and draws nothing more', async () => {
  expect(await call('disposal')).toEqual({ freed: 1, calls: 0 });
});

test("the loader's SkinnedMesh plays in AnimationMixer", async () => {
  const vertex = await call(
    'mixedVertex',
    files.map((path) => path.replace('#', '%23')),
  );
  expect(maxDifference(vertex, [4.5, 1.01, -0.5])).toBeLessThan(1e-4);
});

test('a scene file places and starts its characters before the manager reports', async () => {
  const { hands, readyAtOnLoad } = await call('sceneFile', '/two.json');
  expect(maxDifference(hands, [5, 1, 0, 0, 5, 0])).toBeLessThan(1e-4);
  expect(readyAtOnLoad).toBe(true);
});

test('a version 2 scene borrows motions, holds morphs and changes textures', async () => {
  const { travel, ...others } = await call('sceneExtras', '/version-2.json');
  expect(others).toEqual({ clip: 'amble', weights: [0.5], texture: 'orange.png' });
  // One stride of 1.16 m, on legs that are 0.56 as long.
  expect(travel).toBeCloseTo(1.16 * 0.56, 1);
});

test.each([
  ['wrong-field.json', /characters\[0\]\.speed/],
  ['wrong-clip.json', /characters\[0\].*no clip "run"/],
  ['wrong-file.json', /gone\.bvh.*404/],
])('%s gets an error that names the fault', async (name, message) => {
  await expect(call('sceneFile', `/${name}`)).rejects.toThrow(message);
});

describeCorpus('real characters', () => {
  test("the node's vertices are those expected of hellknight", async () => {
    const path = 'md5/hellknight/attack2.md5anim';
    const { frames, vertexIndices, bindDiagonal } = readExpected(path);
    const urls = ['/corpus/md5/hellknight/hellknight.md5mesh', `/corpus/${path}`];
    const actual = await call('drawnVertices', {
      urls,
      vertexIndices,
      frames: frames.map(({ frame }) => frame),
    });
    const expected = frames.flatMap(({ vertices }) => vertices.flat(2));
    expect(maxDifference(actual, expected)).toBeLessThan(bindDiagonal * 1e-4);
  });

  test.each([
    ['Soldier.glb', ['mixamorigLeftLeg', 'mixamorigLeftFoot']],
    ['Mage.glb', ['lowerlegl', 'footl']],
  ])('a BVH retargeted onto %s from GLTFLoader plays in AnimationMixer', async (name, to) => {
    const { source, target } = await call('shinLeans', {
      motion: '/corpus/bvh/cmu_walk_12_01.bvh',
      character: `/corpus/gltf/${name}`,
      from: ['LeftLeg', 'LeftFoot'],
      to,
    });
    expect(Math.max(...target) - Math.min(...target)).toBeGreaterThan(30);
    expect(maxDifference(source, target)).toBeLessThan(10);
  });
});
