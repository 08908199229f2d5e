import { checkLimit, type Limits, OsseinError } from '@ossein/core';
import { kindOfContent } from '../detect';
import type { InputFile } from '../files';

/** What file managers leave in folders and archives. */
const LITTER = /(^|[\\/])(__MACOSX[\\/]|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;
const DEEPEST_ZIP = 3;

interface UnpackOptions {
  readonly limits?: Partial<Limits>;
  readonly encoding?: string;
  readonly signal?: AbortSignal;
}

/** The files by path, with zips replaced by their contents. */
export async function unpack(
  files: readonly InputFile[],
  options: UnpackOptions,
  errors: OsseinError[],
): Promise<Map<string, InputFile>> {
  const unpacked = new Map<string, InputFile>();
  let spent = 0;
  const add = async (file: InputFile, depth: number): Promise<void> => {
    if (LITTER.test(file.path)) return;
    options.signal?.throwIfAborted();
    checkLimit('fileBytes', file.bytes.length, options.limits, { file: file.path });
    if (kindOfContent(file) !== 'zip' || depth === DEEPEST_ZIP) return void unpacked.set(file.path, file);
    const entries = (await import('./unzip')).unzip(file, spent, options);
    for (const entry of entries) spent += entry.bytes.length;
    for (const entry of entries) await keepGoing(errors, () => add(entry, depth + 1));
  };
  for (const file of files) await keepGoing(errors, () => add(file, 0));
  return unpacked;
}

/** Does some work on one file. Bad input is noted, and anything else thrown. */
export async function keepGoing(errors: OsseinError[], work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof OsseinError)) throw error;
    errors.push(error);
  }
}
