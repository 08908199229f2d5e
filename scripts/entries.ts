/** A library's source files by the name of their bundle: `./node` in its `exports` is built from src/node/index.ts. */
export function entriesOf({ exports }: { exports: object }): Record<string, string> {
  const further = Object.keys(exports).flatMap((subpath) => /^\.\/(\w+)$/.exec(subpath)?.[1] ?? []);
  return {
    index: 'src/index.ts',
    ...Object.fromEntries(further.map((name) => [name, `src/${name}/index.ts`])),
  };
}
