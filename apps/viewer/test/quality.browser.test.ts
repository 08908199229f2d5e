import { expect, test } from 'vitest';
import { changed, isFramed } from './pixels';
import { card, cardMotion, demoFiles, image, post } from './samples';
import { eventually, useViewer } from './viewer';

const start = useViewer();
const PANELS = ['Display', 'Joints', 'Compare', 'Export', 'Scene'];
const files = [
  card(),
  image('card.png', () => [0, 255, 0, 255]),
  cardMotion('rise', [
    [0, 0],
    [10, 0],
  ]),
];

/** Runs in the page. */
function countCalls() {
  globalThis.calls = { clear: 0, create: 0, delete: 0 };
  for (const name of Object.keys(WebGL2RenderingContext.prototype)) {
    const kind = /^clear$|^(create|delete)(?=Buffer|Texture|VertexArray)/.exec(name)?.[0];
    if (!kind) continue;
    const original = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      if (args[0] !== null) globalThis.calls[kind]++;
      return original.apply(this, args);
    };
  }
}

test('draws nothing while paused, and frees what a removed character used', async () => {
  const viewer = await start([], { before: countCalls });
  const calls = async () => {
    await viewer.still();
    return viewer.page.evaluate(() => globalThis.calls);
  };
  const empty = await calls();
  await viewer.open(files);
  await viewer.click('Display');
  for (const option of ['Wireframe', 'Normals', 'Over the mesh']) await viewer.field(option).check();
  await viewer.page.getByLabel('Copies').fill('5');
  for (const option of ['Mannequin', 'Joint weights', 'CPU']) await viewer.click(option);
  const full = await calls();
  expect(full.create - full.delete).toBeGreaterThan(empty.create);
  await viewer.page.mouse.move(100, 100);
  await viewer.click('Scene');
  expect(await calls()).toEqual(full);
  await viewer.click('Remove card');
  const after = await calls();
  expect(after.create - after.delete).toBe(empty.create - empty.delete);
});

test('lets go of a removed character’s model, whatever was done with it', async () => {
  const before = () => {
    globalThis.skeletons = [];
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, 'onmessage');
    Object.defineProperty(Worker.prototype, 'onmessage', {
      set(listener) {
        set.call(this, (event) => {
          for (const { model } of event.data.result?.characters ?? [])
            globalThis.skeletons.push(new WeakRef(model.skeleton));
          listener(event);
        });
      },
    });
  };
  const viewer = await start([...files, post('post.bvh')], { before });
  const alive = async () => {
    await viewer.snap();
    await viewer.page.requestGC();
    return viewer.page.evaluate(() => globalThis.skeletons.filter((skeleton) => skeleton.deref()).length);
  };
  await viewer.click('Joints');
  await viewer.click('e');
  await viewer.click('Compare');
  await viewer.field('Heat map').selectOption('Four weights');
  await viewer.click('Scene');
  await viewer.field('Motion').selectOption('post');
  expect(await alive()).toBe(2);
  await viewer.click('Remove post');
  await eventually(alive).toBe(1);
  await viewer.click('Remove card');
  await eventually(alive).toBe(0);
});

test('recovers from context loss', async () => {
  const viewer = await start([...files, post('post.bvh')]);
  const before = await viewer.still();
  const device = await viewer.page.evaluateHandle(() =>
    document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await device.evaluate((extension) => extension.loseContext());
  await viewer.page.getByText('Waiting for the graphics device').waitFor();
  await device.evaluate((extension) => extension.restoreContext());
  await eventually(async () => changed(before, await viewer.snap())).toBe(0);
});

test('explains itself without WebGL2, and still exports', async () => {
  const before = () => {
    HTMLCanvasElement.prototype.getContext = () => null;
  };
  const viewer = await start([post('post.bvh')], { before });
  expect(await viewer.page.getByRole('alert').textContent()).toContain('needs WebGL2');
  await viewer.click('Export');
  expect((await viewer.download('GLB')).buffer.toString('latin1', 0, 4)).toBe('glTF');
});

test('fits a phone, with the view first and every control labelled', async () => {
  const viewer = await start(demoFiles(/^walk|bvh/), {
    viewport: { width: 360, height: 640 },
    hasTouch: true,
    isMobile: true,
  });
  const { page } = viewer;
  const whole = await viewer.screenshot();
  expect([whole.height > 500, isFramed(whole, 0.4)]).toEqual([true, true]);
  await viewer.click('Playback options');
  for (const panel of PANELS) {
    await viewer.click(panel);
    if (panel === 'Scene') await viewer.field('Motion').selectOption('stroll');
    if (panel === 'Compare') await page.getByText('Under the floor', { exact: true }).waitFor();
    await page
      .locator('details')
      .evaluateAll((all) => all.map((details) => details.toggleAttribute('open', true)));
    expect(
      await page.locator('html, .content').evaluateAll((all) => all.map((box) => box.scrollWidth)),
      panel,
    ).toEqual([360, 360]);
    expect(await page.locator('main').ariaSnapshot(), panel).not.toMatch(
      /- (button|checkbox|combobox|slider|spinbutton|searchbox)(?! ")/,
    );
  }
  await viewer.click('Playback options');
  expect(isFramed(await viewer.still(), 0.4)).toBe(true);

  await viewer.click('Remove all');
  await viewer.open(files);
  await viewer.click('Compare');
  await viewer.click('Compare formats');
  await viewer.field('Formats').waitFor();
  expect(await page.locator('.content').evaluate((box) => box.scrollWidth)).toBe(360);
});

test('fits a 4K screen, with every pixel drawn and text to match', async () => {
  const viewer = await start([post('post.bvh')], { viewport: { width: 3840, height: 2160 } });
  const view = await viewer.field('3D view').boundingBox();
  expect([view.width > 3000, isFramed(await viewer.still(1 / 4))]).toEqual([true, true]);
  const sizes = await viewer
    .field('3D view')
    .evaluate((canvas) => [canvas.width, Number.parseFloat(getComputedStyle(canvas).fontSize)]);
  expect(Math.abs(sizes[0] - view.width)).toBeLessThanOrEqual(1);
  expect(sizes[1]).toBeGreaterThan(24);
});

test('carries the notices of the libraries in the page and in its worker', async () => {
  const viewer = await start([]);
  await viewer.click('Keys and gestures');
  const link = await viewer.page
    .getByRole('link', { name: 'Third-party notices' })
    .evaluate(({ href }) => href);
  const notices = await (await viewer.page.request.get(link)).text();
  for (const name of ['preact', 'valibot', 'fflate']) expect(notices).toContain(`## ${name} (MIT)`);
});
