import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const ENTRIES = ['packages/io/src/index.ts', 'packages/io/src/node/index.ts', 'packages/three/src/index.ts'];

test('those who open other formats load none of this package', async () => {
  const { metafile } = await build({
    absWorkingDir: fileURLToPath(new URL('../../..', import.meta.url)),
    entryPoints: ENTRIES,
    external: ['three', 'fs', 'path', 'node:*'],
    bundle: true,
    format: 'esm',
    outdir: 'unwritten',
    write: false,
    metafile: true,
  });
  const isFbx = (path: string): boolean => path.includes('/fbx/');
  // Everything that can be reached, by any import but a dynamic one of FBX's code.
  const reached = new Set(ENTRIES);
  for (const file of reached) {
    for (const { path, kind, external } of metafile.inputs[file].imports)
      if (!external && !(kind === 'dynamic-import' && isFbx(path))) reached.add(path);
  }
  expect(Object.keys(metafile.inputs)).toContain('packages/fbx/src/read/read.ts');
  expect(reached).toContain('packages/gltf/src/index.ts');
  expect([...reached].filter(isFbx)).toEqual([]);
});
