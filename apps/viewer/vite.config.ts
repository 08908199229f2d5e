import { defineConfig } from 'vite';
import { sourceAlias } from '../../source-alias.ts';

export default defineConfig({
  base: './',
  resolve: { alias: sourceAlias },
  worker: { format: 'es' },
  build: { target: 'es2022', assetsInlineLimit: 0, chunkSizeWarningLimit: 1500 },
});
