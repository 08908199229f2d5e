import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { casePath } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import { animText, bvhText, demo, meshText, near, png, RED, tiny, workspace, zipOf } from './command';

function shiny() {
  const json = JSON.parse(tiny('hinge.gltf'));
  json.materials = [{ pbrMetallicRoughness: { roughnessFactor: 0.2 } }];
  json.meshes[0].primitives[0].material = 0;
  return JSON.stringify(json);
}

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
  [['--keep-space', '--trim', '0.5:'], 1, [1, 2, 5]],
  [['--keep-space', '--fps', '8'], 5, [1, 2, 5]],
  [['--keep-space', '--scale', '2'], 2, [2, 4, 10]],
  [['--keep-space', '--in-place', '--source-up', 'y'], 2, [0, 2, 2]],
  [['--source-up', 'x', '--source-forward', 'z', '--source-unit', 'm'], 2, [-200, 100, 500]],
  [['--keep-space', '--source-up', 'x', '--source-forward', 'y', '--up', 'z'], 2, [-5, 2, 1]],
])('%j', (flags, frameCount, elbow) => {
  const { ossein, json } = workspace({ 'a.bvh': bvhText() });
  expect(ossein('convert', 'a.bvh', '-o', 'b.bvh', ...flags).status).toBe(0);
  const result = json('sample', 'b.bvh', '--frames', 'last');
  expect([result.frameCount, result.frames[0].positions[1]]).toEqual([
    frameCount,
    elbow.map((x) => expect.closeTo(x, 2)),
  ]);
});

test('says what a lower frame rate costs', () => {
  const { ossein } = workspace({ 'a.bvh': bvhText('0 0 0 0 0 0', '0 0 0 90 0 0', '0 0 0 90 0 0') });
  // The middle frame is left at 45° of its 90°: a chord of 2 · 2 · sin 22.5°.
  expect(ossein('convert', 'a.bvh', '-o', 'b.bvh', '--fps', '1').stderr).toContain('up to 1.53 units');
});

test('key reduction shrinks a glTF within its tolerance', () => {
  const { ossein, json, read } = workspace();
  ossein('convert', demo('stroll.bvh'), '-o', 'all.gltf');
  ossein('convert', demo('stroll.bvh'), '-o', 'few.gltf', '--tolerance', '0.005');
  expect(read('few.gltf').length).toBeLessThan(read('all.gltf').length * 0.8);
  expect(json('compare', 'all.gltf', 'few.gltf', '--json').position.worst).toBeLessThanOrEqual(0.005);
});

