import { expect, test } from 'vitest';
import { changed, count, covered, demoFiles, useViewer } from './viewer';

const start = useViewer();

async function startOnWalker() {
  const viewer = await start();
  await viewer.open(demoFiles(/^walk\.|^walker/));
  return viewer;
}

test('each display option shows, and both skinners draw the same picture', async () => {
  const viewer = await startOnWalker();
  await viewer.click('Display');
  const plain = await viewer.still();
  for (const option of [
    'Show mesh',
    'Bind pose',
    'Wireframe',
    'Normals',
    'Bounds',
    'Shadows',
    'Over the mesh',
    'Joint axes',
  ]) {
    await viewer.field(option).click();
    expect(changed(plain, await viewer.still()), option).toBeGreaterThan(150);
    await viewer.field(option).click();
  }
  await viewer.click('CPU');
  expect(changed(plain, await viewer.still())).toBeLessThan(20);
  await viewer.click('Dual quaternion');
  const dual = await viewer.still();
  expect(changed(plain, dual)).toBeGreaterThan(0);
  await viewer.click('GPU');
  expect(changed(dual, await viewer.still())).toBeLessThan(20);

  await viewer.field('Show mesh').click();
  let last = await viewer.still();
  for (const style of ['Sticks', 'Spheres']) {
    await viewer.click(style);
    const next = await viewer.still();
    expect(covered(next), style).toBeGreaterThan(300);
    expect(changed(last, next), style).toBeGreaterThan(300);
    last = next;
  }
});

test('a crowd takes no more draw calls as it grows', async () => {
  const viewer = await startOnWalker();
  await viewer.click('Display');
  const seen = [];
  for (const copies of ['3', '24']) {
    await viewer.page.getByLabel('Copies').fill(copies);
    seen.push({
      image: await viewer.still(),
      calls: (await viewer.page.getByText('draw calls').textContent()).match(/(\d+) draw/)[1],
    });
  }
  expect(seen[1].calls).toBe(seen[0].calls);
  expect(changed(seen[0].image, seen[1].image)).toBeGreaterThan(2000);
});

test('the heat map shows what dual quaternions change, and CPU and GPU agree', async () => {
  const viewer = await startOnWalker();
  await viewer.click('Compare');
  const red = async () => count(await viewer.still(), (r, g, b) => r > g + 70 && r > b + 70);
  await viewer.field('Heat map').selectOption('Dual quaternion');
  await viewer.field('Red at').selectOption('100 mm');
  expect(await red()).toBe(0);
  await viewer.field('Red at').selectOption('0.1 mm');
  expect(await red()).toBeGreaterThan(100);
  await viewer.click('Measure CPU against GPU');
  const [, millimetres] = (await viewer.page.getByText('differed by').textContent()).match(/([\d.]+) mm/);
  expect(Number(millimetres)).toBeLessThan(0.01);
});

test('draws nothing while paused, recovers from context loss, and frees what it used', async () => {
  const viewer = await start({
    before: () => {
      const calls = { clear: 0, createBuffer: 0, deleteBuffer: 0, createTexture: 0, deleteTexture: 0 };
      globalThis.calls = calls;
      for (const name of Object.keys(calls)) {
        const original = WebGL2RenderingContext.prototype[name];
        WebGL2RenderingContext.prototype[name] = function (...args) {
          if (args[0] !== null) calls[name]++;
          return original.apply(this, args);
        };
      }
    },
  });
  const { page } = viewer;
  const calls = () => page.evaluate(() => globalThis.calls);
  const alive = async () => {
    await viewer.still();
    const made = await calls();
    return made.createBuffer - made.deleteBuffer + made.createTexture - made.deleteTexture;
  };
  const withDemo = await alive();
  const { clear } = await calls();
  await viewer.still();
  expect((await calls()).clear).toBe(clear);

  await viewer.click('Remove walker');
  await viewer.click('Remove stroll');
  const empty = await alive();
  expect(empty).toBeLessThan(withDemo);
  await viewer.open(demoFiles(/^walk/));
  await viewer.still();
  await viewer.click('Remove walker');
  expect(await alive()).toBe(empty);

  await viewer.open(demoFiles(/^walk/));
  const before = await viewer.still();
  const device = await page.evaluateHandle(() =>
    document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await device.evaluate((extension) => extension.loseContext());
  await page.getByText('Waiting for the graphics device').waitFor();
  await device.evaluate((extension) => extension.restoreContext());
  await expect.poll(async () => changed(before, await viewer.snap()), { timeout: 60_000 }).toBe(0);
});

test('explains itself without WebGL2', async () => {
  const { page } = await start({
    before: () => {
      HTMLCanvasElement.prototype.getContext = () => null;
    },
  });
  expect(await page.getByRole('alert').textContent()).toContain('needs WebGL2');
});

test('fits a phone, with the view first', async () => {
  const viewer = await start({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });
  const image = await viewer.still();
  expect(image.height).toBeGreaterThan(500);
  expect(covered(image)).toBeGreaterThan(1000);
  await viewer.click('Compare');
  expect(await viewer.page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});
