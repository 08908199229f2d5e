import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { entriesOf } from './scripts/entries';
import { inlinedLicenses } from './scripts/inlined-licenses';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** Shared by every library; paths are relative to the package being built. */
export default defineConfig({
  entry: entriesOf(manifest),
  // A further entry imports its own package by name, so that the two share no chunk.
  external: [manifest.name, /^node:/],
  removeNodeProtocol: false,
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  // `pnpm types` checks, and from source: the declarations leave out what core shares with the other packages.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  esbuildPlugins: [inlinedLicenses],
});
