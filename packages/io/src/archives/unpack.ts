import { checkLimit, claimName, type Limits, OsseinError } from '@ossein/core';
import type { InputFile } from '../files';
import { kindOfContent } from '../formats';
import { folderOf, stemOf } from '../paths';

/** What file managers leave in folders and archives. */
const LITTER = /(^|[\\/])(__MACOSX[\\/]|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;
const DEEPEST_ZIP = 3;

interface UnpackOptions {
  readonly limits?: Partial<Limits>;
  readonly encoding?: string;
  readonly signal?: AbortSignal;
}

/**
 * The files by path, with zips replaced by their contents. Different files with one path are numbered, and a
 * `data:` URL, which would fill every message, is called `data`.
 */
export async function unpack(
  files: readonly InputFile[],
  options: UnpackOptions,
  errors: OsseinError[],
): Promise<Map<string, InputFile>> {
  const unpacked = new Map<string, InputFile>();
  const seen = new Map<string, InputFile>();
  const stems = new Map<string, number>();
  const freePath = (wanted: string): string => {
    const start = folderOf(wanted) + stemOf(wanted);
    let path = wanted;
    while (seen.has(path)) path = claimName(start, stems) + wanted.slice(start.length);
    return path;
  };
  let spent = 0;
  const add = async (given: InputFile, depth: number): Promise<void> => {
    const wanted = given.path.startsWith('data:') ? 'data' : given.path;
    if (LITTER.test(wanted) || isSameFile(given, seen.get(wanted))) return;
    const path = freePath(wanted);
    const file = path === given.path ? given : { ...given, path };
    seen.set(path, file);
    await keepGoing(path, errors, async () => {
      checkLimit('fileBytes', file.bytes.length, options.limits, { file: path });
      if (kindOfContent(file.bytes) !== 'zip' || depth === DEEPEST_ZIP) return void unpacked.set(path, file);
      const entries = (await import('./unzip')).unzip(file, spent, options);
      for (const entry of entries) spent += entry.bytes.length;
      for (const entry of entries) await add(entry, depth + 1);
    });
  };
  for (const file of files) {
    options.signal?.throwIfAborted();
    await add(file, 0);
  }
  return unpacked;
}

function isSameFile({ bytes, clipName }: InputFile, other: InputFile | undefined): boolean {
  if (!other || other.clipName !== clipName || other.bytes.length !== bytes.length) return false;
  return bytes.every((byte, i) => byte === other.bytes[i]);
}

/** Does some work on one file. Whatever goes wrong is that file's error, and spares the others. */
export async function keepGoing(
  file: string,
  errors: OsseinError[],
  work: () => Promise<void>,
): Promise<void> {
  try {
    await work();
  } catch (cause) {
    if (cause instanceof OsseinError) return void errors.push(cause);
    const message = cause instanceof Error ? cause.message : String(cause);
    errors.push(new OsseinError('failed', `could not be opened: ${message}`, { file, cause }));
  }
}
