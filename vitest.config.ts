import { defaultExclude, defineConfig } from 'vitest/config';
import { sourceAlias } from './source-alias.ts';

/** What needs a browser, a build or the compiler. `--mode unit` leaves these out, and the corpus too. */
const SLOW = ['**/*.browser.test.ts', 'test/**', 'apps/**', 'examples/**'];

export default defineConfig(({ mode }) => ({
  resolve: { alias: sourceAlias },
  test: {
    include: ['**/test/**/*.test.ts'],
    exclude: [...defaultExclude, ...(mode === 'unit' ? SLOW : [])],
    env: mode === 'unit' ? { OSSEIN_CORPUS: '' } : {},
    globalSetup: 'testing/announce-corpus.ts',
    maxWorkers: '100%',
    // Generous: these only catch hangs, and WebGL may be drawn in software.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
}));
