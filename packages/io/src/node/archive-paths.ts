import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { OsseinError } from '@ossein/core';
import { kindOfPath, type OpenResult } from '@ossein/io';
import { onDisk } from './names';
import { isWithin } from './walk';

/** The zip that a path such as `mod.pk4/models/imp.md5mesh` leads into, if it leads into one. */
export function archiveOf(path: string): string | undefined {
  for (let at = dirname(path); at !== dirname(at); at = dirname(at))
    if (kindOfPath(at) === 'zip' && isFile(at)) return at;
  return undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(onDisk(path)).isFile();
  } catch {
    return false;
  }
}

/**
 * Of the zips that were opened only for some paths within them, leaves the characters that use a file at or under
 * those paths, and what was said of their files.
 */
export function keepNamed(opened: OpenResult, paths: readonly string[]): OpenResult {
  const inner = paths.filter(archiveOf);
  if (inner.length === 0) return opened;
  const isNamed = (file: string): boolean => !archiveOf(file) || paths.some((path) => isWithin(path, file));
  const characters = opened.characters.filter((character) =>
    character.paths.some((file, i) => isNamed(file) && (i === 0 || archiveOf(file))),
  );
  const used = characters.flatMap((character) => character.paths);
  const matters = ({ file = '' }: { file?: string }): boolean => isNamed(file) || used.includes(file);
  const errors = opened.errors.filter(matters);
  const known = [...used, ...errors.flatMap(({ file }) => file ?? [])];
  for (const path of inner) {
    if (known.some((file) => isWithin(path, file) || isWithin(file, path))) continue;
    const reason = 'the archive has no model or animation at this path';
    errors.push(new OsseinError('no-input', reason, { file: path }));
  }
  return { characters, warnings: opened.warnings.filter(matters), errors };
}
