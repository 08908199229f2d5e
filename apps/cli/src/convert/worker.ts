import { parentPort, workerData } from 'node:worker_threads';
import { OsseinError, type Warning } from '@ossein/core';
import { type Batch, openBatch } from '@ossein/io/node';
import { correctSpace, type Needs, needsOf, openOptionsOf, relevantWarnings } from '../load';
import { describeError } from '../terminal';
import { type Conversion, type ConvertFlags, convertCharacter } from './conversion';
import { formatOf } from './format';

/** The main thread does the writing, so that it alone decides what may be overwritten. */
export interface JobResult {
  readonly conversions: Conversion[];
  readonly inputs: string[];
  readonly warnings: Warning[];
  readonly errors: string[];
}

const flags: ConvertFlags & { format: string } = workerData;

async function run(job: Batch): Promise<JobResult> {
  const needs: Needs = {
    ...needsOf(formatOf(`.${flags.format}`), flags),
    join: flags.join ? 'all' : undefined,
  };
  const opened = await openBatch(job, openOptionsOf(flags, needs));
  const { characters, files, errors } = opened;
  const result: JobResult = {
    conversions: [],
    inputs: [...files.keys()],
    warnings: relevantWarnings(opened, needs),
    errors: errors.map(describeError),
  };
  for (const character of characters) {
    const [file] = character.paths;
    try {
      const path = `${character.output}.${flags.format}`;
      result.conversions.push(await convertCharacter(correctSpace(character, flags), path, flags, files));
    } catch (error) {
      result.errors.push((error instanceof OsseinError ? '' : `${file}: `) + describeError(error));
    }
  }
  return result;
}

parentPort?.on('message', async (job: Batch) => parentPort?.postMessage(await run(job)));
