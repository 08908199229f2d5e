import { defaultExclude, defineConfig } from 'vitest/config';
import { sourceAlias } from './source-alias.ts';

const TESTS = ['**/test/**/*.test.ts'];
/** What needs a browser, a build or the compiler. */
const SLOW = ['**/*.browser.test.ts', 'test/**', 'apps/**', 'examples/**'];
/** Tests that replace modules or globals, and so cannot share a process with others. */
const MOCKING = [
  'packages/fbx/test/write/corpus.test.ts',
  'packages/fbx/test/write/write.test.ts',
  'packages/gltf/test/file/compression.test.ts',
  'packages/io/test/export/vrma.test.ts',
  'packages/io/test/node/disk.test.ts',
  'packages/three/test/character/skins.test.ts',
  'packages/skin-cpu/test/lifetime.test.ts',
  'packages/three/test/load/contents.test.ts',
  'packages/three/test/retarget/targets.test.ts',
];

// Generous: these only catch hangs, and WebGL may be drawn in software.
const SHARED = { maxWorkers: '100%', testTimeout: 180_000, hookTimeout: 300_000 };

const project = (name: string, include: string[], exclude: string[], isolate: boolean) => ({
  resolve: { alias: sourceAlias },
  test: {
    ...SHARED,
    name,
    include,
    exclude: [...defaultExclude, ...exclude],
    isolate,
    env: { OSSEIN_CORPUS: '' },
  },
});

/** `--mode unit`: no corpus, and modules are loaded once for many files, which halves the time. */
const UNIT = {
  projects: [project('unit', TESTS, [...SLOW, ...MOCKING], false), project('mocking', MOCKING, [], true)],
};

export default defineConfig(({ mode }) => ({
  resolve: { alias: sourceAlias },
  test: mode === 'unit' ? UNIT : { ...SHARED, include: TESTS, globalSetup: 'testing/announce-corpus.ts' },
}));
