import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The absolute path of a file or folder in `fixtures/cases`. */
export function casePath(path: string): string {
  return fileURLToPath(new URL(`../fixtures/cases/${path}`, import.meta.url));
}

export function readCase(path: string): Uint8Array {
  return new Uint8Array(readFileSync(casePath(path)));
}
