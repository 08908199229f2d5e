import { defineConfig } from 'tsup';
import { inlinedLicenses } from './scripts/inlined-licenses';

/** Shared by every library; paths are relative to the package being built. */
export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  // `pnpm types` checks, and from source: the declarations leave out what core shares with the other packages.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  esbuildPlugins: [inlinedLicenses],
});
