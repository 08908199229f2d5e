import { readScene } from '@ossein/scene';
import { readCase } from '@ossein/testing';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { changed, count, find, isGreen, isOrange } from './pixels';
import { card, castFile, demoFiles, file, image, modelIn, post } from './samples';
import { eventually, useViewer } from './viewer';

const start = useViewer();
const sceneOf = (characters, name = 'scene.json') => file(name, JSON.stringify({ version: 1, characters }));

test('a borrowed motion follows the joint map as edited, and is exported from a worker', async () => {
  const viewer = await start(demoFiles(/^walker|bvh/));
  const exported = async (format) => {
    await viewer.click('Export');
    const [saved] = await Promise.all([viewer.download(format), viewer.page.waitForEvent('worker')]);
    return modelIn(saved);
  };
  const moving = ({ skeleton, clips }) =>
    Array.from(clips[0].rotations.joints, (joint) => skeleton.names[joint]);
  const borrow = async (edit) => {
    await viewer.click('Scene');
    await viewer.field('Motion').selectOption('stroll');
    await edit?.();
    await viewer.work(() => viewer.click('Apply'));
  };
  await viewer.click('Undo');
  const rest = await viewer.still();
  await borrow();
  expect(changed(rest, await viewer.still())).toBeGreaterThan(1000);
  expect(await viewer.field('Left toes to').locator(':checked').textContent()).toBe('LeftToe');
  expect(moving(await exported('BVH'))).toContain('LeftToe');

  await borrow(() => viewer.field('Left toes to').selectOption('–'));
  for (const [format, meshes] of [
    ['GLB', 1],
    ['MD5', 1],
    ['BVH', 0],
  ]) {
    const model = await exported(format);
    expect([model.meshes.length, model.clips.map(({ frameCount }) => frameCount)], format).toEqual([
      meshes,
      [100],
    ]);
    expect(moving(model), format).not.toContain('LeftToe');
  }
  const [{ borrowed }] = readScene((await viewer.download('Save scene file')).buffer).scene.characters;
  expect([borrowed[0].map.target.rightToes, borrowed[0].map.target.leftToes]).toEqual([
    'RightToe',
    undefined,
  ]);
});

test('a glTF keeps what no model holds, plain or compressed, and a motion goes out as FBX and .vrma', async () => {
  const json = JSON.parse(Buffer.from(readCase('01-clip-file/hero.gltf')).toString());
  Object.assign(json, {
    cameras: [{ type: 'perspective', perspective: { yfov: 1, znear: 0.1 } }],
    extras: { by: 'Zoë' },
  });
  json.scenes[0].nodes.push(json.nodes.push({ camera: 0 }) - 1);
  const viewer = await start([file('hero.gltf', JSON.stringify(json)), ...demoFiles(/bvh/)]);
  await viewer.page.getByText('Playing stroll on hero').waitFor();
  await viewer.click('Export');
  const jsonOf = async (button) => {
    const { buffer } = await viewer.download(button);
    return JSON.parse(buffer.toString('utf8', 20, 20 + buffer.readUInt32LE(12)));
  };
  const kept = { cameras: json.cameras, extras: json.extras, animations: [{ name: 'stroll' }] };
  expect(await jsonOf('GLB')).toMatchObject(kept);
  expect(await jsonOf('Compressed GLB')).toMatchObject({
    ...kept,
    extensionsUsed: expect.arrayContaining(['EXT_meshopt_compression']),
  });
  expect((await jsonOf('VRMA')).extensions.VRMC_vrm_animation.humanoid.humanBones).toHaveProperty('leftFoot');
  const fbx = await viewer.download('FBX');
  expect([fbx.buffer.toString('latin1', 0, 11), (await modelIn(fbx)).clips[0].frameCount]).toEqual([
    'Kaydara FBX',
    100,
  ]);
});

test('a creature that is no biped borrows through pairs of joints', async () => {
  const bow = file(
    'bow.bvh',
    post('')
      .buffer.toString()
      .replace(/0 0 0\n$/, '90 0 0\n'),
  );
  const viewer = await start([bow, post('other.bvh')]);
  await viewer.choose('other');
  await viewer.field('Motion').selectOption('bow');
  expect(await viewer.field('Pair 2 to').locator(':checked').textContent()).toBe('top');
  await viewer.work(() => viewer.click('Apply'));
  await viewer.click('Export');
  const { clips } = await modelIn(await viewer.download('BVH'));
  expect(Math.abs(clips[0].rotations.values.at(-2))).toBeCloseTo(Math.SQRT1_2);
});

