import { defineConfig } from 'tsup';
import { inlinedLicenses } from './scripts/inlined-licenses';

/** Shared by every library; paths are relative to the package being built. */
export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  clean: true,
  esbuildPlugins: [inlinedLicenses],
});
