import { claimName } from '@ossein/core';
import { OPENED_EXTENSIONS } from '@ossein/io';

/**
 * The files of one character, in any order. Give them names where a bundler hashes or inlines them:
 * `{ 'hero.md5mesh': meshUrl, 'hero.png': imageUrl, walk: walkUrl }`. A name with an extension stands for the
 * file's own, by which other files find it. A name without one is also that of the file's clip, if it has just one.
 */
export type ModelUrls = string | readonly string[] | Readonly<Record<string, string>>;

/** A file to fetch, and what to call it. */
export interface Source {
  readonly url: string;
  /** For messages, and for files to find each other. */
  readonly path: string;
  readonly clipName?: string;
}

export const isInlined = (url: string): boolean => url.startsWith('data:');

/** Each with a path of its own, so that none hides another. */
export function toSources(urls: ModelUrls): Source[] {
  const sources =
    typeof urls === 'string' || Array.isArray(urls)
      ? [...new Set<string>([urls].flat())].map((url) => toSource(url))
      : Object.entries(urls).map(([name, url]) => toSource(url, name));
  const taken = new Map<string, Map<string, number>>();
  return sources.map((source) => {
    const extension = extensionOf(source.path);
    const stems = taken.get(extension) ?? new Map();
    taken.set(extension, stems);
    const stem = source.path.slice(0, source.path.length - extension.length);
    return { ...source, path: claimName(stem, stems) + extension };
  });
}

export function toSource(url: string, name?: string): Source {
  const path = pathOf(url);
  if (name === undefined) return { url, path };
  return extensionOf(name) ? { url, path: name } : { url, path: name + extensionOf(path), clipName: name };
}

/** What a loading manager is told is being loaded. */
export function labelOf(urls: ModelUrls): string {
  return typeof urls === 'string' ? urls : (Object.values(urls)[0] ?? '');
}

/** A relative file path as a URL. */
export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** A URL's folder, with its slash. */
export function folderOf(url: string): string {
  return url.replace(/[?#].*/, '').replace(/[^/]*$/, '');
}

function pathOf(url: string): string {
  if (isInlined(url)) return `data${extensionOf(`.${/^data:\w+\/(?:x-)?(\w+)/.exec(url)?.[1]}`)}`;
  const path = url.replace(/[?#].*/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** With its dot; empty unless it is one that Ossein opens. */
function extensionOf(path: string): string {
  const extension = /\.\w+$/.exec(path)?.[0] ?? '';
  return OPENED_EXTENSIONS.includes(extension.slice(1).toLowerCase()) ? extension : '';
}
