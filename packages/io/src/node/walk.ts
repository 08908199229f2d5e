import { readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { nameOf, onDisk } from './names';

/** False too for a path that cannot be reached. */
export function isFolder(path: string): boolean {
  try {
    return statSync(onDisk(path)).isDirectory();
  } catch {
    return false;
  }
}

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
    if (!statSync(onDisk(path)).isFile()) return false;
    const [real, ...realFolders] = realPathsOf([path, ...folders.filter(isFolder)]);
    return realFolders.some((folder) => isWithin(folder, real));
  } catch {
    return false;
  }
}

/** Of paths that exist. They have a character for each byte, so that names in any code page compare exactly. */
function realPathsOf(paths: readonly string[]): string[] {
  try {
    return paths.map((path) => realpathSync.native(onDisk(path), 'latin1'));
  } catch {
    // Windows cannot resolve paths on some RAM disks and network drives. Node's own way spells drives otherwise,
    // so all go by it.
    return paths.map((path) => realpathSync(onDisk(path), 'latin1'));
  }
}

/** The deepest folder that holds all of some files. */
export function commonFolder(paths: readonly string[]): string {
  let folder = dirname(resolve(paths[0]));
  while (folder !== dirname(folder) && !paths.every((path) => isWithin(folder, path)))
    folder = dirname(folder);
  return folder;
}

interface WalkOptions {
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
      const entries = readdirSync(onDisk(folder), { withFileTypes: true, encoding: 'buffer' });
      for (const entry of entries.sort((a, b) => a.name.compare(b.name))) {
        const name = nameOf(entry.name);
        if (name.startsWith('.') || name === 'node_modules') continue;
        const path = join(folder, name);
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
