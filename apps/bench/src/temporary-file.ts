import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function withTemporaryFile<Result>(
  name: string,
  bytes: Uint8Array,
  use: (path: string) => Result,
): Result {
  const folder = mkdtempSync(join(tmpdir(), 'ossein-bench-'));
  try {
    writeFileSync(join(folder, name), bytes);
    return use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
