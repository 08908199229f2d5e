import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ERRORS, WARNINGS } from '../packages/core/src/model/diagnostic-codes';
import { root } from './repository';
import { compilerSettings } from './typescript';

/** The string literals that stand where the compiler expects a `DiagnosticCode`. */
function codesInUse() {
  const { fileNames, options } = compilerSettings();
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const isCode = (type) => type?.isUnion() && type.types.some(({ value }) => value === 'limit-exceeded');
  const codes = new Set();
  const visit = (node) => {
    if (ts.isStringLiteral(node) && isCode(checker.getContextualType(node))) codes.add(node.text);
    ts.forEachChild(node, visit);
  };
  for (const name of fileNames) visit(program.getSourceFile(name));
  return codes;
}

test('the listed codes are the ones in use', () => {
  expect([...codesInUse()].sort()).toEqual(Object.keys({ ...ERRORS, ...WARNINGS }).sort());
});

const tableOf = (meanings) =>
  [
    '| Code | Meaning |',
    '| --- | --- |',
    ...Object.keys(meanings)
      .sort()
      .map((code) => `| \`${code}\` | ${meanings[code]} |`),
  ].join('\n');

// After changing the list: `pnpm diagnostics`.
test('the manual lists every code', async () => {
  await expect(`<!-- Written by \`pnpm diagnostics\` from packages/core/src/model/diagnostic-codes.ts. -->

# Errors and warnings

Every error and warning has a \`code\` for programs to test, and a message for people. A code keeps its spelling from
one release to the next; a message may be reworded. In TypeScript, the type \`DiagnosticCode\` makes an editor complete
the codes.

## Errors

An error is an \`OsseinError\`. The work on that file has stopped, and nothing was written for it.

${tableOf(ERRORS)}

## Warnings

A warning comes back beside a result, and says what was repaired, guessed or dropped to get it.

${tableOf(WARNINGS)}
`).toMatchFileSnapshot(join(root, 'docs/diagnostics.md'));
});
