import asc from 'assemblyscript/asc';

const OPTIONS = ['-O3', '--noAssert', '--runtime', 'stub'];

/** The first line of a module that holds compiled kernels. */
export const BANNER = `// Made by compile.ts with AssemblyScript ${asc.version}.`;

/**
 * Compiles an AssemblyScript file to WebAssembly.
 * @param readFile gives a file's text, or null if there is none
 */
export async function assemble(
  entry: string,
  options: readonly string[],
  readFile: (name: string) => string | null,
): Promise<Uint8Array> {
  let binary = new Uint8Array();
  const { error, stderr } = await asc.main([entry, '--outFile', 'kernel.wasm', ...OPTIONS, ...options], {
    readFile,
    writeFile: (_, contents) => {
      binary = Buffer.from(contents);
    },
  });
  if (error) throw new Error(stderr.toString(), { cause: error });
  return binary;
}

/** Hexadecimal compresses to two thirds of what base64 does: repeats stay aligned. */
export function exportBuilds(binaries: readonly Uint8Array[]): string {
  return `export const builds = ${JSON.stringify(binaries.map((binary) => Buffer.from(binary).toString('hex')))};`;
}
