import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './repository';

// The programs under released/ stand for what users have written; packages.test.ts compiles and runs them. If one
// fails, mend the product. A release adds a folder and its digest here, and neither ever changes.
const DIGESTS = { '0.1.0': '81e41be31977409517107b569aa06feb7b053a442c6b9db688a8391b3b526c4a' };

test.each(Object.entries(DIGESTS))(
  'the programs for version %s are as they were written',
  (version, digest) => {
    const folder = join(root, 'test/released', version);
    const hash = createHash('sha256');
    for (const name of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, name)));
    expect(hash.digest('hex')).toBe(digest);
  },
);
