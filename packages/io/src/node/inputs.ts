import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { checkLimit, type Limits, OsseinError } from '@ossein/core';
import { type Folder, kindOfPath, listFormats } from '@ossein/io';
import { fileError } from './file-error';
import { onDisk } from './names';
import { isFileWithin, isFolder, isWithin, walk } from './walk';

/** How many entries of a folder are searched. A model may sit at the top of a home folder; a game is larger. */
const MOST_SEARCHED = { own: 10_000, named: 100_000 };

/** The path itself or, for a folder, the models, animations and zips under it. */
export function expand(path: string, errors: OsseinError[]): string[] {
  if (!isFolder(path)) return [path];
  const onError = (folder: string, cause: unknown) => errors.push(fileError(folder, 'read', cause));
  const found = walk(path, { onError }).filter((file) => (kindOfPath(file) ?? 'image') !== 'image');
  if (found.length === 0) {
    errors.push(new OsseinError('no-input', `this folder holds no ${listFormats()} file`, { file: path }));
  }
  return found;
}

/** The files that some paths stand for, each once however it is spelt. */
export function expandAll(paths: readonly string[], errors: OsseinError[]): string[] {
  const found = paths.flatMap((path) => expand(path, errors));
  return [...new Map(found.map((path) => [resolve(path), path])).values()];
}

/** The folders among some paths that hold id Tech 4 materials, which name images from the top of their mod. */
export function findMods(paths: readonly string[]): string[] {
  return paths.filter((path) => isFolder(path) && walk(path).some((file) => /\.mtr$/i.test(file)));
}

/** A file or pipe that the user named. Throws only an `OsseinError`. */
export function readFile(path: string, limits?: Partial<Limits>): Uint8Array {
  try {
    const stats = statSync(onDisk(path));
    if (!stats.isFile() && !stats.isFIFO()) throw new Error('it is not a file');
    checkLimit('fileBytes', stats.size, limits, { file: path });
    const { buffer, byteOffset, length } = stats.isFile() ? readFileSync(onDisk(path)) : drain(path, limits);
    return new Uint8Array(buffer, byteOffset, length);
  } catch (cause) {
    throw fileError(path, 'read', cause);
  }
}

/** A pipe has no size to check beforehand, and may never end. */
function drain(path: string, limits?: Partial<Limits>): Buffer {
  const pipe = openSync(onDisk(path), 'r');
  try {
    const parts: Buffer[] = [];
    const block = Buffer.allocUnsafe(2 ** 16);
    for (let total = 0; ; ) {
      const length = readSync(pipe, block);
      if (length === 0) return Buffer.concat(parts);
      total += length;
      checkLimit('fileBytes', total, limits, { file: path });
      parts.push(Buffer.from(block.subarray(0, length)));
    }
  } finally {
    closeSync(pipe);
  }
}

/** Reads the files of models that are opened together, and remembers which they were. */
export class Inputs {
  readonly files = new Map<string, Uint8Array>();
  private readonly listings = new Map<string, string[]>();

  /**
   * @param assets folders that any model may use
   * @param mods folders that the models within them may use
   */
  constructor(
    private readonly limits?: Partial<Limits>,
    private readonly assets: readonly string[] = [],
    private readonly mods: readonly string[] = [],
  ) {}

  read(path: string): Uint8Array {
    const bytes = this.files.get(path) ?? readFile(path, this.limits);
    this.files.set(path, bytes);
    return bytes;
  }

  /** All that a model's own text may lead to. A model in a zip has only the folders that the user named. */
  readonly folderOf = (modelPath: string): Folder => {
    const own = this.files.has(modelPath) ? [dirname(modelPath)] : [];
    const named = [...this.assets, ...this.mods.filter((mod) => isWithin(mod, modelPath))];
    return {
      list: async () => [
        ...own.flatMap((root) => this.list(root, MOST_SEARCHED.own)),
        ...named.flatMap((root) => this.list(root, MOST_SEARCHED.named)),
      ],
      read: async (path) => (isFileWithin([...own, ...named], path) ? this.read(path) : undefined),
    };
  };

  private list(root: string, most: number): string[] {
    const key = `${most} ${root}`;
    const paths = this.listings.get(key) ?? walk(root, { most });
    this.listings.set(key, paths);
    return paths;
  }
}
