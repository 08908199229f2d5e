import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { OsseinError, type Warning } from '@ossein/core';
import { load } from '../load';
import { describeError } from '../terminal';
import { type Conversion, type ConvertFlags, convertCharacter } from './conversion';
import { formatOf } from './format';
import type { Job } from './plan';

/** The main thread does the writing, so that it alone decides what may be overwritten. */
export interface JobResult {
  readonly conversions: Conversion[];
  readonly inputs: string[];
  readonly warnings: Warning[];
  readonly errors: string[];
}

const flags: ConvertFlags & { format: string } = workerData;

async function run(job: Job): Promise<JobResult> {
  const { characters, inputs, warnings, errors } = await load(
    [...job.keys()],
    flags,
    formatOf(`.${flags.format}`).holds.meshes,
  );
  const result: JobResult = {
    conversions: [],
    inputs: [...inputs.files.keys()],
    warnings,
    errors: errors.map(describeError),
  };
  for (const [index, character] of characters.entries()) {
    const [file] = character.paths;
    // What a zip holds goes to a folder named after it.
    const isRepeat = characters.findIndex(({ name }) => name === character.name) < index;
    const stem = job.get(file) ?? join([...job.values()][0], character.name + (isRepeat ? `_${index}` : ''));
    try {
      result.conversions.push(
        await convertCharacter(character, `${stem}.${flags.format}`, flags, inputs.files),
      );
    } catch (error) {
      result.errors.push((error instanceof OsseinError ? '' : `${file}: `) + describeError(error));
    }
  }
  return result;
}

parentPort?.on('message', async (job: Job) => parentPort?.postMessage(await run(job)));
