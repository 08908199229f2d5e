import { readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';

/** Whether a path is the folder or lies under it, going by their text. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** Whether a path leads to an ordinary file in one of the folders, once every link is followed. */
export function isFileWithin(folders: readonly string[], path: string): boolean {
  // Checked by text first: on Windows, merely resolving `\\host\share` uses the network.
  if (!folders.some((folder) => isWithin(folder, path))) return false;
  try {
    const real = realpathSync(path);
    return folders.some((folder) => isWithin(realpathSync(folder), real)) && statSync(real).isFile();
  } catch {
    return false;
  }
}

export interface WalkOptions {
  /** Stop going deeper after this many entries. */
  readonly most?: number;
  /** Told of each folder that cannot be listed. */
  readonly onError?: (folder: string, error: unknown) => void;
}

/** The files under a folder, shallowest first, without hidden ones or links that lead out of it. */
export function walk(root: string, { most = Infinity, onError }: WalkOptions = {}): string[] {
  const folders = [root];
  const files: string[] = [];
  for (const folder of folders) {
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
        const path = join(folder, entry.name);
        if (entry.isDirectory()) folders.push(path);
        else if (entry.isFile() || isFileWithin([root], path)) files.push(path);
      }
    } catch (error) {
      onError?.(folder, error);
    }
    if (files.length + folders.length > most) break;
  }
  return files;
}
