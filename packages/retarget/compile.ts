// Compiles assembly/ twice into src/generated/kernel.ts: to WebAssembly SIMD, and to JavaScript for hosts without it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import binaryen from 'assemblyscript/binaryen';
import { assemble, BANNER, exportBuilds } from '../../scripts/assemble';

/** 64 MB hold all but huge meshes, and pages that are never touched cost nothing. */
const OPTIONS = ['--uncheckedBehavior', 'always', '--initialMemory', '1024'];

const read = (name: string): string | null => (existsSync(name) ? readFileSync(name, 'utf8') : null);
const readScalar = (name: string): string | null => read(name.replace(/\.ts$/, '.scalar.ts')) ?? read(name);

/** Binaryen writes a module that is one instance. This makes a function of it, so that its memory can be freed. */
function translate(binary: Uint8Array): string {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.All);
  const [definitions] = module.emitAsmjs().split('var retasmFunc');
  return `export function instantiateScript(): unknown {${definitions}return asmFunc({});\n}`;
}

const simd = await assemble('assembly/index.ts', [...OPTIONS, '--enable', 'simd'], read);
const scalar = await assemble('assembly/index.ts', OPTIONS, readScalar);
mkdirSync('src/generated', { recursive: true });
writeFileSync(
  'src/generated/kernel.ts',
  [BANNER, '// @ts-nocheck', exportBuilds([simd]), translate(scalar), ''].join('\n'),
);
