import { claimName } from '@ossein/core';

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The name itself if it is free, else `name (2)` and so on. */
export function unusedName(name: string, taken: readonly string[]): string {
  return claimName(name, new Map(taken.map((other) => [other, 1])), (copy) => `${name} (${copy})`);
}

/** "a, b and c", or with many, "a, b and 5 others". */
export function listNames(names: readonly string[]): string {
  const listed = names.length > 3 ? [...names.slice(0, 2), `${names.length - 2} others`] : names;
  return new Intl.ListFormat('en-GB').format(listed);
}
