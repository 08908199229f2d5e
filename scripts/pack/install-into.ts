// Builds packages and installs them into another project, from tarballs that stay there, so that it no longer needs this clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PUBLISHED, root, withDependencies } from './packages';
import { packTarballs } from './tarballs';

const VENDOR = 'vendor/ossein';
const ALL = PUBLISHED.map(({ manifest }) => manifest.name);

function refuse(reason: string): never {
  console.error(
    `${reason}\nUsage: pnpm install-into <project> [package…]\nPackages, all by default: ${ALL.join(', ')}`,
  );
  process.exit(2);
}

const { values, positionals } = parseArgs({
  options: { 'no-build': { type: 'boolean' } },
  allowPositionals: true,
});
const [target, ...names] = positionals;
if (!target) refuse('Name the project to install into.');
const project = resolve(process.env.INIT_CWD ?? '.', target);
if (!existsSync(join(project, 'package.json')))
  refuse(`${project} has no package.json; run "npm init" there first.`);
const unknown = names.find((name) => !ALL.includes(name));
if (unknown) refuse(`There is no package "${unknown}".`);

const packages = withDependencies(names.length > 0 ? names : ALL);
if (!values['no-build']) {
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
  execSync(`turbo run build ${filters.join(' ')}`, { cwd: root, stdio: 'inherit' });
}

// pnpm's own settings mean nothing to npm, which would warn of each.
for (const name of Object.keys(process.env))
  if (/^npm_config_(verify.deps|_jsr|npm.global|frozen)/i.test(name)) delete process.env[name];
const tarballs = packTarballs(packages, join(project, VENDOR));
execSync(`npm install ${tarballs.map((name) => `./${VENDOR}/${name}`).join(' ')}`, {
  cwd: project,
  stdio: 'inherit',
});
