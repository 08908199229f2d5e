import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { readBvh, writeBvh } from '@ossein/bvh';
import type { Model } from '@ossein/core';
import { transformSync } from 'esbuild';
import { runCommand } from '../command';
import { corpusPath, hasCorpus, readCorpus } from '../data/corpus';
import { generateWalker, lasting } from '../data/humanoids';
import { summarise } from '../race';
import type { Row } from '../rows';
import { withTemporaryFile } from '../temporary-file';

const ROUNDS = 7;
/** A motion, a character, and what is hard about them. */
const PAIRS = [
  ['bvh/cmu_walk_12_01.bvh', 'gltf/Soldier.glb', ''],
  ['more/mixamo_gangnam.bvh', 'gltf/Mage.glb', ', with arms against its belly throughout'],
  ['more/mixamo_gangnam.bvh', 'more/gdbot.glb', ', with gauntlets that meet its shoulders'],
  ['more/accad_crawl_backward.bvh', 'more/gdbot.glb', ', with every limb on the floor'],
];

/** The first call and a later one, in a new process. Without a loader, that imports the packages as they are published. */
function timeCalls(motion: string, target: string): number[] {
  const source = readFileSync(new URL('../retarget-calls.ts', import.meta.url), 'utf8');
  const args = ['--input-type=module', '-e', transformSync(source, { loader: 'ts' }).code, motion, target];
  return JSON.parse(
    execFileSync(process.execPath, args, { cwd: new URL('.', import.meta.url), encoding: 'utf8' }),
  );
}

function timeCommand(motion: string, target: string): number {
  const start = performance.now();
  runCommand('retarget', motion, '--to', target, '-o', `${motion}.glb`, '--force');
  return performance.now() - start;
}

function timeMinute(work: string, motion: Model, target: string): Row {
  const rounds = withTemporaryFile('minute.bvh', writeBvh(lasting(motion, 60)).bytes, (path) =>
    Array.from({ length: ROUNDS }, () => [...timeCalls(path, target), timeCommand(path, target)]),
  );
  const timings = ['first call', 'later calls', 'the whole command'].map((name, i) =>
    summarise(
      name,
      rounds.map((times) => times[i]),
    ),
  );
  return { work, value: timings[0].medianMs, unit: 'ms', ceiling: 2000, timings };
}

export function* retargeting(): Iterable<Row> {
  yield withTemporaryFile('target.bvh', writeBvh(generateWalker(70)).bytes, (target) =>
    timeMinute('Retarget a minute at 30 fps, with mapping and contacts', generateWalker(84), target),
  );
  for (const [motion, target, remark] of hasCorpus ? PAIRS : []) {
    const [from, to] = [motion, target].map((path) => basename(path, extname(path)));
    yield timeMinute(
      `The same from \`${from}\` to \`${to}\`${remark}`,
      readBvh(readCorpus(motion)).model,
      corpusPath(target),
    );
  }
}
