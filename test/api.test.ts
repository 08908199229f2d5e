import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { publishedPackages, root } from './repository';

const entries = publishedPackages.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => [
      join(basename(folder), subpath).replace(/[\\/]/, '-'),
      join(folder, target.import.types),
    ]),
);

/** Declarations by name, and an export to a line, so that moving code changes nothing and an addition shows as one. */
function reportOf(path) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const nameOf = (statement) => (statement.declarationList?.declarations[0] ?? statement).name?.text ?? '';
  const textOf = (statement) => statement.getFullText().trim();
  const named = file.statements.filter(nameOf).sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'));
  const imports = file.statements.filter(ts.isImportDeclaration).map(textOf);
  const exports = file.statements.filter(ts.isExportDeclaration).map((statement) =>
    textOf(statement)
      .replace(/([{,]) /g, '$1\n    ')
      .replace(' }', ',\n}'),
  );
  return `${[imports.sort().join('\n'), ...named.map(textOf), ...exports].join('\n\n').trim()}\n`;
}

// The report is the built declarations with their doc comments. After a deliberate change: `pnpm api`.
test.each(entries)('the public API of %s is as reported', async (name, path) => {
  await expect(reportOf(path)).toMatchFileSnapshot(join(root, 'docs/api', `${name}.d.ts`));
});
