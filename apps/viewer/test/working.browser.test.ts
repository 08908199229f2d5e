import { openFiles } from '@ossein/io';
import { readScene } from '@ossein/scene';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { changed, count, covered, demoFiles, textFile, useViewer } from './viewer';

const start = useViewer();

/** A post 170 cm tall that slides along X by `stride` cm in each of four frames. */
function post(name, stride) {
  const frames = [0, 1, 2, 3, 4].map((frame) => `${frame * stride} 0 0 0 0 0`).join('\n');
  return textFile(
    name,
    `HIERARCHY ROOT base { OFFSET 0 0 0 CHANNELS 3 Xposition Yposition Zposition
     JOINT top { OFFSET 0 160 0 CHANNELS 3 Zrotation Xrotation Yrotation End Site { OFFSET 0 10 0 } } }
     MOTION\nFrames: 5\nFrame Time: 0.1\n${frames}\n`,
  );
}

test('compares two motions in the view, a table and a plot that seeks', async () => {
  const viewer = await start();
  const { page } = viewer;
  await viewer.open([post('still.bvh', 0), post('moving.bvh', 10)]);
  const apart = await viewer.still();
  expect(count(apart, (r, _, b) => b > r + 50)).toBeGreaterThan(100);
  expect(count(apart, (r, _, b) => r > b + 50)).toBeGreaterThan(100);
  await viewer.click('Overlaid');
  expect(covered(await viewer.still())).toBeLessThan(covered(apart) * 0.75);

  await viewer.click('Compare');
  expect(await page.getByRole('row', { name: 'Frames' }).locator('td').allTextContents()).toEqual(['5', '5']);
  await viewer.field('Between').selectOption('still');
  await viewer.field('and').selectOption('moving');
  expect(await page.getByRole('row', { name: 'Worst' }).textContent()).toContain('400 mm');
  await page.getByLabel('Seek in').click();
  expect(await viewer.field('Frame').inputValue()).toBe('2');
});

test('inspects a joint, by keyboard and mouse', async () => {
  const viewer = await start();
  const { page } = viewer;
  await viewer.open([post('moving.bvh', 10)]);
  const first = await viewer.still();
  for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowRight');
  expect(changed(first, await viewer.still())).toBeGreaterThan(300);

  await viewer.click('Joints');
  await viewer.field('Search joints').fill('TOP');
  expect(await page.locator('.item').allTextContents()).toEqual(['top']);
  await viewer.click('top');
  const position = () => page.getByRole('row', { name: 'In model' }).locator('td').allTextContents();
  expect(await position()).toEqual(['30.00', '160.00', '0.00']);
  expect(count(await viewer.still(), (r, _, b) => r > b + 100)).toBeGreaterThan(40);

  // Following puts the joint in the middle of the view, where a click finds it again.
  await viewer.field('Follow with the camera').check();
  await viewer.still();
  await viewer.click('top');
  await viewer.field('3D view').click();
  await viewer.click('Playback options');
  await viewer.field('Play in place').check();
  await expect.poll(position).toEqual(['0.00', '160.00', '0.00']);

  const near = await viewer.still();
  await page.mouse.move(100, 200);
  await page.mouse.wheel(0, 700);
  expect(covered(await viewer.still())).toBeLessThan(covered(near));

  await viewer.field('Loop').uncheck();
  await viewer.field('To frame').fill('2');
  await viewer.field('To frame').blur();
  await page.keyboard.press('Home');
  await page.keyboard.press(' ');
  await expect.poll(() => viewer.field('Frame').inputValue(), { timeout: 30_000 }).toBe('2');
  await page.keyboard.press('?');
  await page.getByRole('dialog').getByText('Step one frame').waitFor();
});

test('retargets, exports, and saves a scene that opens the same', async () => {
  const viewer = await start();
  const { page } = viewer;
  await viewer.open(demoFiles(/./));
  await page.getByRole('button', { name: 'walker MD5' }).click();
  await page.getByText('Placement').click();
  await viewer.field('Position Z').fill('0.5');
  await viewer.field('Attitude yaw').fill('90');
  await viewer.click('Frame all');
  const placed = await viewer.still();
  await viewer.click('Export');
  const scene = await viewer.download('Save scene file');
  const saved = readScene(scene.buffer).scene.characters.find(({ name }) => name === 'walker');
  expect([saved.position[2], saved.attitude[0]]).toEqual([0.5, 90]);
  expect(changed(placed, decode((await viewer.download('Save PNG')).buffer))).toBeLessThan(placed.width * 4);

  await viewer.click('Scene');
  await viewer.click('Remove walker');
  await viewer.click('Remove stroll');
  await viewer.open([scene, ...demoFiles(/./)]);
  expect(changed(placed, await viewer.still())).toBeLessThan(20);

  await page.getByRole('button', { name: 'walker MD5' }).click();
  await viewer.field('Motion').selectOption('stroll');
  await viewer.field('Show joint map').check();
  expect(await viewer.field('hips to').inputValue()).not.toBe('0');
  await viewer.click('Apply');
  await viewer.click('Export');
  for (const [format, clipCount] of [
    ['GLB', 4],
    ['MD5', 4],
    ['BVH', 1],
  ]) {
    const { name, buffer } = await viewer.download(format);
    const { characters } = await openFiles([{ path: name, bytes: new Uint8Array(buffer) }]);
    expect(
      characters.map(({ model }) => model.clips.length),
      format,
    ).toEqual([clipCount]);
  }
});
