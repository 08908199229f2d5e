import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { generateBvh } from '../data/text-files';
import { race } from '../race';
import type { Row } from '../rows';
import { withTemporaryFile } from '../temporary-file';

const COMMAND = fileURLToPath(new URL('../../../cli/dist/ossein.js', import.meta.url));

export function* startup(): Iterable<Row> {
  const timings = withTemporaryFile('small.bvh', generateBvh(30), (path) =>
    race({
      Ossein: () => execFileSync(process.execPath, [COMMAND, 'inspect', path]),
      '`node -e 0`': () => execFileSync(process.execPath, ['-e', '0']),
    }),
  );
  const [value, bare] = timings.map(({ medianMs }) => medianMs);
  yield { work: '`ossein inspect` on a small BVH', value, unit: 'ms', ceiling: bare * 2 + 50, timings };
}
