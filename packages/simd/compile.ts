// Compiles each kernel in assembly/ into a module under src/generated/ that holds its bytes.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { assemble, BANNER, exportBuilds } from '../../scripts/assemble';

/** Every function is inlined. The decorator is added here because it is not TypeScript, which Biome reads. */
function readFile(name: string): string | null {
  if (!existsSync(name)) return null;
  return readFileSync(name, 'utf8').replace(/^(export )?function /gm, '@inline $&');
}

const compile = (kernel: string, features: string): Promise<Uint8Array> =>
  assemble(`assembly/${kernel}.ts`, ['--enable', features, '--importMemory', '--noExportMemory'], readFile);

mkdirSync('src/generated', { recursive: true });
for (const kernel of ['skin', 'crowd', 'character']) {
  const builds = [await compile(kernel, 'simd,relaxed-simd'), await compile(kernel, 'simd')];
  writeFileSync(`src/generated/${kernel}.ts`, `${BANNER}\n${exportBuilds(builds)}\n`);
}
