import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('.', import.meta.url));

/** Vite aliases that resolve `@ossein/*` to source, as `paths` does in tsconfig.json. */
export const sourceAlias = [
  { find: '@ossein/testing', replacement: `${root}testing/index.ts` },
  { find: /^@ossein\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
  { find: /^@ossein\/([\w-]+)\/(\w+)$/, replacement: `${root}packages/$1/src/$2/index.ts` },
];
