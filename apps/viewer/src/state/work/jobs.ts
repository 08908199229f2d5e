import type { Model } from '@ossein/core';
import { type Character, exportModel, type InputFile, type OpenOptions, openFiles } from '@ossein/io';
import type { RetargetOptions, RetargetResult } from '@ossein/retarget';
import { zipSync } from 'fflate';
import { asError, asWarnings, type Notice } from '../notice';

export interface UserFile {
  readonly path: string;
  readonly blob: Blob;
}

export type ReadingOptions = Pick<OpenOptions, 'limits' | 'encoding' | 'bvh'>;

export interface Progress {
  readonly path: string;
  readonly done: number;
  readonly total: number;
}

export interface OpenedCharacter extends Character {
  /** The size of its files together; absent for one from a zip. */
  readonly bytes?: number;
}

/** The slow work, which runs in a worker. Inputs and results are plain data. */
export const JOBS = {
  async open(
    { sources, options }: { sources: readonly UserFile[]; options: ReadingOptions },
    onProgress: (progress: Progress) => void,
  ): Promise<{ characters: OpenedCharacter[]; notices: Notice[] }> {
    const files: InputFile[] = [];
    const notices: Notice[] = [];
    for (const { path, blob } of sources) {
      try {
        files.push({ path, bytes: new Uint8Array(await blob.arrayBuffer()) });
      } catch {
        notices.push(asError('it could not be read; if it has changed or moved, open it again', path));
      }
    }
    const { characters, warnings, errors } = await openFiles(files, { ...options, onProgress });
    const sizes = new Map(files.map(({ path, bytes }) => [path, bytes.length]));
    return {
      characters: characters.map((character) => ({
        ...character,
        bytes: character.paths.reduce((sum, path) => sum + (sizes.get(path) ?? NaN), 0) || undefined,
      })),
      notices: [...notices, ...errors.map((error) => asError(error)), ...asWarnings(warnings)],
    };
  },

  /** Gives a zip if the format takes several files. */
  async export({ model, path }: { model: Model; path: string }): Promise<UserFile & { notices: Notice[] }> {
    const { files, warnings } = await exportModel(model, path);
    const notices = asWarnings(warnings);
    if (files.length === 1) return { path: files[0].path, blob: new Blob([files[0].bytes.slice()]), notices };
    const zip = zipSync(Object.fromEntries(files.map((file) => [file.path, file.bytes])));
    return { path: path.replace(/\w+$/, 'zip'), blob: new Blob([zip.slice()]), notices };
  },

  async retarget(input: { source: Model; target: Model; options: RetargetOptions }): Promise<RetargetResult> {
    const { retarget } = await import('@ossein/retarget');
    return retarget(input.source, input.target, input.options);
  },
};
