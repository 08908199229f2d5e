import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { decodeText } from '@ossein/text';

// On Linux a file's name is any bytes, and old archives unpack to names in a legacy code page. Paths are text
// everywhere else, and become those bytes again only here.

/** A name from a folder's listing as text. */
export function nameOf(bytes: Buffer): string {
  const text = bytes.toString();
  return text.includes('\ufffd') ? decodeText(bytes).text : text;
}

/** By folder, its names that are not UTF-8, under each text that may stand for them. Null if several share it. */
const legacyNames = new Map<string, Map<string, Buffer | null>>();

function listLegacyNames(folder: string): Map<string, Buffer | null> {
  const names = new Map<string, Buffer | null>();
  try {
    for (const bytes of readdirSync(onDisk(folder), 'buffer')) {
      // Command-line arguments reach Node with replacement characters.
      const lossy = bytes.toString();
      if (!lossy.includes('\ufffd')) continue;
      for (const text of new Set([lossy, nameOf(bytes)])) names.set(text, names.has(text) ? null : bytes);
    }
  } catch {
    // Whoever opens the path will report it.
  }
  return names;
}

/** A path as the file system's functions need it. */
export function onDisk(path: string): string | Buffer {
  const folder = dirname(path);
  if (!/\P{ASCII}/u.test(path) || folder === path || existsSync(path)) return path;
  const names = legacyNames.get(folder) ?? listLegacyNames(folder);
  legacyNames.set(folder, names);
  const [parent, name] = [onDisk(folder), names.get(basename(path))];
  if (!name && typeof parent === 'string') return path;
  return Buffer.concat([parent, sep, name ?? basename(path)].map((part) => Buffer.from(part)));
}
