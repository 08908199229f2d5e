import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('the glTF reader is reached only by a dynamic import, and three/webgpu not at all', async () => {
  const { metafile } = await build({
    absWorkingDir: fileURLToPath(new URL('../../..', import.meta.url)),
    entryPoints: ['packages/three/src/index.ts'],
    external: ['three', 'fs', 'path', 'node:*'],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const eager = new Set(['packages/three/src/index.ts']);
  for (const file of eager) {
    for (const { path, kind, external } of metafile.inputs[file].imports) {
      if (!external && kind !== 'dynamic-import') eager.add(path);
    }
  }
  const isGltf = (path) => path.startsWith('packages/gltf/');
  expect(Object.keys(metafile.inputs).some(isGltf)).toBe(true);
  expect([...eager].filter(isGltf)).toEqual([]);
  const imported = Object.values(metafile.inputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  expect([...new Set(imported.filter((path) => /^three\b/.test(path)))]).toEqual(['three']);
});
