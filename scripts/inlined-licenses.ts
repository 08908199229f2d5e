import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

function notice(folder: string): string {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [`## ${name} (${license})`, ...files.map((file) => readFileSync(join(folder, file), 'utf8'))].join(
    '\n\n',
  );
}

/** Writes the licences of the npm packages that a build inlines to dist/THIRD_PARTY_LICENSES.md. */
export const inlinedLicenses: Plugin = {
  name: 'inlined-licenses',
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(
        inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
      );
      const inlined = [...folders].filter((folder) => !folder.endsWith('/tsup')).sort();
      if (inlined.length === 0) return;
      mkdirSync('dist', { recursive: true });
      writeFileSync('dist/THIRD_PARTY_LICENSES.md', inlined.map(notice).join('\n\n'));
    });
  },
};
