import type { Clip, Model, Motion } from '@ossein/core';
import { type Character, type InputFile, type OpenOptions, openFiles } from '@ossein/io';
import type { HumanoidComparison, RetargetOptions } from '@ossein/retarget';
import type { Trial } from '../compare/try-format';
import type { Output } from '../files/outputs';
import { type Download, writeOutput } from '../files/write-output';
import { asError, asWarnings, type Notice } from '../notice';

export interface UserFile {
  readonly path: string;
  readonly blob: Blob;
}

export type ReadingOptions = Pick<OpenOptions, 'limits' | 'encoding' | 'bvh' | 'frameRate' | 'hulls'>;

export interface Progress {
  /** The file, or whatever else is being worked on. */
  readonly path?: string;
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
  ): Promise<{ characters: Character[]; notices: Notice[] }> {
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
    return {
      characters,
      notices: [...notices, ...errors.map((error) => asError(error)), ...asWarnings(warnings)],
    };
  },

  async export({ character, output }: { character: Character; output: Output }): Promise<Download> {
    return (await writeOutput(character, output)).download;
  },

  async tryFormats(
    { character, outputs }: { character: Character; outputs: readonly Output[] },
    onProgress: (progress: Progress) => void,
  ): Promise<(Trial | Notice)[]> {
    const { tryFormat } = await import('../compare/try-format');
    return oneByOne(outputs, onProgress, (output) => tryFormat(character, output));
  },

  async retarget(
    requests: readonly { source: Model; target: Model; options: RetargetOptions }[],
    onProgress: (progress: Progress) => void,
  ): Promise<({ clip: Clip; notices: Notice[] } | Notice)[]> {
    const { retarget } = await import('@ossein/retarget');
    return oneByOne(requests, onProgress, async ({ source, target, options }) => {
      const { clips, warnings } = retarget(source, target, options);
      return { clip: clips[0], notices: asWarnings(warnings) };
    });
  },

  async compareHumanoids([a, b]: readonly Motion[]): Promise<HumanoidComparison> {
    return (await import('@ossein/retarget')).compareHumanoids(a, b);
  },
};

/** The result or the error of each item: one that fails does not stop the others. */
async function oneByOne<Item, Value>(
  items: readonly Item[],
  onProgress: (progress: Progress) => void,
  work: (item: Item) => Promise<Value>,
): Promise<(Value | Notice)[]> {
  const results: (Value | Notice)[] = [];
  for (const item of items) {
    onProgress({ done: results.length, total: items.length });
    results.push(await work(item).catch((error) => asError(error)));
  }
  return results;
}
