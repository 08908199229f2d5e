// Installs built packages into another project, from tarballs that stay there, so that it no longer needs this clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PUBLISHED, withDependencies } from './packages';
import { packTarballs } from './tarballs';

const VENDOR = 'vendor/ossein';
const ALL = PUBLISHED.map(({ manifest }) => manifest.name);

function refuse(reason: string): never {
  console.error(
    `${reason}\nUsage: pnpm install-into <project> [package…]\nPackages, all by default: ${ALL.join(', ')}`,
  );
  process.exit(2);
}

const [target, ...names] = process.argv.slice(2);
if (!target) refuse('Name the project to install into.');
const project = resolve(process.env.INIT_CWD ?? '.', target);
if (!existsSync(join(project, 'package.json')))
  refuse(`${project} has no package.json; run "npm init" there first.`);
const unknown = names.find((name) => !ALL.includes(name));
if (unknown) refuse(`There is no package "${unknown}".`);

const tarballs = packTarballs(withDependencies(names.length > 0 ? names : ALL), join(project, VENDOR));
// pnpm's own settings mean nothing to npm, which would warn of each.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(verify_deps|_jsr|npm_global|frozen)/i.test(name),
  ),
);
execSync(`npm install ${tarballs.map((name) => `./${VENDOR}/${name}`).join(' ')}`, {
  cwd: project,
  env,
  stdio: 'inherit',
});
