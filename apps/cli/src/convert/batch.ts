import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { type Batch, checkFolder, Outputs, planBatches } from '@ossein/io/node';
import { SingleBar } from 'cli-progress';
import { describeError, note, print, reportError, reportWarnings } from '../terminal';
import { count } from '../wording';
import type { ConvertFlags } from './conversion';
import type { JobResult } from './worker';

/** Converts each character under the paths to a file of its own, several at a time. */
export async function convertBatch(paths: readonly string[], flags: ConvertFlags): Promise<void> {
  checkFolder(flags.output);
  const { batches: jobs, errors } = planBatches(paths, flags.output, {
    join: flags.join ? 'all' : undefined,
  });
  errors.forEach(reportError);
  const outputs = new Outputs(flags);
  outputs.protect(jobs.flatMap((job) => [...job.outputs.keys()]));

  let converted = 0;
  let failed = errors.length;
  const fail = (error: unknown): void => {
    failed++;
    reportError(error);
  };
  // It draws only on a terminal.
  const bar = new SingleBar({
    format: '{bar} {value}/{total}, {eta_formatted} left',
    clearOnComplete: true,
    linewrap: true,
  });
  const eraseBar = (): void => void (process.stderr.isTTY && process.stderr.write('\r\x1b[K'));
  const finish = async (result: JobResult): Promise<void> => {
    eraseBar();
    reportWarnings(result.warnings);
    result.errors.forEach(fail);
    outputs.protect(result.inputs);
    for (const { files, warnings, report } of result.conversions) {
      try {
        await outputs.write(files);
        eraseBar();
        reportWarnings(warnings);
        await print(report);
        converted++;
      } catch (error) {
        fail(error);
      }
    }
    bar.increment();
  };

  bar.start(jobs.length, 0);
  const queue = jobs.values();
  // Results are finished in turn, so that one job's lines stay together.
  let finishing = Promise.resolve();
  const threads = Math.min(jobs.length, flags.jobs ?? availableParallelism());
  await Promise.all(
    Array.from({ length: threads }, () =>
      work(queue, flags, (result) => (finishing = finishing.then(() => finish(result)))),
    ),
  );
  // Stopping returns to the saved cursor, which would otherwise be above all that has been printed since.
  if (process.stderr.isTTY) process.stderr.write('\x1b7');
  bar.stop();
  note(`converted ${count(converted, 'character')}${failed > 0 ? `; ${failed} failed` : ''}`);
}

/** Feeds one thread from a queue that it shares with the others. A thread that dies costs only its job. */
async function work(
  queue: Iterable<Batch>,
  flags: ConvertFlags,
  finish: (result: JobResult) => Promise<void>,
): Promise<void> {
  let worker: Worker | undefined;
  for (const job of queue) {
    worker ??= new Worker(new URL('./worker.js', import.meta.url), { workerData: flags });
    worker.postMessage(job);
    const result = await once(worker, 'message').then(
      ([message]): JobResult => message,
      (error): JobResult => {
        worker = undefined;
        return {
          conversions: [],
          inputs: [],
          warnings: [],
          errors: [`${[...job.outputs.keys()][0]}: ${describeError(error)}`],
        };
      },
    );
    await finish(result);
  }
  await worker?.terminate();
}
