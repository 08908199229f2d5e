import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { changed, count, covered, demoFiles, textFile, useViewer } from './viewer';

const start = useViewer();

test('starts on the demo, moving', async () => {
  const viewer = await start({ paused: false });
  expect((await viewer.names()).sort()).toEqual(['stroll', 'walker']);
  const first = await viewer.snap();
  expect(covered(first)).toBeGreaterThan(1500);
  await expect
    .poll(async () => changed(first, await viewer.snap()), { timeout: 30_000 })
    .toBeGreaterThan(300);
});

test('files find each other in any order, loose or zipped, and textures can be assigned', async () => {
  const viewer = await start();
  await viewer.open(demoFiles(/^walk\.md5anim/));
  expect(await viewer.names()).toEqual(['walk']);
  await viewer.open(demoFiles(/md5mesh/));
  expect(await viewer.names()).toEqual(['walker']);
  const bare = await viewer.still();
  await viewer.open(demoFiles(/png/));
  const textured = await viewer.still();
  expect(changed(bare, textured)).toBeGreaterThan(1500);

  await viewer.click('Remove walker');
  expect(covered(await viewer.still())).toBeLessThan(600);
  const entries = demoFiles(/^walk\.|^walker/).map(({ name, buffer }) => [`in/${name}`, buffer]);
  await viewer.open([textFile('all.zip', zipSync(Object.fromEntries(entries)))]);
  expect(changed(textured, await viewer.still())).toBeLessThan(20);

  const header = [0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 24, 0];
  await viewer.page
    .locator('.panel input[type=file]')
    .first()
    .setInputFiles(textFile('green.tga', [...header, 0, 255, 0]));
  await expect
    .poll(async () => count(await viewer.snap(), (r, g) => g > r + 80), { timeout: 30_000 })
    .toBeGreaterThan(1500);
});

test('a dropped bad file is named with its line, as text, and the others play', async () => {
  const viewer = await start();
  const good = demoFiles(/bvh/)[0].buffer.toString();
  await viewer.page.evaluate(
    (files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
      document.querySelector('canvas').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [
      ['<b>good.bvh', good],
      ['bad.bvh', 'HIERARCHY\nROOT a\n{\nOFFSET 0 oops 0\n'],
    ],
  );
  expect(await viewer.page.getByRole('alert').textContent()).toMatch(/^bad\.bvh:4:/);
  expect(await viewer.names()).toEqual(['<b>good']);
  expect(covered(await viewer.still())).toBeGreaterThan(500);
});

test('reading can be cancelled, and the up axis corrected', async () => {
  const viewer = await start();
  const before = await viewer.still();
  await viewer.page.evaluate(() => {
    Worker.prototype.postMessage = () => {};
  });
  await viewer.page.locator('.bar input').first().setInputFiles(demoFiles(/bvh/));
  await viewer.click('Cancel');
  expect(changed(before, await viewer.still())).toBe(0);
  await viewer.page.getByText('Axes and size').click();
  await viewer.field('Up axis').selectOption('-Y');
  expect(changed(before, await viewer.still())).toBeGreaterThan(1000);
});
