import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { generateBvh } from '../data/text-files';
import type { Row } from '../rows';
import { withTemporaryFile } from '../temporary-file';

const PROBE = fileURLToPath(new URL('../peak-memory.ts', import.meta.url));

/** A child process starts out with its parent's peak, so a small one stands in between. */
const RELAY = "child_process.execFileSync(process.execPath, process.argv.slice(1), { stdio: 'inherit' })";

export function* memory(): Iterable<Row> {
  const bytes = generateBvh(104_000);
  const peak = withTemporaryFile('long.bvh', bytes, (path) =>
    execFileSync(process.execPath, ['-e', RELAY, '--', ...process.execArgv, PROBE, path], {
      encoding: 'utf8',
    }),
  );
  const work = `Peak memory above idle to read a ${Math.round(bytes.length / 1e6)} MB BVH, over the file's size`;
  yield { work, value: Number(peak) / bytes.length, unit: '×', ceiling: 3 };
}
