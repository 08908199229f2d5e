import { expect, test } from 'vitest';
import { changed, count, find, isBlue, isFramed, isOrange, isRed } from './pixels';
import { card, cardMotion, castFile, demoFiles, modelIn, post, unsteadyWalker } from './samples';
import { eventually, useViewer } from './viewer';

const start = useViewer();

test('characters stand side by side, overlaid or one at a time, each in its colour, on one timeline', async () => {
  const viewer = await start([post('a.bvh', 0), post('b.bvh', 10)]);
  const gap = async () => {
    const both = await viewer.still();
    return find(both, isOrange).x - find(both, isBlue).x;
  };
  expect(await gap()).toBeGreaterThan(100);
  await viewer.click('Overlaid');
  await viewer.field('Frame').fill('1');
  const near = await gap();
  expect(near).toBeLessThan(25);
  await viewer.field('Frame').fill('4');
  expect((await gap()) / near).toBeCloseTo(4, 0);

  await viewer.click('Hide a');
  expect(count(await viewer.still(), isBlue)).toBe(0);
  await viewer.click('One at a time');
  expect(count(await viewer.still(), isOrange)).toBe(0);
  await viewer.page.keyboard.press('ArrowDown');
  const second = await viewer.still();
  expect([count(second, isBlue), isFramed(second)]).toEqual([0, true]);
});

test('a table sets the files side by side, and a plot of joint error seeks', async () => {
  const viewer = await start([post('a.bvh', 0), post('b.bvh', 10)]);
  await viewer.open([card()]);
  await viewer.click('Compare');
  const table = {
    Format: ['BVH', 'BVH', 'MD5'],
    Joints: ['2', '2', '6'],
    Vertices: ['–', '–', '4'],
    Influences: ['–', '–', '5'],
    Frames: ['5', '5', '–'],
    Rate: ['10 fps', '10 fps', '–'],
    Duration: ['0.40 s', '0.40 s', '–'],
    Height: ['1.7 m', '1.7 m', '1.78 m'],
  };
  for (const [name, cells] of Object.entries(table)) expect(await viewer.row(name)).toEqual(cells);
  expect([await viewer.row('Worst'), await viewer.row('Mean')]).toEqual([
    ['400 mm', '0°'],
    ['200 mm', '0°'],
  ]);
  const first = await viewer.still();
  await viewer.page.getByLabel('Seek in').click();
  expect(await viewer.field('Frame').inputValue()).toBe('2');
  expect(changed(first, await viewer.still())).toBeGreaterThan(300);
  await viewer.field('and').selectOption('a');
  expect(await viewer.row('Worst')).toEqual(['0 mm', '0°']);
});

test('five files all fit the table, with their whole names, in a wide window and a narrow one', async () => {
  const names = ['a', 'b', 'c', 'd', 'e'].map((end) => `subject_05_take_20_motionbuilder_${end}`);
  const viewer = await start(names.map((name, i) => post(`${name}.bvh`, i)));
  await viewer.click('Compare');
  const heads = viewer.page.locator('.facts [scope=col]');
  for (const [width, tables] of [
    [1280, 1],
    [780, 2],
  ]) {
    await viewer.page.setViewportSize({ width, height: 440 });
    await eventually(() => viewer.page.locator('.facts table').count()).toBe(tables);
    expect(await heads.allTextContents()).toEqual(names);
    const isCut = (cell) =>
      cell.scrollWidth > cell.clientWidth || cell.getBoundingClientRect().right > innerWidth;
    for (const cell of await heads.all()) expect(await cell.evaluate(isCut)).toBe(false);
  }
});

test('one click shows a character as each format keeps it, with sizes, errors, losses and downloads', async () => {
  const viewer = await start([
    card(),
    cardMotion('turn', [
      [0, 0],
      [10, 0],
      [0, 1],
    ]),
  ]);
  const alone = await viewer.still();
  await viewer.click('Compare');
  await viewer.work(() => viewer.click('Compare formats'));
  const first = await viewer.still();
  const labels = viewer.page.locator('.label');
  expect((await labels.allTextContents()).sort()).toEqual([
    'BVH',
    'Compressed glTF',
    'FBX',
    'MD5',
    'Original',
    'glTF',
  ]);
  const places = await labels.evaluateAll((all) => all.map(({ offsetLeft }) => offsetLeft));
  expect(places.slice(1).every((place, i) => place > places[i] + 40)).toBe(true);

  const results = viewer.field('Formats').locator('tbody');
  const of = (title) =>
    results.filter({ has: viewer.page.getByRole('rowheader', { name: title, exact: true }) });
  const cells = (title) => of(title).locator('td').allTextContents();
  // Only MD5 keeps a bind position for each weight. Half a turn reverses the 10 inches lost: 2 × 10 × 0.1 × 0.9.
  expect((await cells('MD5')).slice(1, 3)).toEqual(['0 mm', '0 mm']);
  expect((await cells('glTF')).slice(1, 3)).toEqual(['0 mm', '45.7 mm']);
  expect((await cells('FBX')).slice(1, 3)).toEqual(['0 mm', '45.7 mm']);
  expect((await cells('BVH')).slice(1)).toEqual(['0 mm', '–', '', expect.stringMatching(/mesh/)]);
  for (const title of ['glTF', 'Compressed glTF', 'FBX', 'BVH']) {
    const saved = await viewer.download(`Download ${title}`);
    expect(Number.parseFloat((await cells(title))[0]) * 1000, title).toBeCloseTo(saved.buffer.length, -2);
    expect((await modelIn(saved)).clips, title).toHaveLength(1);
  }
  expect((await modelIn(await viewer.download('Download MD5'))).meshes).toHaveLength(1);

  // Every copy moves with the timeline.
  await viewer.field('Frame').fill('1');
  expect(changed(first, await viewer.still())).toBeGreaterThan(100);
  await viewer.field('Frame').fill('0');
  await viewer.click('Done');
  expect([await labels.count(), changed(alone, await viewer.still())]).toEqual([0, 0]);
});

