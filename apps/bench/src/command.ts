import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../cli/dist/ossein.js', import.meta.url));

/** Runs the built `ossein`. */
export function runCommand(...args: string[]): void {
  execFileSync(process.execPath, [COMMAND, ...args], { stdio: 'pipe' });
}
