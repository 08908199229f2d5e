import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import type { Row } from '../rows';

const PLAYING = `
  export { Animator, computePalette, createTransforms } from '@ossein/core';
  export { readBvh } from '@ossein/bvh';`;

const SKINNING = `${PLAYING}
  export { bindClip } from '@ossein/core';
  export { readMd5Anim, readMd5Mesh } from '@ossein/md5';
  export * from '@ossein/skin-cpu';
  export * from '@ossein/skin-webgl2';`;

function measure(what: string, contents: string, ceiling?: number): Row {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    tsconfig: fileURLToPath(new URL('../../../../tsconfig.json', import.meta.url)),
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const value = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
  return { work: `Minified and gzipped: ${what}`, value, unit: 'kB', ceiling };
}

export function* size(): Iterable<Row> {
  yield measure('`core` and `bvh`, to read and play', PLAYING, 20);
  yield measure('with `md5` and both skinners', SKINNING, 50);
  yield measure('with `crowd` too', `${SKINNING} export * from '@ossein/crowd';`);
}
