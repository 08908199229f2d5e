import { once } from 'node:events';
import { formatDiagnostic, OsseinError, type Warning } from '@ossein/core';

/** The command line, rather than a file, is at fault. */
export class UsageError extends Error {}

/** Controls, and the marks that reorder text or break its lines. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Text that cannot drive a terminal. The escapes are JSON's, so a line of JSON keeps its meaning. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Writes lines of results, waiting for a slow reader so that long output is never held in memory. */
export async function print(lines: readonly string[]): Promise<void> {
  if (lines.length === 0) return;
  if (!process.stdout.write(`${lines.map(printable).join('\n')}\n`)) await once(process.stdout, 'drain');
}

export function printJson(value: unknown): Promise<void> {
  return print(JSON.stringify(value, null, 2).split('\n'));
}

/** Writes a line that is not a result. */
export function note(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** A library's option as the command spells it: `--frame-time` for `frameTime`. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

/** The flags that settle what a library reports in its own terms. */
const HINTS = new Map([
  ['space-guessed', 'correct this with --source-up, --source-forward or --source-unit'],
  ['texture-missing', '--assets FOLDER adds a place to look'],
  ['missing-texture', '--assets FOLDER adds a place to look'],
  ['missing-buffer', "only the model's folder is searched; --assets FOLDER adds another"],
  ['clips-split', '--clip NAME picks one'],
]);
/** A hint is given once, however many files it would suit. */
const hinted = new Set<string | undefined>();

function withHint(diagnostic: Warning): string {
  const hint = HINTS.get(diagnostic.code);
  const isFresh = hint && !hinted.has(hint);
  hinted.add(hint);
  const message = diagnostic.message
    .replace(
      /\b(?:the |(?<=higher ))(encoding|force|frameTime|frameRate|\w+Positions|footLock|map|maxInfluences) option/g,
      (_, name: string) => flagOf(name),
    )
    .replace(/(the "(\w+)" limit is .*raise the limit)/, '$1 with --limit $2=VALUE');
  return formatDiagnostic({ ...diagnostic, message }) + (isFresh ? ` (${hint})` : '');
}

export function reportWarnings(warnings: readonly Warning[]): void {
  for (const warning of warnings) note(`warning: ${withHint(warning)}`);
}

/** What went wrong in one line, with no stack. */
export function describeError(error: unknown): string {
  if (!(error instanceof OsseinError)) return error instanceof Error ? error.message : String(error);
  const { code, file, line, column, reason } = error;
  return withHint({ code, file, line, column, message: reason });
}

/** Prints an error, and makes the command end in failure. */
export function reportError(error: unknown): void {
  note(`error: ${describeError(error)}`);
  process.exitCode = 1;
}
