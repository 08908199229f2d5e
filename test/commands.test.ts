// The shell commands in the docs. docs/contributing.md says which are run, and how the rest are checked.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parseArgsStringToArgv } from 'string-argv';
import { expect, onTestFinished, test } from 'vitest';
import { createProgram } from '../apps/cli/src/program';
import { pages } from './pages';
import { publishedPackages, root, workspace } from './repository';
import { viewedPage } from './view';

const OSSEIN = join(root, 'apps/cli/dist/ossein.js');
const TSX = join(root, 'node_modules/tsx/dist/cli.mjs');
const rootManifest = workspace.find(({ manifest }) => manifest.name === 'ossein-workspace').manifest;

/** A block's commands as lists of words, without settings, comments, pipes or redirections. */
function commandsOf(block) {
  return block
    .replaceAll('\\\n', '')
    .split(/\n|&&/)
    .map((line) => line.replace(/(^|\s)[#|>].*/, '').replace(/^\s*(\w+=\S+\s+)*/, ''))
    .map((line) => parseArgsStringToArgv(line.replace(/^npx -y pnpm@10/, 'pnpm')))
    .filter((words) => words.length > 0);
}

/** Throws unless the real parser takes these arguments. */
function parseOssein(args) {
  const program = createProgram();
  for (const command of [program, ...program.commands])
    command.configureOutput({ writeOut() {}, writeErr() {} });
  for (const command of program.commands) command.action(() => {});
  try {
    program.parse(args, { from: 'user' });
  } catch (error) {
    if (error.exitCode !== 0) throw error;
  }
}

/** Prose names a command and its flags without the rest, and may put `<command>` for any. */
function checkOsseinWords([name, ...args]) {
  const program = createProgram();
  const commands = program.commands.filter((command) => /^[<-]/.test(name) || command.name() === name);
  expect(commands).not.toEqual([]);
  const known = [program, ...commands].flatMap(({ options }) =>
    options.flatMap(({ short, long }) => [short, long]),
  );
  for (const flag of [name, ...args].filter((word) => /^--?[a-z]/.test(word)))
    expect([...known, '--help']).toContain(flag);
}

function checkPnpm(args, manifest = rootManifest) {
  const [first, ...rest] = args;
  if (first === '--filter')
    return checkPnpm(
      rest.slice(1),
      workspace.find((other) => other.manifest.name === rest[0])?.manifest ?? {},
    );
  if (first === '--silent' || first === 'run') return checkPnpm(rest, manifest);
  if (first === 'exec') return checkTool(rest);
  if (first !== undefined)
    expect(['install', 'pack', 'publish', ...Object.keys(manifest.scripts ?? {})]).toContain(first);
}

function checkTool([tool, ...args]) {
  const paths = args.filter((word) => /^(apps|packages|examples|scripts|test)\//.test(word));
  expect([`node_modules/.bin/${tool}`, ...paths].filter((path) => !existsSync(join(root, path)))).toEqual([]);
}

function checkNpm([verb, ...args]) {
  expect(['install', 'link']).toContain(verb);
  const names = publishedPackages.flatMap(({ manifest }) => [
    manifest.name,
    ...Object.keys(manifest.peerDependencies ?? {}),
  ]);
  for (const name of args.filter((word) => !/^(-|git\+)/.test(word))) expect(names).toContain(name);
}

const CHECKS = { ossein: parseOssein, pnpm: checkPnpm, npx: checkTool, npm: checkNpm };

function check(checks, words) {
  const [program, ...args] = words;
  expect(Object.keys(checks), 'the programs whose commands can be checked').toContain(program);
  expect(() => checks[program](args), words.join(' ')).not.toThrow();
}

test.each(pages)('the commands in $name exist, with their flags', ({ blocks, prose }) => {
  for (const words of blocks('sh').flatMap(commandsOf)) check(CHECKS, words);
  for (const [, line] of prose.matchAll(/`((?:ossein|pnpm|npx|npm) [^`]+)`/g))
    for (const words of commandsOf(line)) check({ ...CHECKS, ossein: checkOsseinWords }, words);
  expect(prose, 'a command outside an sh block').not.toMatch(/^ {4}(\w+=\S+ )*(ossein|pnpm|npx|npm) /m);
});

test.each(createProgram().commands.map((command) => [command.name(), command]))(
  'the examples in the help of %s parse',
  (_, command) => {
    let help = '';
    command
      .configureOutput({
        writeOut: (text) => {
          help += text;
        },
      })
      .outputHelp();
    const examples = commandsOf(help.match(/^ {2}ossein .*/gm).join('\n'));
    for (const words of examples) check(CHECKS, words);
  },
);

const runnable = pages
  .map(({ name, blocks }) => [
    name,
    blocks('sh')
      .filter(
        (block) =>
          block.includes('fixtures/') || (name.startsWith('docs/guides/') && !block.includes('.pk4')),
      )
      .flatMap(commandsOf),
  ])
  .filter(([, commands]) => commands.length > 0);

test.each(runnable)('the commands on our fixtures in %s run, in order', async (_, commands) => {
  const cwd = mkdtempSync(join(tmpdir(), 'ossein-manual-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const folder of ['fixtures/demo', 'fixtures/tiny'])
    cpSync(join(root, folder), join(cwd, folder), { recursive: true });
  const node = (...args) => promisify(execFile)(process.execPath, args, { cwd, maxBuffer: 2 ** 28 });

  for (const [program, ...args] of commands) {
    if (program === 'ossein' && args[0] === 'view')
      expect(await viewedPage(OSSEIN, args, cwd)).toContain('<title>Ossein');
    else if (program === 'ossein') await node(OSSEIN, ...args);
    else if (program === 'npx' && args[0] === 'tsx')
      await node(TSX, '--tsconfig', join(root, 'tsconfig.json'), join(root, args[1]), ...args.slice(2));
  }
});
