import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readGltf } from '@ossein/gltf';
import { expect, onTestFinished, test } from 'vitest';

test('the folder script converts each character in its place, past a bad file', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ossein-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [input, output] = [join(folder, 'in'), join(folder, 'out')];
  const cwd = new URL('../..', import.meta.url);
  cpSync(new URL('fixtures/demo', cwd), join(input, 'demo'), {
    recursive: true,
    filter: (path) => !path.endsWith('.glb'),
  });
  writeFileSync(join(input, 'bad.bvh'), 'HIERARCHY');
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', 'tsx', 'examples/convert-folder.ts', input, output],
    { cwd, encoding: 'utf8' },
  );

  expect([status, stderr]).toEqual([1, expect.stringContaining('bad.bvh')]);
  expect(readdirSync(join(output, 'demo'))).toEqual(expect.arrayContaining(['stroll.glb', 'walker.glb']));
  const { meshes, clips } = (await readGltf(readFileSync(join(output, 'demo/walker.glb')))).model;
  expect(clips.map(({ name }) => name)).toContain('walk');
  expect(meshes[0].material.colorTexture).toBeDefined();
});
