import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { exportModel, openFiles } from '@ossein/io';
import { readCase } from '@ossein/testing';
import { zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { changed, count, find, isBlue, isFramed, isGreen, isOrange, isRed } from './pixels';
import { card, cardMotion, castFile, demoFiles, file, image, modelIn, post, tetheredPost } from './samples';
import { eventually, useViewer } from './viewer';

const start = useViewer();
const green = image('card.png', () => [0, 255, 0, 255]);
const red = image('card.png', () => [255, 0, 0, 255]);
const rise = cardMotion('rise', [
  [0, 0],
  [10, 0],
]);

test('starts on the demo, moving, with the BVH as a stick figure, until files replace it', async () => {
  const viewer = await start(undefined, { paused: false });
  expect(await viewer.names()).toEqual(['walker', 'stroll']);
  const first = await viewer.snap();
  await eventually(async () => changed(first, await viewer.snap())).toBeGreaterThan(300);
  await viewer.click('Pause');
  const sticks = await viewer.still();
  expect(isFramed(sticks)).toBe(true);
  await viewer.click('Display');
  await viewer.click('Mannequin');
  expect(count(await viewer.still())).toBeGreaterThan(count(sticks) + 500);

  await viewer.click('Scene');
  await viewer.open([green]);
  expect(await viewer.page.getByText('nothing uses it yet').count()).toBe(1);
  await viewer.open([card()]);
  expect(await viewer.names()).toEqual(['card']);
  expect(count(await viewer.still(), isGreen)).toBeGreaterThan(10_000);
});

test('files find each other in any order, loose or zipped', async () => {
  const viewer = await start([rise]);
  expect(await viewer.names()).toEqual(['rise']);
  await viewer.open([card()]);
  expect(await viewer.names()).toEqual(['card']);
  expect(count(await viewer.still(), isGreen)).toBe(0);
  await viewer.open([green]);
  const textured = await viewer.still();
  expect(count(textured, isGreen)).toBeGreaterThan(10_000);
  await viewer.open([red]);
  expect(count(await viewer.still(), isRed)).toBeGreaterThan(10_000);
  expect(await viewer.page.getByText('took the place of').count()).toBe(1);

  await viewer.click('Remove card');
  expect(count(await viewer.still())).toBe(0);
  const entries = [green, card(), rise].map(({ name, buffer }) => [`in/${name}`, buffer]);
  await viewer.open([file('ALL.ZIP', zipSync(Object.fromEntries(entries)))]);
  expect(changed(textured, await viewer.still())).toBe(0);
});

test('a texture chosen by hand outlasts files that come later', async () => {
  const viewer = await start([card()]);
  await viewer.page.getByText('Textures', { exact: true }).click();
  const tga = [0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 24, 0, 0, 255, 0];
  await viewer.page.locator('.panel input[type=file]').first().setInputFiles(file('moss.tga', tga));
  await eventually(async () => count(await viewer.snap(), isGreen)).toBeGreaterThan(10_000);
  await viewer.open([rise]);
  expect(count(await viewer.still(), isGreen)).toBeGreaterThan(10_000);
});

test('folders open whole, dropped or picked', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ossein-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const contents = {
    'Zoë/walk.bvh': post('', 1),
    '歩く/walk.bvh': post('', 2),
    'card.md5mesh': card(),
    'a/b/card.png': green,
  };
  // More than a browser lists at once.
  for (let i = 0; i < 120; i++) contents[`a/b/${i}.png`] = red;
  for (const [path, { buffer }] of Object.entries(contents)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), buffer);
  }
  const viewer = await start([]);
  const devtools = await viewer.page.context().newCDPSession(viewer.page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  await viewer.work(async () => {
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await devtools.send('Input.dispatchDragEvent', { type, x: 100, y: 100, data });
  });
  expect(await viewer.names()).toEqual(['card', 'walk', 'walk (2)']);
  const dropped = await viewer.still();
  expect(count(dropped, isGreen)).toBeGreaterThan(2000);

  await viewer.click('Remove all');
  await viewer.work(() => viewer.page.locator('[webkitdirectory]').setInputFiles(folder));
  expect(await viewer.names()).toEqual(['card', 'walk', 'walk (2)']);
  expect(count(await viewer.still(), isGreen)).toBe(count(dropped, isGreen));
});

