// Compiles each kernel in assembly/ into a module under src/generated/ that holds its bytes.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const OPTIONS = ['-O3', '--noAssert', '--runtime', 'stub', '--importMemory', '--noExportMemory'];

/** Every function is inlined. The decorator is added here because it is not TypeScript, which Biome reads. */
function readFile(name: string): string | null {
  if (!existsSync(name)) return null;
  return readFileSync(name, 'utf8').replace(/^(export )?function /gm, '@inline $&');
}

/** In hexadecimal, which compresses to two thirds of what base64 does: repeats stay aligned. */
async function compile(kernel: string, features: string): Promise<string> {
  let binary = '';
  const { error, stderr } = await asc.main(
    [`assembly/${kernel}.ts`, '--outFile', 'kernel.wasm', '--enable', features, ...OPTIONS],
    {
      readFile,
      writeFile: (_, contents) => {
        binary = Buffer.from(contents).toString('hex');
      },
    },
  );
  if (error) throw new Error(stderr.toString(), { cause: error });
  return binary;
}

mkdirSync('src/generated', { recursive: true });
for (const kernel of ['skin', 'crowd', 'character', 'band']) {
  const builds = [await compile(kernel, 'simd,relaxed-simd'), await compile(kernel, 'simd')];
  writeFileSync(
    `src/generated/${kernel}.ts`,
    `// Made by compile.ts with AssemblyScript ${asc.version}.\nexport const builds = ${JSON.stringify(builds)};\n`,
  );
}
