import { readFileSync, writeFileSync } from 'node:fs';
import { corpusPath, describeCorpus } from '@ossein/testing';
import { expect, test } from 'vitest';
import { bvhText, demo, workspace, zipOf } from './command';

const [stroll, walker] = [demo('stroll.bvh'), demo('walker.md5mesh')];

test('an .md5anim fits the untouched mesh, and walks', () => {
  const { ossein, json } = workspace();
  expect(ossein('retarget', stroll, '--to', walker, '-o', 'a.md5anim').status).toBe(0);
  const { characters, warnings } = json('inspect', walker, 'a.md5anim', '--json');
  expect([characters.length, warnings]).toEqual([1, []]);

  const { frames } = json('sample', walker, 'a.md5anim', '--frames', '0,last', '--vertices');
  const heights = frames[0].vertices.flat().map(([, , z]) => z);
  expect(Math.abs(Math.min(...heights))).toBeLessThan(2);
  expect(Math.max(...heights) / characters[0].height).toBeCloseTo(1, 0.7);
  const [first, last] = frames.map(({ vertices }) => vertices[0][0]);
  expect(Math.hypot(last[0] - first[0], last[1] - first[1])).toBeGreaterThan(20);
});

test("several motions are added to the user's own glTF", () => {
  const { ossein, read, path } = workspace({ 'amble.bvh': readFileSync(stroll) });
  ossein('convert', walker, demo('idle.md5anim'), '-o', 'hero.gltf');
  writeFileSync(
    path('hero.gltf'),
    JSON.stringify({ ...JSON.parse(read('hero.gltf')), extras: { mine: true } }),
  );
  expect(ossein('retarget', stroll, 'amble.bvh', '--to', 'hero.gltf', '-o', 'out.gltf').status).toBe(0);
  expect(JSON.parse(read('out.gltf'))).toMatchObject({
    extras: { mine: true },
    materials: JSON.parse(read('hero.gltf')).materials,
    animations: [{ name: 'idle' }, { name: 'stroll' }, { name: 'amble' }],
  });
  expect(ossein('retarget', stroll, '--to', 'hero.gltf', '-o', 'hero.gltf', '--force').status).toBe(1);
});

test('a glTF may be zipped, with its buffer beside it', () => {
  const { ossein, json, read, write } = workspace();
  ossein('convert', walker, '-o', 'hero.gltf');
  const hero = JSON.parse(read('hero.gltf'));
  const data = Buffer.from(hero.buffers[0].uri.split(',')[1], 'base64');
  hero.buffers[0].uri = 'scene.bin';
  write('hero.zip', zipOf({ 'x/scene.gltf': JSON.stringify(hero), 'x/scene.bin': data }));
  expect(ossein('retarget', stroll, '--to', 'hero.zip', '-o', 'a.glb').status).toBe(0);
  expect(json('inspect', 'a.glb', '--json').characters).toMatchObject([
    { meshes: [{}], clips: [{ name: 'stroll' }] },
  ]);
  expect(ossein('retarget', stroll, '--to', 'hero.zip', '-o', 'a.vrm').stderr).toContain('only a VRM');
});

test('a saved map gives the same result; an edited one, or no foot lock, another', () => {
  const { ossein, json, read, path } = workspace();
  const run = (...flags) => {
    expect(ossein('retarget', stroll, '--to', walker, '-o', 'a.bvh', '--force', ...flags).status).toBe(0);
    return read('a.bvh');
  };
  const automatic = run('--save-map', 'map.json');
  const map = json('retarget', stroll, '--to', walker, '--print-map');
  expect(JSON.parse(read('map.json'))).toEqual(map);
  expect(run('--map', 'map.json')).toBe(automatic);
  expect(run('--no-foot-lock')).not.toBe(automatic);
  writeFileSync(
    path('map.json'),
    JSON.stringify({ ...map, target: { ...map.target, head: undefined, neck: undefined } }),
  );
  expect(run('--map', 'map.json')).not.toBe(automatic);
});

test('says what is missing from a skeleton that is no biped, and writes nothing', () => {
  const { ossein, list } = workspace({ 'stick.bvh': bvhText() });
  expect(ossein('retarget', stroll, '--to', 'stick.bvh', '-o', 'a.glb')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/stick\.bvh.*Missing: .*leftUpperLeg.*--map/),
  });
  expect(list()).toEqual(['stick.bvh']);
});

describeCorpus('retarget', () => {
  test('a VRM stays a VRM', () => {
    const { ossein, path } = workspace();
    const original = corpusPath('gltf/cryptovoxels.vrm');
    expect(ossein('retarget', stroll, '--to', original, '-o', 'a.vrm').status).toBe(0);
    const [before, after] = [original, path('a.vrm')]
      .map((file) => readFileSync(file))
      .map((glb) => JSON.parse(glb.toString('utf8', 20, 20 + glb.readUInt32LE(12))));
    expect(after.extensions).toEqual(before.extensions);
    expect(after.animations.at(-1).name).toBe('stroll');
  });
});

test("an .md5anim has its travel on the mesh's origin, and every other joint where a .bvh has it", () => {
  const { ossein, json } = workspace();
  const [md5, bvh] = ['a.md5anim', 'a.bvh'].map((output) => {
    ossein('retarget', stroll, '--to', walker, '--keep-space', '-o', output);
    return json('sample', output, '--frames', '0,last').frames.map(({ positions }) => positions);
  });
  const [[start], [origin, hips]] = md5;
  expect(origin[0] - start[0]).toBeGreaterThan(20);
  expect(origin[2]).toBe(0);
  expect(Math.hypot(hips[0] - origin[0], hips[1] - origin[1])).toBeLessThan(5);
  expect(md5[1][1]).toEqual(bvh[1][1].map((value) => expect.closeTo(value, 2)));
});

test('an .md5anim faces as those beside its mesh do, though the mesh is bound a quarter turn away', () => {
  const { ossein, json, write } = workspace();
  // A joint of an .md5mesh, turned from +x to -y.
  const turn = ([x, y, z, i, j, k]) => {
    const w = -Math.sqrt(Math.max(0, 1 - i * i - j * j - k * k));
    const sign = w + k > 0 ? -Math.SQRT1_2 : Math.SQRT1_2;
    return `( ${y} ${-x} ${z} ) ( ${[i + j, j - i, k - w].map((value) => value * sign).join(' ')} )`;
  };
  const joint = /\( (\S+) (\S+) (\S+) \) \( (\S+) (\S+) (\S+) \)/g;
  write(
    'imp/imp.md5mesh',
    readFileSync(walker, 'utf8').replace(joint, (_, ...numbers) => turn(numbers.map(Number))),
  );
  expect(json('inspect', 'imp', '--json').characters[0].space.forward).toBe('-y');
  write('imp/anims/idle.md5anim', readFileSync(demo('idle.md5anim')));

  ossein('retarget', stroll, '--to', 'imp/imp.md5mesh', '-o', 'a.md5anim');
  ossein('retarget', stroll, '--to', walker, '-o', 'b.md5anim');
  const [turned, straight] = ['a.md5anim', 'b.md5anim'].map(
    (file) => json('sample', file, '--frames', 'last').frames[0].positions,
  );
  expect(turned.flat()).toEqual(straight.flat().map((value) => expect.closeTo(value, 0)));
});
