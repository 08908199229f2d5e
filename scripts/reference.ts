// Writes the API reference to docs/reference. An export with no doc comment, or a broken link, fails it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { Application, TSConfigReader } from 'typedoc';
import { entriesOf } from './entries';

const manifestOf = (folder: string) => JSON.parse(readFileSync(`packages/${folder}/package.json`, 'utf8'));
const libraries = readdirSync('packages').filter((folder) => !manifestOf(folder).private);

/** TypeDoc does not follow the `@internal` on a line that re-exports a whole file. */
function namesExportedBy(path: string): string[] {
  const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
  return [...text.matchAll(/\{([^}]*)\}/g)].flatMap(([, names]) => names.match(/\w+/g) ?? []);
}

const typedoc = await Application.bootstrap(
  {
    name: 'Ossein',
    entryPoints: libraries.flatMap((folder) =>
      Object.values(entriesOf(manifestOf(folder))).map((entry) => `packages/${folder}/${entry}`),
    ),
    readme: 'none',
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    // `pnpm types` does that.
    skipErrorChecking: true,
    validation: { notDocumented: true, notExported: true, invalidLink: true },
    requiredToBeDocumented: ['Class', 'Function', 'Interface', 'TypeAlias', 'Variable'],
    packagesRequiringDocumentation: libraries.map((folder) => `@ossein/${folder}`),
  },
  [new TSConfigReader()],
);

const project = await typedoc.convert();
if (project) {
  for (const library of project.children ?? []) {
    const internal = namesExportedBy(`packages/${library.name}/internal.ts`);
    for (const member of [...(library.children ?? [])])
      if (internal.includes(member.name)) project.removeReflection(member);
    library.name = `@ossein/${library.name.replace('/src', '')}`;
  }
  typedoc.validate(project);
  await typedoc.generateDocs(project, 'docs/reference');
}
if (!project || typedoc.logger.hasWarnings() || typedoc.logger.hasErrors()) process.exitCode = 1;