test('takes of one skeleton become clips of one file, but other skeletons do not', () => {
  const { ossein, json } = workspace({
    'a.bvh': bvhText(),
    'b.bvh': bvhText(),
    'c.bvh': bvhText().replace('elbow', 'knee'),
  });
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

test('what a glTF loses is said when it is converted, not when it is read', () => {
  const { ossein } = workspace({ 'a.gltf': shiny() });
  expect(ossein('inspect', 'a.gltf').stderr).toBe('');
  expect(ossein('convert', 'a.gltf', '-o', 'c.md5mesh').stderr).toMatch(
    /c\.md5mesh: materials .* lose metalness, roughness\n/,
  );
  expect(ossein('convert', 'a.gltf', '-o', 'b.bvh').stderr).not.toContain('metalness');
  expect(ossein('convert', 'a.gltf', '-o', 'b.md5anim').stderr).toContain('holds no meshes');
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

  test('stay whole when the name of a later one is too long', () => {
    // Only the .md5mesh fits in 255 bytes.
    const mesh = `${'a'.repeat(246)}.md5mesh`;
    const { ossein, read, list } = workspace({
      ...hero,
      'walk.md5anim': animText(),
      [`out/${mesh}`]: 'earlier',
    });
    expect(
      ossein('convert', 'hero.md5mesh', 'run.md5anim', 'walk.md5anim', '-o', `out/${mesh}`, '--force').stderr,
    ).toContain('name too long');
    expect([read(`out/${mesh}`), list('out')]).toEqual(['earlier', [mesh]]);
  });

  test('are not written through a link, or under a file', () => {
    const { ossein, path, list } = workspace({ 'a.bvh': bvhText() });
    symlinkSync(path('elsewhere.bvh'), path('link.bvh'));
    expect(ossein('convert', 'a.bvh', '-o', 'link.bvh').stderr).toContain('--force');
    expect(ossein('convert', 'a.bvh', '-o', 'link.bvh', '--force').status).toBe(0);
    expect(ossein('convert', 'a.bvh', '-o', 'a.bvh/x/b.glb').stderr).toContain(
      '"a.bvh" is a file, not a folder',
    );
    expect(list()).toEqual(['a.bvh', 'link.bvh']);
  });
});

describe('folders', () => {
  test("keep takes of one name apart, and pass over a shell's other matches", () => {
    const { ossein, list } = workspace({
      'in/ann/walk.bvh': bvhText(),
      'in/bo/walk.bvh': bvhText(),
      'in/a.png': png(RED),
    });
    const { status, stderr } = ossein(
      'convert',
      'in/ann/walk.bvh',
      'in/bo',
      './in/bo/walk.bvh',
      'in/a.png',
      '-o',
      'out/',
    );
    expect([status, list('out')]).toEqual([0, ['ann', 'ann/walk.glb', 'bo', 'bo/walk.glb']]);
    expect(stderr.match(/--source-up/g)).toHaveLength(1);
  });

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

describe('a character and its clip files', () => {
  const [character, wave] = ['hero.gltf', 'wave_with_tips.gltf'].map((name) =>
    casePath(`01-clip-file/${name}`),
  );
  const handOf = ({ joints, frames }) => frames[0].positions[joints.indexOf('LeftHand')];

  test('are converted and sampled as one', () => {
    const { ossein, json } = workspace();
    expect(ossein('convert', character, wave, '-o', 'x.glb')).toMatchObject({ status: 0, stderr: '' });
    expect(handOf(json('sample', 'x.glb', '--frames', 'last'))).toEqual(near([0.46, 1.67, 0]));
    expect(handOf(json('sample', wave, character, '--frames', 'last'))).toEqual(near([0.46, 1.67, 0]));
  });

  test('are listed, and written to a folder, as one only with --join', () => {
    const { ossein, json, list } = workspace();
    const countOf = (...flags) => json('inspect', character, wave, '--json', ...flags).characters.length;
    ossein('convert', character, wave, '-o', 'apart/');
    ossein('convert', character, wave, '-o', 'joined/', '--join');
    expect([countOf(), countOf('--join')]).toEqual([2, 1]);
    expect([list('apart'), list('joined')]).toEqual([['hero.glb', 'wave_with_tips.glb'], ['hero.glb']]);
  });

  test('of another rig are refused with a command that works', () => {
    const { ossein, list } = workspace({
      'hero.gltf': readFileSync(character),
      'stroll.bvh': readFileSync(demo('stroll.bvh')),
    });
    const { status, stderr } = ossein('convert', 'hero.gltf', 'stroll.bvh', '-o', 'x.glb');
    expect([status, stderr.trim().split('\n').length]).toEqual([1, 1]);
    ossein(.../ossein (retarget .*)/.exec(stderr)[1].split(' '));
    expect(list()).toContain('x.glb');
  });
});

test('a trimmed glTF keeps what a model cannot hold', () => {
  const source = {
    ...JSON.parse(tiny('hinge.gltf')),
    cameras: [{ type: 'perspective', perspective: { yfov: 1, znear: 1 } }],
  };
  source.nodes[0].extras = { tag: 7 };
  const { ossein, read, json } = workspace({ 'a.gltf': JSON.stringify(source) });
  expect(ossein('convert', 'a.gltf', '--trim', '0.5:', '-o', 'b.gltf')).toMatchObject({
    status: 0,
    stderr: '',
  });
  const { cameras, nodes } = JSON.parse(read('b.gltf'));
  const [before, after] = json('inspect', 'a.gltf', 'b.gltf', '--json').characters.map(
    ({ clips }) => clips[0].duration,
  );
  expect([cameras, nodes[0].extras, after]).toEqual([
    source.cameras,
    { tag: 7 },
    expect.closeTo(before - 0.5),
  ]);
});

test('what a copy keeps is not said to be lost', () => {
  const source = JSON.parse(tiny('hinge.gltf'));
  source.scenes.push({ nodes: [source.nodes.push({ name: 'elsewhere' }) - 1] });
  const { ossein, read } = workspace({ 'a.gltf': JSON.stringify(source) });
  expect(ossein('convert', 'a.gltf', '-o', 'b.bvh').stderr).toContain('scene');
  expect([
    ossein('convert', 'a.gltf', '-o', 'b.gltf').stderr,
    JSON.parse(read('b.gltf')).scenes.length,
  ]).toEqual(['', 2]);
});

test('morph targets are listed and sampled, kept in glTF, and reported lost elsewhere', () => {
  const { ossein, json } = workspace();
  const source = casePath('11-morph/morph.gltf');
  expect(ossein('convert', source, '-o', 'x.glb').stderr).toBe('');
  const [first, last] = json('sample', 'x.glb', '--clip', 'smile', '--vertices', '--frames', '0,last').frames;
  expect(last.vertices).not.toEqual(first.vertices);
  expect(json('inspect', 'x.glb', '--json').characters[0].morphs).toHaveLength(1);
  for (const output of ['x.bvh', 'x.md5mesh'])
    expect(ossein('convert', source, '-o', output).stderr).toContain('holds no morph targets');
});

test('--compress stays within a millimetre, whatever unit is written', () => {
  const { ossein, json, read } = workspace();
  ossein('convert', demo('stroll.bvh'), '--keep-space', '-o', 'all.glb');
  ossein('convert', demo('stroll.bvh'), '--keep-space', '--compress', '-o', 'small.glb');
  const centimetres = json('compare', 'all.glb', 'small.glb', '--keep-space', '--json').position.worst;
  expect(centimetres).toBeGreaterThan(0.01);
  expect(centimetres).toBeLessThanOrEqual(0.1);
  expect(read('small.glb')).toContain('EXT_meshopt_compression');
});

test('a path into an archive picks one character, with its animations', () => {
  const { ossein, json, list } = workspace({
    'mod.pk4': zipOf({
      'imp/imp.md5mesh': meshText(),
      'imp/walk.md5anim': animText(),
      'other/take.bvh': bvhText(),
      'other/bad.md5mesh': 'MD5Version 10 joints {',
    }),
  });
  for (const path of ['mod.pk4/imp/imp.md5mesh', 'mod.pk4/imp'])
    expect(json('inspect', path, '--json').characters).toMatchObject([
      { name: 'imp', clips: [{ name: 'walk' }] },
    ]);
  expect(ossein('convert', 'mod.pk4/imp/imp.md5mesh', '-o', 'out/').status).toBe(0);
  expect(list('out')).toEqual(['imp.glb']);
  expect(ossein('inspect', 'mod.pk4/other').stderr).toMatch(/^error: mod.pk4\/other\/bad.md5mesh/);
  expect(ossein('inspect', 'mod.pk4/gone.md5mesh')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('mod.pk4/gone.md5mesh: the archive has no model'),
  });
});

test("a motion with another character's skin gets a command that retargets it, with the other clips", () => {
  const { ossein } = workspace({ 'hero.md5mesh': meshText(), 'idle.md5anim': animText() });
  ossein('convert', demo('stroll.bvh'), '--mannequin', '-o', 'dance.glb');
  expect(
    ossein('convert', 'hero.md5mesh', 'idle.md5anim', 'dance.glb', '--compress', '-o', 'a.glb').stderr,
  ).toContain('ossein retarget idle.md5anim dance.glb --to hero.md5mesh -o a.glb --compress');
});
