import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readJointMap } from '@ossein/retarget';
import { readScene } from '@ossein/scene';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { pages } from './pages';
import { compilerSettings } from './typescript';

test('every TypeScript example in the docs type-checks', () => {
  const examples = new Map(
    pages.flatMap(({ path, blocks }) =>
      blocks('ts').map((code, i) => [`${path.replaceAll('\\', '/')}.${i + 1}.ts`, `${code}\nexport {};`]),
    ),
  );
  expect(examples.size).toBeGreaterThan(0);
  const options = { ...compilerSettings().options, noUnusedLocals: false };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => examples.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...examples.keys()], options, host);
  const faults = [...examples.keys()].flatMap((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  });
  expect(ts.formatDiagnostics(faults, host)).toBe('');
});

test.each(pages.flatMap(({ name, blocks }) => blocks('json').map((text) => [name, text])))(
  'a JSON example in %s parses, and if it is a stored format, reads cleanly',
  (file, text) => {
    const fields = JSON.parse(text);
    if (!('version' in fields)) return;
    const read = 'characters' in fields ? readScene : readJointMap;
    expect(read(text, { file }).warnings).toEqual([]);
  },
);

const anchorsOf = (path) =>
  [...(pages.find((page) => page.path === path)?.prose.matchAll(/^#+ (.+)/gm) ?? [])].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every relative link in the docs leads to a file, and to its heading', () => {
  const broken = pages.flatMap(({ path, name, prose }) =>
    [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page of the manual', () => {
  const { prose } = pages.find(({ name }) => name === 'README.md');
  const manual = pages.map(({ name }) => name).filter((name) => name.startsWith('docs/'));
  expect(manual.filter((name) => !prose.includes(`(${name})`))).toEqual([]);
});
