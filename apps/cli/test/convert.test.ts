import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { animText, bvhText, demo, meshText, near, png, RED, workspace } from './command';

const hero = { 'hero.md5mesh': meshText(), 'run.md5anim': animText(), 'skin.png': png(RED) };

test('MD5 goes to glTF and back with its texture, reporting sizes and guesses', () => {
  const { ossein, json } = workspace(hero);
  expect(ossein('convert', 'hero.md5mesh', 'run.md5anim', '-o', '出 力/hero.GLB')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^hero\.md5mesh and 2 more files \(\d+ B\) -> 出 力\/hero\.GLB \([\d.]+ kB\)\n$/,
    ),
    stderr: expect.stringMatching(/guessed .*\+z up.*--source-up/),
  });
  expect(json('sample', '出 力/hero.GLB').frames[1].positions).toContainEqual(near([0, 0.0508, 0.1016]));
  ossein('convert', '出 力/hero.GLB', '-o', 'back/hero.md5mesh');
  expect(json('sample', 'back', '--vertices').frames[1].vertices[0]).toContainEqual(near([4, 1, 0]));
  expect(json('inspect', 'back', '--json').characters[0].meshes[0].colorTexture).toBe('hero_skin.tga');
});

test.each([
  [['--keep-space', '--trim', '0.1:'], 2, [-8, 0, 0]],
  [['--keep-space', '--fps', '20'], 5, [-8, 0, 0]],
  [['--keep-space', '--scale', '2'], 3, [-16, 0, 0]],
  [['--keep-space', '--in-place', '--source-up', 'y'], 3, [-10, 0, 0]],
  [['--source-up', 'x', '--source-forward', 'z', '--source-unit', 'm'], 3, [0, -800, 0]],
  [['--keep-space', '--source-up', 'x', '--source-forward', 'y', '--up', 'z'], 3, [0, 0, -8]],
])('%j', (flags, frameCount, head) => {
  const { ossein, json } = workspace({ 'a.bvh': bvhText() });
  expect(ossein('convert', 'a.bvh', '-o', 'b.bvh', ...flags).status).toBe(0);
  const result = json('sample', 'b.bvh', '--frames', 'last');
  expect([result.frameCount, result.frames[0].positions[1]]).toEqual([
    frameCount,
    head.map((x) => expect.closeTo(x, 2)),
  ]);
});

test('says what a lower frame rate costs', () => {
  const { ossein } = workspace({ 'a.bvh': bvhText() });
  // The middle frame is left at 45° of its 90°: a chord of 2 · 10 · sin 22.5°.
  expect(ossein('convert', 'a.bvh', '-o', 'b.bvh', '--fps', '5').stderr).toContain('up to 7.65 units');
});

test('key reduction shrinks a glTF within its tolerance', () => {
  const { ossein, json, read } = workspace();
  ossein('convert', demo('stroll.bvh'), '-o', 'all.gltf');
  ossein('convert', demo('stroll.bvh'), '-o', 'few.gltf', '--tolerance', '0.005');
  expect(read('few.gltf').length).toBeLessThan(read('all.gltf').length * 0.8);
  expect(json('compare', 'all.gltf', 'few.gltf', '--json').position.worst).toBeLessThanOrEqual(0.005);
});

test('takes of one skeleton become clips of one file, but other skeletons do not', () => {
  const { ossein, json } = workspace({ 'a.bvh': bvhText(), 'b.bvh': bvhText(), 'c.bvh': bvhText('tail') });
  ossein('convert', 'a.bvh', 'b.bvh', '-o', 'ab.glb');
  expect(json('inspect', 'ab.glb', '--json').characters[0].clips).toMatchObject([
    { name: 'a' },
    { name: 'b' },
  ]);
  expect(ossein('convert', 'a.bvh', 'c.bvh', '-o', 'ac.glb')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('separate'),
  });
});

describe('outputs', () => {
  test('replace another file only by force', () => {
    const { ossein, read } = workspace({ 'a.bvh': bvhText(), 'b.bvh': 'mine' });
    expect(ossein('convert', 'a.bvh', '-o', 'b.bvh')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--force'),
    });
    expect(read('b.bvh')).toBe('mine');
    ossein('convert', 'a.bvh', '-o', 'b.bvh', '--force');
    expect(read('b.bvh')).toMatch(/^HIERARCHY/);
  });

  test('never replace an input, under any name or as a side file', () => {
    const { ossein, read, path, list } = workspace(hero);
    symlinkSync(path('.'), path('here'));
    for (const output of ['./hero.md5mesh', 'here/hero.md5mesh', 'run.md5mesh']) {
      const { status, stderr } = ossein('convert', 'hero.md5mesh', 'run.md5anim', '-o', output, '--force');
      expect([status, stderr]).toEqual([1, expect.stringContaining('is an input')]);
    }
    expect([read('hero.md5mesh'), read('run.md5anim')]).toEqual([meshText(), animText()]);
    expect(list()).not.toContain('run.md5mesh');
  });

  test('stay whole when one of a set cannot be written', () => {
    const { ossein, read, list } = workspace({ ...hero, 'out/a.md5mesh': 'earlier', 'out/a.md5anim/x': '' });
    expect(ossein('convert', 'hero.md5mesh', 'run.md5anim', '-o', 'out/a.md5mesh', '--force').status).toBe(1);
    expect([read('out/a.md5mesh'), list('out').length]).toEqual(['earlier', 3]);
  });
});

describe('folders', () => {
  test('convert in batch past a bad file, keeping their layout', () => {
    const { ossein, json, list } = workspace({
      'in/bad.bvh': 'HIERARCHY\nROOT',
      'in/notes.txt': 'hello',
      'in/takes/a.BVH': bvhText(),
      'in/takes/a.md5mesh': meshText({ joints: ['alone'] }),
      'in/hero/mesh/hero.md5mesh': meshText(),
      'in/hero/anims/run.md5anim': animText(),
    });
    const { status, stderr } = ossein('convert', 'in', '-o', 'out', '--format', 'gltf');
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/error: in\/bad\.bvh:2.*converted 3 characters; 1 failed/s),
    ]);
    expect(list('out').filter((path) => path.includes('.'))).toEqual([
      'hero/mesh/hero.gltf',
      'takes/a_BVH.gltf',
      'takes/a_md5mesh.gltf',
    ]);
    expect(json('inspect', 'out/hero', '--json').characters[0].clips).toMatchObject([{ name: 'run' }]);
  });

  test("do not convert an earlier run's results", () => {
    const { ossein, list } = workspace({ 'a.bvh': bvhText(), 'out/a.glb': 'earlier' });
    expect([ossein('convert', '.', '-o', 'out', '--force').status, list('out')]).toEqual([0, ['a.glb']]);
  });

  test('leave only whole files when interrupted', async () => {
    const takes = Array.from({ length: 400 }, (_, i) => [`in/${i}.bvh`, bvhText()]);
    const { start, list, read } = workspace(Object.fromEntries(takes));
    const child = start('convert', 'in', '-o', 'out/', '--format', 'bvh');
    child.stderr.resume();
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(list('out').filter((name) => !name.endsWith('.bvh'))).toEqual([]);
    expect(new Set(list('out').map((name) => read(`out/${name}`))).size).toBe(1);
  });
});
