// Writes the API reference to docs/reference. An export with no doc comment, or a broken link, fails it.
import { readdirSync, readFileSync } from 'node:fs';
import { Application, TSConfigReader } from 'typedoc';
import { entriesOf } from './entries';

const manifestOf = (folder: string) => JSON.parse(readFileSync(`packages/${folder}/package.json`, 'utf8'));
const libraries = readdirSync('packages').filter((folder) => !manifestOf(folder).private);

const typedoc = await Application.bootstrap(
  {
    name: 'Ossein',
    entryPoints: libraries.flatMap((folder) =>
      Object.values(entriesOf(manifestOf(folder))).map((entry) => `packages/${folder}/${entry}`),
    ),
    readme: 'none',
    disableSources: true,
    excludeExternals: true,
    exclude: ['**/internal.ts'],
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
  for (const library of project.children ?? []) library.name = `@ossein/${library.name.replace('/src', '')}`;
  typedoc.validate(project);
  await typedoc.generateDocs(project, 'docs/reference');
}
if (!project || typedoc.logger.hasWarnings() || typedoc.logger.hasErrors()) process.exitCode = 1;
