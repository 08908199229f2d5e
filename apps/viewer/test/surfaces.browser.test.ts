import { exportModel, openFiles } from '@ossein/io';
import { expect, test } from 'vitest';
import { changed, count, find, isGreen } from './pixels';
import { card, cardMotion, castFile, file, glbCard, image } from './samples';
import { useViewer } from './viewer';

const start = useViewer();
const texture = (colorOfRow) => ({
  name: 'map.png',
  mimeType: 'image/png',
  bytes: image('', colorOfRow).buffer,
});
/** Full in the card's upper half, and zero in its lower. */
const halves = texture((row) => (row < 8 ? [255, 255, 255, 255] : [0, 0, 0, 255]));

test('materials show their metalness, roughness, emission and occlusion, or no light at all', async () => {
  const plain = { color: [0.5, 0.1, 0.1, 1], metalness: 0, roughness: 1 };
  const materials = {
    plain,
    unlit: { ...plain, color: [0.2159, 0.0513, 1, 1], unlit: true },
    glowing: { ...plain, emissive: [0, 0.4, 0], emissiveTexture: halves },
    occluded: { ...plain, occlusionTexture: halves },
    metal: { ...plain, metalness: 1 },
    polished: { ...plain, metalness: 1, roughness: 0.1 },
    mapped: { ...plain, metalness: 1, metalRoughnessTexture: halves },
  };
  const viewer = await start(
    await Promise.all(Object.entries(materials).map(([name, material]) => glbCard(name, { material }))),
  );
  await viewer.click('One at a time');
  const seen = {};
  for (const name of Object.keys(materials)) {
    await viewer.choose(name);
    const { data, width, height } = await viewer.still();
    const at = (share) => [
      ...data.subarray((Math.floor(height * share) * width + (width >> 1)) * 4).subarray(0, 3),
    ];
    seen[name] = { upper: at(0.3), lower: at(0.7) };
  }
  // Those linear values are 128, 64 and 255 in sRGB.
  expect(seen.unlit).toEqual({ upper: [128, 64, 255], lower: [128, 64, 255] });
  expect(seen.glowing.upper[1]).toBeGreaterThan(seen.plain.upper[1] + 70);
  expect(seen.glowing.lower).toEqual(seen.plain.lower);
  expect(seen.occluded.upper).toEqual(seen.plain.upper);
  expect(seen.occluded.lower[0]).toBeLessThan(seen.plain.lower[0] - 30);
  // An upright mirror shows the dark floor, where a rough metal also gathers light from above.
  expect(seen.metal.lower[0]).toBeLessThan(seen.plain.lower[0] - 20);
  expect(seen.polished.lower[0]).toBeLessThan(seen.metal.lower[0] - 20);
  expect(seen.mapped.upper).toEqual(seen.metal.upper);
  expect(seen.mapped.lower[0]).toBeGreaterThan(seen.metal.lower[0] + 20);
});

test('morph sliders are searchable, and move the mesh and its wireframe with either skinner', async () => {
  // The card is 1.778 m tall; `sink` lowers its top edge by half of that.
  const top = Uint32Array.of(2, 3);
  const morphTargets = [
    { morph: 0, vertices: top, positions: Float32Array.of(0, -0.889, 0, 0, -0.889, 0) },
    { morph: 1, vertices: top, positions: Float32Array.of(0.3, 0, 0, -0.3, 0, 0) },
  ];
  const material = { color: [0, 1, 0, 1] };
  const viewer = await start([
    await glbCard('card', { material, mesh: { morphTargets }, skeleton: { morphs: ['sink', 'flare'] } }),
  ]);
  const whole = await viewer.still();
  await viewer.page.getByText('Morphs').click();
  await viewer.field('Search morphs').fill('SI');
  expect(await viewer.page.locator('.morphs span').allTextContents()).toEqual(['sink']);
  await viewer.field('sink').fill('1');
  const sunk = find(await viewer.still(), isGreen);
  expect(sunk.height / find(whole, isGreen).height).toBeCloseTo(0.5, 1);

  await viewer.click('Display');
  await viewer.field('Wireframe').check();
  const onGpu = await viewer.still();
  const aboveIt = (view) => ({ ...view, data: view.data.subarray(0, (sunk.top - 3) * view.width * 4) });
  await viewer.click('CPU');
  expect(changed(onGpu, await viewer.still())).toBeLessThan(count(onGpu) / 100);
  await viewer.field('Wireframe').uncheck();
  const bare = await viewer.still();
  expect([changed(onGpu, bare) > 200, changed(aboveIt(onGpu), bare)]).toEqual([true, 0]);
  await viewer.click('Scene');
  await viewer.page.getByText('Morphs').click();
  await viewer.click('Let the clip set them again');
  expect(changed(whole, await viewer.still())).toBeLessThan(count(whole) / 100);
});

test('the demo’s walker blinks, unless its slider holds the eyes open', async () => {
  const viewer = await start([castFile('walker')]);
  await viewer.click('Joints');
  await viewer.click('Head');
  await viewer.field('Follow').check();
  await viewer.page.mouse.move(100, 100);
  await viewer.page.mouse.wheel(0, -1200);
  await viewer.click('Scene');
  await viewer.page.getByText('Morphs').click();
  const heldOpenAt = async (frame) => {
    await viewer.field('Frame').fill(frame);
    const played = await viewer.still();
    await viewer.field('blink').fill('0.5');
    await viewer.field('blink').fill('0');
    const open = await viewer.still();
    await viewer.click('Let the clip set them again');
    return changed(played, open);
  };
  expect(await heldOpenAt('60')).toBe(0);
  expect(await heldOpenAt('81')).toBeGreaterThan(100);
});

test('a mesh is skinned by the method that its file asks for, until the user chooses', async () => {
  const { characters } = await openFiles(
    [
      card(),
      cardMotion('turn', [
        [0, 0.9],
        [0, 0.9],
      ]),
    ].map(({ name, buffer }) => ({ path: name, bytes: buffer })),
  );
  const [{ model }] = characters;
  const meshes = [{ ...model.meshes[0], skinning: 'dual-quaternion' }];
  const { files } = await exportModel({ ...model, meshes }, 'card.fbx');
  const viewer = await start([file('card.fbx', files[0].bytes)]);
  const asAsked = await viewer.still();
  await viewer.click('Display');
  await viewer.click('Dual quaternion');
  expect(changed(asAsked, await viewer.still())).toBe(0);
  await viewer.click('Linear');
  expect(changed(asAsked, await viewer.still())).toBeGreaterThan(300);
});
