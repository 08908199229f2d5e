import type { Warning } from '@ossein/core';

/** Text from a file, with nothing that could break a line or steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, '_');
}

/** A path's last part, with either kind of slash. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** A clip is named after its file. */
export function clipName(file: string | undefined): string {
  return baseName(file ?? '').replace(/\.[^.]*$/, '') || 'clip';
}

/** The warning for names that a writer had to change, if there are any. */
export function describeRenaming(
  before: readonly string[],
  after: readonly string[],
  why: string,
): Warning[] {
  const changed = [...before.keys()].filter((i) => before[i] !== after[i]);
  if (changed.length === 0) return [];
  const example = `"${printable(before[changed[0]])}" became "${after[changed[0]]}"`;
  const others = changed.length > 1 ? `, and ${changed.length - 1} more changed` : '';
  return [{ code: 'names-changed', message: `${why}: ${example}${others}` }];
}
