import { claimName } from '@ossein/core';
import { baseName } from '@ossein/text';

/** Everything up to and including the last slash. */
export function folderOf(path: string): string {
  return path.slice(0, path.length - baseName(path).length);
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([^.]+)$/.exec(baseName(path))?.[1].toLowerCase() ?? '';
}

/** The file's name without its folder and extension. */
export function stemOf(path: string): string {
  return baseName(path).replace(/(?<=.)\.[^.]+$/, '');
}

function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.split(/[\\/]/)) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments;
}

/** A path as a relative one with forward slashes, and without `.`, or `..` except at the start. */
export function tidy(path: string): string {
  return segmentsOf(path).join('/');
}

/** Text as Windows and macOS compare file names. */
export function fold(text: string): string {
  return text.normalize().toLowerCase();
}

export function isSamePath(a: string, b: string): boolean {
  return tidy(fold(a)) === tidy(fold(b));
}

/** How many folders one must leave, and then enter, to get from one file to another. */
export function stepsBetween(from: string, to: string): { up: number; down: number } {
  const [a, b] = [from, to].map((path) => segmentsOf(fold(folderOf(path))));
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  return { up: a.length - shared, down: b.length - shared };
}

/** Paths in rings around a file: those in and under its folder, then under that folder's parent, and so on. */
export function ringsAround(center: string, paths: readonly string[]): string[][] {
  const rings: string[][] = [];
  const placed = paths.map((path) => ({ path, ...stepsBetween(center, path) }));
  for (const { path, up } of placed.sort((a, b) => a.down - b.down || (a.path < b.path ? -1 : 1))) {
    rings[up] ??= [];
    rings[up].push(path);
  }
  return rings.filter(Boolean);
}

/** Leaves room, within the usual 255 bytes, for a prefix and an extension even at four bytes a letter. */
const LONGEST_NAME = 40;

/** Text from a file made into part of a file name: letters, digits, `-` and `_` only, and never empty. */
export function safeName(text: string, fallback: string): string {
  const words = text.normalize().match(/[\p{L}\p{M}\p{N}_-]+/gu) ?? [fallback];
  return [...words.join('_')].slice(0, LONGEST_NAME).join('');
}

/** Returns a function that numbers any name that it has already given out, whatever its case. */
export function createNamer(): (name: string) => string {
  const taken = new Map<string, number>();
  return (name) => name + claimName(fold(name), taken).slice(fold(name).length);
}

export function withExtension(path: string, extension: string): string {
  return `${folderOf(path)}${stemOf(path)}.${extension}`;
}

/** A path for each clip beside a file: `hero_Run.bvh` beside `hero.bvh`. */
export function clipPaths(path: string, clips: readonly { name: string }[]): string[] {
  const unique = createNamer();
  const start = folderOf(path) + stemOf(path);
  return clips.map(({ name }) => `${start}_${unique(safeName(name, 'clip'))}.${extensionOf(path)}`);
}
