import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe } from 'vitest';

const root = process.env.OSSEIN_CORPUS;

/** `describe` for tests that need the corpus of real files; reported as skipped without it. */
export function describeCorpus(name: string, body: () => void): void {
  if (root) describe(`corpus: ${name}`, body);
  else describe(`corpus: ${name}`, (test) => test.skip('OSSEIN_CORPUS is not set'));
}

export function corpusPath(path: string): string {
  return resolve(root ?? '', path);
}

export function readCorpus(path: string): Uint8Array {
  return new Uint8Array(readFileSync(corpusPath(path)));
}

/** Sorted paths, relative to the corpus, of the files under `folder` that match. */
export function corpusFiles(folder: string, pattern: RegExp): string[] {
  return readdirSync(corpusPath(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
    .sort();
}

/** The expected values that stand beside a .bvh or .md5anim file. */
export function readExpected(path: string) {
  return JSON.parse(readFileSync(corpusPath(`${path}.expected.json`), 'utf8'));
}