test('different files of one name all open, and the same file only once', async () => {
  const viewer = await start([post('walk.bvh', 1)]);
  await viewer.open([post('walk.bvh', 1)]);
  expect(await viewer.names()).toEqual(['walk']);
  await viewer.open([post('walk.bvh', 2), post('walk.bvh', 3)]);
  await viewer.open([post('walk.bvh', 3)]);
  expect(await viewer.names()).toEqual(['walk', 'walk (2)', 'walk (3)']);
  const all = await viewer.still();
  for (const color of [isBlue, isOrange, isGreen]) expect(find(all, color).height).toBeGreaterThan(100);

  await viewer.open([card(), rise]);
  await viewer.open([
    cardMotion('rise', [
      [0, 0],
      [20, 0],
    ]),
  ]);
  await viewer.choose('card');
  expect(await viewer.page.getByLabel('Clips').locator('span').allTextContents()).toEqual([
    'rise',
    'rise (2)',
  ]);
});

test('a bad file is named with its line, as text; the others play, and it can be mended', async () => {
  const viewer = await start([
    post('<b>good.bvh'),
    file('bad.bvh', 'HIERARCHY\nROOT a\n{\nOFFSET 0 oops 0\n'),
  ]);
  const alert = viewer.page.getByRole('alert');
  expect(await alert.textContent()).toMatch(/^bad\.bvh:4:.*oops/);
  expect(await viewer.names()).toEqual(['<b>good']);
  expect(isFramed(await viewer.still())).toBe(true);
  await viewer.open([post('bad.bvh'), card()]);
  expect(await viewer.names()).toEqual(['<b>good', 'card', 'bad']);
  expect(await alert.count()).toBe(0);
  expect(await viewer.page.getByLabel('Characters').textContent()).toMatch(
    /card.*1 warning.*no texture.*bad/,
  );
});

test('a glTF file waits for its buffer, unless its error is dismissed', async () => {
  const { characters } = await openFiles([{ path: 'card.md5mesh', bytes: card().buffer }]);
  const { files } = await exportModel(characters[0].model, 'card.gltf');
  const json = JSON.parse(Buffer.from(files[0].bytes).toString());
  const buffers = [file('card.bin', Buffer.from(json.buffers[0].uri.split(',')[1], 'base64'))];
  json.buffers[0].uri = 'card.bin';
  const gltf = file('card.gltf', JSON.stringify(json));
  const viewer = await start([gltf]);
  await viewer.click('Dismiss');
  await viewer.open([post('post.bvh')]);
  expect(await viewer.page.getByRole('alert').count()).toBe(0);
  await viewer.open([gltf]);
  expect(await viewer.page.getByRole('alert').textContent()).toContain('not found');
  await viewer.open(buffers);
  expect([await viewer.names(), await viewer.page.getByRole('alert').count()]).toEqual([['post', 'card'], 0]);
  expect(count(await viewer.still())).toBeGreaterThan(5000);
});

test('reading shows its progress, and can be cancelled', async () => {
  const viewer = await start([post('first.bvh')]);
  const before = await viewer.still();
  await viewer.page.evaluate(() => {
    // Holds back the result, as a large file would.
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, 'onmessage');
    Object.defineProperty(Worker.prototype, 'onmessage', {
      set(listener) {
        set.call(this, (event) => event.data.result || listener(event));
      },
    });
  });
  await viewer.page
    .locator('.bar input')
    .first()
    .setInputFiles([post('a.bvh'), post('b.bvh')]);
  await viewer.page.getByText('Reading files b.bvh').waitFor();
  expect(await viewer.page.getByRole('progressbar').evaluate((bar) => bar.position)).toBe(0.5);
  await viewer.click('Cancel');
  await eventually(() => viewer.page.workers().length).toBe(0);
  expect(changed(before, await viewer.still())).toBe(0);
});

