import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { publishedPackages, root } from './repository';

const libraries = publishedPackages
  .filter(({ manifest }) => manifest.exports)
  .map(({ folder }) => [basename(folder), folder]);

// The report is the built declarations with their doc comments. After a deliberate change: `pnpm api`.
test.each(libraries)('the public API of %s is as reported', async (name, folder) => {
  const declarations = readFileSync(join(folder, 'dist/index.d.ts'), 'utf8');
  await expect(declarations).toMatchFileSnapshot(join(root, 'docs/api', `${name}.d.ts`));
});