test('a placed scene is saved, opens the same before or after its files, and makes a PNG', async () => {
  const files = [card(), image('card.png', () => [0, 255, 0, 255]), post('post.bvh')];
  const viewer = await start(files);
  const first = await viewer.still();
  await viewer.page.getByText('Placement').click();
  await viewer.field('Position X').fill('3');
  await viewer.field('Attitude roll').fill('90');
  await viewer.click('Frame all');
  const placed = await viewer.still();
  const [standing, lying] = [first, placed].map((view) => find(view, isGreen));
  expect([standing.x < find(first, isOrange).x, lying.x > find(placed, isOrange).x]).toEqual([true, true]);
  expect([standing.height > standing.width, lying.width > lying.height]).toEqual([true, true]);
  await viewer.click('Export');
  const scene = await viewer.download('Save scene file');
  const [saved] = readScene(scene.buffer).scene.characters;
  expect([saved.files, saved.position[0], saved.attitude]).toEqual([
    ['card.md5mesh', 'card.png'],
    3,
    [0, 0, 90],
  ]);
  expect(changed(placed, decode((await viewer.download('Save PNG')).buffer))).toBeLessThan(placed.width * 2);

  await viewer.click('Scene');
  for (const batches of [[[scene, ...files]], [files, [scene]], [[scene], files]]) {
    await viewer.click('Remove all');
    for (const batch of batches) await viewer.open(batch);
    expect(changed(placed, await viewer.still())).toBe(0);
    expect(await viewer.page.getByRole('alert').count()).toBe(0);
  }
  await viewer.open([post('late.bvh', 0, { height: 150 })]);
  await viewer.click('Hide card');
  const later = await viewer.still();
  expect(find(later, isGreen).x).toBeGreaterThan(find(later, isOrange).x + 100);
});

test('a scene keeps borrowed motions, held morphs and chosen textures, whatever comes first', async () => {
  const files = [castFile('child'), ...demoFiles(/bvh/)];
  const moss = image('moss.png', () => [0, 255, 0, 255]);
  const viewer = await start(files);
  await viewer.click('Remove stroll');
  await viewer.page.getByText('Morphs').click();
  await viewer.field('blink').fill('0.8');
  await viewer.page.getByText('Textures', { exact: true }).click();
  await viewer.page.locator('.panel input[type=file]').first().setInputFiles(moss);
  await viewer.click('Frame all');
  await viewer.field('Frame').fill('20');
  const made = await viewer.still();
  expect(count(made, isGreen)).toBeGreaterThan(3000);
  await viewer.click('Export');
  const scene = await viewer.download('Save scene file');
  expect(readScene(scene.buffer).scene).toMatchObject({
    version: 2,
    characters: [
      {
        clip: 'stroll',
        borrowed: [{ name: 'stroll', files: ['stroll.bvh'] }],
        morphs: [{ name: 'blink', weight: 0.8 }],
        textures: [{ material: 'child', color: 'moss.png' }],
      },
    ],
  });

  await viewer.click('Scene');
  for (const batches of [
    [[scene, moss, ...files]],
    [
      [scene, files[0]],
      [moss, files[1]],
    ],
  ]) {
    await viewer.click('Remove child');
    for (const batch of batches) await viewer.open(batch);
    await eventually(viewer.names).toEqual(['child']);
    expect(await viewer.page.getByRole('alert').count()).toBe(0);
    await viewer.field('Frame').fill('20');
    expect(changed(made, await viewer.still())).toBe(0);
    expect(await viewer.field('blink').inputValue()).toBe('0.8');
  }
});

test('a scene over the demo leaves only what it names, however its paths are spelled', async () => {
  const viewer = await start();
  await viewer.open([sceneOf([{ files: ['stroll.bvh'] }])]);
  expect(await viewer.names()).toEqual(['stroll']);

  const text = JSON.stringify({ version: 1, characters: [{ files: ['動き\\CAFÉ.BVH'], name: 'Zoë' }] });
  await viewer.open([file('SCÈNE.JSON', Buffer.from(`\ufeff${text}`, 'utf16le'))]);
  expect(await viewer.page.getByRole('alert').textContent()).toContain('動き/CAFÉ.BVH is not open');
  expect(count(await viewer.still())).toBe(0);
  await viewer.open([post('café.bvh'.normalize('NFD'))]);
  expect(await viewer.names()).toEqual(['Zoë']);
  expect(count(await viewer.still())).toBeGreaterThan(500);
});

test('the files beside a scene settle its code page', async () => {
  // These two bytes are a character in each of the Chinese, Japanese and Korean code pages, and two in the others.
  const scene = file(
    'scene.json',
    Buffer.from('{"version":1,"characters":[{"files":["\xe0\xe1.bvh"],"name":"found"}]}', 'latin1'),
  );
  const viewer = await start([]);
  for (const encoding of ['gbk', 'windows-1251']) {
    await viewer.open([scene, post(`${new TextDecoder(encoding).decode(Uint8Array.of(0xe0, 0xe1))}.bvh`)]);
    expect(await viewer.names(), encoding).toEqual(['found']);
    await viewer.click('Remove found');
  }
});
