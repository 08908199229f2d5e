import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readGltf } from '@ossein/gltf';
import { jointPositions } from '@ossein/testing';
import { expect, onTestFinished, test } from 'vitest';

test('the conversion script writes a figure that walks on the spot, in metres', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ossein-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const output = join(folder, 'stroll.glb');
  execFileSync(
    process.execPath,
    ['--import', 'tsx', 'examples/bvh-to-glb.ts', 'fixtures/demo/stroll.bvh', output],
    {
      cwd: new URL('../..', import.meta.url),
    },
  );

  const { skeleton, meshes, clips } = (await readGltf(readFileSync(output))).model;
  const [first, last] = [0, clips[0].frameCount - 1].map((frame) =>
    jointPositions(skeleton, clips[0], frame),
  );
  expect(meshes.length).toBeGreaterThan(0);
  expect(Math.hypot(last[0] - first[0], last[2] - first[2])).toBeLessThan(1e-3);
  const top = Math.max(...first.filter((_, i) => i % 3 === 1));
  expect(top).toBeGreaterThan(1.3);
  expect(top).toBeLessThan(2);
});
