import { execFileSync } from 'node:child_process';
import { runCommand } from '../command';
import { generateBvh } from '../data/text-files';
import { race } from '../race';
import type { Row } from '../rows';
import { withTemporaryFile } from '../temporary-file';

export function* startup(): Iterable<Row> {
  const timings = withTemporaryFile('small.bvh', generateBvh(30), (path) =>
    race({
      Ossein: () => runCommand('inspect', path),
      '`node -e 0`': () => execFileSync(process.execPath, ['-e', '0']),
    }),
  );
  const [value, bare] = timings.map(({ medianMs }) => medianMs);
  yield { work: '`ossein inspect` on a small BVH', value, unit: 'ms', ceiling: bare * 2 + 50, timings };
}
