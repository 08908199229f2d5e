import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, posix } from 'node:path';
import { type Package, PUBLISHED, root } from './packages';

/** What the manual's pages link to. It is copied with its layout, so that they need no change. */
const MANUAL = [
  'README.md',
  'LICENSE',
  'docs',
  'examples',
  'packages/scene/scene.schema.json',
  ...PUBLISHED.map(({ folder }) => `${folder}/README.md`),
];
const NOT_MANUAL = /^(reference|test|node_modules|dist)$/;

/** Packs built packages into `folder`, as they are published, and returns the files' names in their order. */
export function packTarballs(packages: readonly Package[], folder: string): string[] {
  const staging = mkdtempSync(join(tmpdir(), 'ossein-pack-'));
  try {
    const staged = packages.map((entry) => stage(entry, join(staging, basename(entry.folder))));
    mkdirSync(folder, { recursive: true });
    const listing = execSync(`npm pack --json ${staged.map((path) => `"${path}"`).join(' ')}`, {
      cwd: folder,
      encoding: 'utf8',
    });
    return (JSON.parse(listing) as { filename: string }[]).map(({ filename }) => filename);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function stage({ folder, manifest }: Package, to: string): string {
  for (const path of manifest.files) cpSync(join(root, folder, path), join(to, path), { recursive: true });
  cpSync(join(root, 'LICENSE'), join(to, 'LICENSE'));

  // One copy of the manual serves all libraries, since each is installed beside core.
  const hasManual = !manifest.dependencies?.['@ossein/core'];
  for (const path of hasManual ? MANUAL : [])
    cpSync(join(root, path), join(to, 'manual', path), {
      recursive: true,
      filter: (from) => !NOT_MANUAL.test(basename(from)),
    });
  const manual = hasManual ? 'manual' : '../core/manual';
  const readme = readFileSync(join(root, folder, 'README.md'), 'utf8');
  writeFileSync(
    join(to, 'README.md'),
    readme.replace(/(?<=\]\()\.[^)]+/g, (link) => posix.join(manual, folder, link)),
  );

  const dependencies = Object.entries(manifest.dependencies ?? {}).map(([name, range]) => {
    const own = PUBLISHED.find((other) => other.manifest.name === name);
    return [name, own ? `^${own.manifest.version}` : range];
  });
  const published = {
    ...manifest,
    files: [...manifest.files, ...(hasManual ? ['manual'] : [])],
    dependencies: Object.fromEntries(dependencies),
    devDependencies: undefined,
    scripts: undefined,
  };
  writeFileSync(join(to, 'package.json'), `${JSON.stringify(published, null, 2)}\n`);
  return to;
}
