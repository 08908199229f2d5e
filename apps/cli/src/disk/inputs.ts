import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { checkLimit, type Limits, OsseinError } from '@ossein/core';
import { type Folder, kindOfPath, listFormats } from '@ossein/io';
import { fileError } from './file-error';
import { onDisk } from './names';
import { isFileWithin, walk } from './walk';

/** A model may sit at the top of a whole home folder. */
const MOST_SEARCHED = 10_000;

export function isFolder(path: string): boolean {
  try {
    return statSync(onDisk(path)).isDirectory();
  } catch {
    return false;
  }
}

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

/** Reads a command's files, and remembers which they were. */
export class Inputs {
  readonly files = new Map<string, Uint8Array>();

  /** @param assets the folders, besides a model's own, that the files it names may come from */
  constructor(
    private readonly limits?: Partial<Limits>,
    private readonly assets: readonly string[] = [],
  ) {}

  /** A file that the user named. */
  read(path: string): Uint8Array {
    try {
      const stats = statSync(onDisk(path));
      if (!stats.isFile() && !stats.isFIFO()) throw new Error('it is not a file');
      checkLimit('fileBytes', stats.size, this.limits, { file: path });
      const { buffer, byteOffset, length } = stats.isFile() ? readFileSync(onDisk(path)) : this.drain(path);
      const bytes = new Uint8Array(buffer, byteOffset, length);
      this.files.set(path, bytes);
      return bytes;
    } catch (cause) {
      throw fileError(path, 'read', cause);
    }
  }

  /** A pipe has no size to check beforehand, and may never end. */
  private drain(path: string): Buffer {
    const pipe = openSync(onDisk(path), 'r');
    try {
      const parts: Buffer[] = [];
      const block = Buffer.allocUnsafe(2 ** 16);
      for (let total = 0; ; ) {
        const length = readSync(pipe, block);
        if (length === 0) return Buffer.concat(parts);
        total += length;
        checkLimit('fileBytes', total, this.limits, { file: path });
        parts.push(Buffer.from(block.subarray(0, length)));
      }
    } finally {
      closeSync(pipe);
    }
  }

  /** All that a model's own text may lead to. A model in a zip has only the folders that the user named. */
  readonly folderOf = (modelPath: string): Folder => {
    const roots = this.files.has(modelPath) ? [dirname(modelPath), ...this.assets] : this.assets;
    return {
      list: async () => roots.flatMap((root) => walk(root, { most: MOST_SEARCHED })),
      read: async (path) =>
        isFileWithin(roots, path) ? (this.files.get(path) ?? this.read(path)) : undefined,
    };
  };
}