test('different rigs are compared by role, and the timeline marks contacts, sliding and the floor', async () => {
  const [stroll] = demoFiles(/bvh/);
  const viewer = await start([castFile('child'), stroll]);
  const marks = (kind) =>
    viewer.page.locator(`.track .${kind}`).evaluateAll((all) =>
      all.map(({ x, y, width }) => ({
        from: x.baseVal.value,
        to: x.baseVal.value + width.baseVal.value,
        lane: Math.floor(y.baseVal.value),
      })),
    );
  await viewer.click('Compare');
  await viewer.page.getByText('matched by role').waitFor();
  expect((await viewer.row('Worst'))[0]).toMatch(/^\d+\.\d% of height$/);
  await viewer.field('Foot contacts').waitFor();
  // Each of three strides has the left foot down for its first 0.6, and the right half a stride later.
  const isDown = async (lane, share) =>
    (await marks('planted')).some((mark) => mark.lane === lane && mark.from < share && share < mark.to);
  for (const stride of [0, 1, 2]) {
    const at = async (phase) => [
      await isDown(0, (stride + phase) / 3),
      await isDown(1, (stride + phase) / 3),
    ];
    expect([await at(0.3), await at(0.8)]).toEqual([
      [true, false],
      [false, true],
    ]);
  }
  expect(await marks('sunk')).toEqual([]);
  await viewer.click('Scene');
  expect(await marks('planted')).toEqual([]);

  await viewer.click('Remove all');
  await viewer.open([await unsteadyWalker()]);
  await viewer.click('Compare');
  await viewer.field('Foot contacts').waitFor();
  const frames = async (kind) =>
    (await marks(kind)).map(({ from, to }) => [from, to].map((share) => Math.round(share * 120)));
  expect(await frames('sunk')).toEqual([[19, 30]]);
  expect(await frames('sliding')).toEqual([
    [80, 100],
    [80, 100],
  ]);
  expect(await viewer.row('Under the floor')).toEqual(['50 mm at most']);
});

test('heat maps show what each approximation moves, and CPU and GPU agree', async () => {
  const viewer = await start([
    card(),
    cardMotion('move', [
      [0, 0],
      [10, 0],
      [0, 1],
    ]),
  ]);
  await viewer.click('Compare');
  const measure = async (kind, frame) => {
    await viewer.field('Heat map').selectOption(kind);
    await viewer.field('Frame').fill(frame);
    const view = await viewer.still();
    const [, millimetres] = (await viewer.page.getByText('from exact').textContent()).match(/([\d.]+) mm/);
    return { millimetres: Number(millimetres), hot: find(view, isRed), cold: find(view, isBlue) };
  };
  // A tenth of the weight rises 10 inches.
  const four = await measure('Four weights', '1');
  expect(four.millimetres).toBe(25.4);
  expect(four.hot.count).toBeGreaterThan(3000);
  expect(four.hot.bottom).toBeLessThan(four.cold.top + 20);
  expect((await measure('Inverse bind', '1')).hot.count).toBe(0);
  // Half a turn reverses the 10 inches that one position loses: 2 × 10 × 0.1 × 0.9.
  const inverse = await measure('Inverse bind', '2');
  expect(inverse.millimetres).toBe(45.7);
  expect(inverse.hot.count).toBeGreaterThan(3000);
  expect((await measure('Dual quaternion', '0')).hot.count).toBe(0);
  expect((await measure('Dual quaternion', '2')).hot.count).toBeGreaterThan(3000);

  await viewer.click('Measure CPU against GPU');
  const [, millimetres] = (await viewer.page.getByText('differed by').textContent()).match(/([\d.]+) mm/);
  expect(Number(millimetres)).toBeLessThan(0.01);
});