test('sizes are made comparable, and size and up axis can be corrected', async () => {
  const viewer = await start([post('a.bvh'), post('b.bvh', 0, { height: 600 })]);
  const ratio = async () => {
    const both = await viewer.still();
    return find(both, isOrange).height / find(both, isBlue).height;
  };
  expect(await ratio()).toBeCloseTo(1, 0);
  await viewer.choose('b');
  await viewer.page.locator('summary', { hasText: 'Axes and size' }).click();
  await viewer.field('Units').selectOption('Centimetres');
  await viewer.field('Scale').fill('1');
  await viewer.field('Scale').blur();
  expect(await ratio()).toBeGreaterThan(2.5);
  await viewer.click('Remove a');
  await viewer.field('Up axis').selectOption('+X');
  const lying = find(await viewer.still(), isOrange);
  expect(lying.width).toBeGreaterThan(lying.height * 2);
});

test('a clip that travels far from its root stays large and in view', async () => {
  const viewer = await start([tetheredPost('far.bvh')]);
  for (const frame of ['0', '13', '40']) {
    await viewer.field('Frame').fill(frame);
    const view = await viewer.still();
    const body = find(view, isBlue);
    expect(body.height / view.height, frame).toBeGreaterThan(0.6);
    expect(Math.abs(body.x / view.width - 0.5), frame).toBeLessThan(0.1);
  }
  expect(await viewer.page.getByText('scaled').count()).toBe(0);
});

test('a manifest passes on how to read its files', async () => {
  const viewer = await start(demoFiles(/bvh/), { reading: { bvh: { frameTime: 0.5 } } });
  await viewer.click('Compare');
  expect(await viewer.row('Rate')).toEqual(['2 fps']);
});

test('a motion of the same rig joins its character in any format, whichever comes first', async () => {
  const walker = await modelIn(castFile('walker'));
  const write = async (name, model) => file(name, (await exportModel(model, name)).files[0].bytes);
  const motion = (name, clip) =>
    write(name, { ...walker, meshes: [], clips: [{ ...walker.clips[clip], name: name.split('.')[0] }] });
  const clips = () => viewer.page.getByLabel('Clips').locator('span').allTextContents();
  const viewer = await start([await motion('early.bvh', 0)]);
  await viewer.open([await write('hero.fbx', { ...walker, clips: [] })]);
  expect([await viewer.names(), await clips()]).toEqual([['hero'], ['early']]);
  await viewer.open([await motion('late.glb', 1), await motion('later.fbx', 2)]);
  await viewer.open([await motion('last.md5anim', 2)]);
  expect([await viewer.names(), await clips()]).toEqual([['hero'], ['early', 'late', 'later', 'last']]);
  expect(await viewer.page.locator('.clip [aria-pressed=true]').textContent()).toMatch(/^last\d/);
  await viewer.click('Remove hero');
  await viewer.open([card()]);
  expect(await viewer.names()).toEqual(['card']);
});

test('thin evidence for the axes or the unit is said outright, until the user settles it', async () => {
  const viewer = await start([post('post.bvh', 0, { height: 170_000 })]);
  const doubts = viewer.page.getByText(/little sign of how large a unit is.*under Axes and size/);
  expect(await doubts.isVisible()).toBe(true);
  await viewer.page.locator('summary', { hasText: 'Axes and size' }).click();
  await viewer.field('Units').selectOption('Inches');
  expect(await doubts.count()).toBe(0);
});

test('a VRM animation moves a VRM avatar', async () => {
  const viewer = await start(
    ['avatar.vrm', 'wave.vrma'].map((name) => file(name, readCase(`03-vrma/${name}`))),
  );
  await eventually(() => viewer.page.getByLabel('Clips').locator('span').count()).toBe(1);
  await viewer.click('One at a time');
  const first = await viewer.still();
  await viewer.field('Frame').fill(await viewer.field('Frame').getAttribute('max'));
  expect(changed(first, await viewer.still())).toBeGreaterThan(100);
});
