import { execFileSync, execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, platform } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { forTheManual } from './manual';
import { formatRow, type Row, type Suite, TABLE_HEADER } from './rows';

// Loaded on demand, so that a suite runs without the others' peers in memory.
const SUITES: Record<string, () => Promise<Suite>> = {
  skin: async () => (await import('./suites/skin')).skin,
  pose: async () => (await import('./suites/pose')).pose,
  character: async () => (await import('./suites/character')).character,
  morph: async () => (await import('./suites/morph')).morph,
  read: async () => (await import('./suites/read')).read,
  fbx: async () => (await import('./suites/fbx')).fbx,
  browser: async () => (await import('./suites/browser')).browser,
  three: async () => (await import('./suites/three')).three,
  retarget: async () => (await import('./suites/retarget')).retargeting,
  compress: async () => (await import('./suites/compress')).compress,
  growth: async () => (await import('./suites/growth')).growth,
  memory: async () => (await import('./suites/memory')).memory,
  allocation: async () => (await import('./suites/allocation')).allocation,
  size: async () => (await import('./suites/size')).size,
  startup: async () => (await import('./suites/startup')).startup,
};

const USAGE = `Usage: pnpm bench [suite…] [--json] [--update-docs]
Suites: ${Object.keys(SUITES).join(', ')}; all by default. Set OSSEIN_CORPUS to add rows on real files.`;

const DOCS = new URL('../../../docs/performance.md', import.meta.url);
const RESULTS = /(?<=<!-- results -->\n).*(?=\n<!-- \/results -->)/s;

function readArguments() {
  try {
    const flag = { type: 'boolean' } as const;
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { json: flag, 'update-docs': flag },
    });
    const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
    if (unknown) throw new Error(`There is no suite "${unknown}".`);
    if (values['update-docs'] && positionals.length > 0) throw new Error('--update-docs takes every suite.');
    return { ...values, names: positionals.length > 0 ? positionals : Object.keys(SUITES) };
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\n${USAGE}`);
    process.exit(2);
  }
}

/** In a process of its own, where no other suite's garbage or compiled code weighs on it. */
function runApart(name: string): Row[] {
  const command = [...process.execArgv, fileURLToPath(import.meta.url), name, '--json'];
  return JSON.parse(
    execFileSync(process.execPath, command, { encoding: 'utf8', stdio: ['ignore', 'pipe', 2] }),
  ).rows;
}

const { names, json, 'update-docs': updateDocs } = readArguments();
const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${platform()}, Node ${process.versions.node}`;
const heading = `Measured on ${machine}.\n\n${TABLE_HEADER}`;
const rows: (Row & { suite: string })[] = [];
if (!json) console.log(heading);
for (const name of names) {
  for await (const row of names.length > 1 ? runApart(name) : (await SUITES[name]())()) {
    rows.push({ suite: name, ...row });
    if (!json) console.log(formatRow(row));
  }
}
if (json) console.log(JSON.stringify({ machine, rows }, null, 2));
if (updateDocs) {
  const table = [heading, ...forTheManual(rows).map(formatRow)].join('\n');
  writeFileSync(
    DOCS,
    readFileSync(DOCS, 'utf8').replace(RESULTS, () => table),
  );
  execSync('pnpm exec biome format --write performance.md', {
    cwd: new URL('.', DOCS),
    stdio: ['ignore', 2, 2],
  });
}
