import { defineConfig } from 'vitest/config';
import { sourceAlias } from './source-alias.ts';

export default defineConfig({
  resolve: { alias: sourceAlias },
  test: {
    include: ['**/test/**/*.test.ts'],
    globalSetup: 'testing/announce-corpus.ts',
    // Generous: these only catch hangs, and WebGL may be drawn in software.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
