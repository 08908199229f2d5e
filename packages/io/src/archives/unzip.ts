import { checkLimit, type Limits, OsseinError } from '@ossein/core';
import crc32 from 'crc-32';
import { Inflate } from 'fflate';
import type { InputFile } from '../files';
import { readZipDirectory, type ZipEntry } from './zip-directory';

const STORED = 0;
const DEFLATED = 8;
/** No deflate stream expands more than this. */
const GREATEST_RATIO = 1032;
/** Inflates to at most 17 MB, so a stream that is longer than it says is stopped early. */
const SLICE_BYTES = 16_384;

/**
 * The files in a zip, each under the archive's own path.
 * @param spent bytes already unpacked from other archives, which count toward the limit
 */
export function unzip(
  { path, bytes }: InputFile,
  spent: number,
  { limits, encoding }: { limits?: Partial<Limits>; encoding?: string },
): InputFile[] {
  let file = path;
  try {
    const entries = readZipDirectory(bytes, encoding).filter(({ name }) => !/[\\/]$/.test(name));
    checkLimit(
      'unzippedBytes',
      entries.reduce((sum, { size }) => sum + size, spent),
      limits,
      { file },
    );
    for (const { name, size } of entries) checkLimit('fileBytes', size, limits, { file: `${path}/${name}` });
    return entries.map((entry) => {
      file = `${path}/${entry.name}`;
      return { path: file, bytes: unpackEntry(entry, file) };
    });
  } catch (cause) {
    if (cause instanceof OsseinError) throw cause;
    const fault = cause instanceof RangeError ? 'it points past its own end' : (cause as Error).message;
    throw new OsseinError('invalid-zip', `the zip is damaged: ${fault}`, { file, cause });
  }
}

function unpackEntry(entry: ZipEntry, file: string): Uint8Array {
  const { isEncrypted, method, checksum, packed } = entry;
  if (isEncrypted || (method !== STORED && method !== DEFLATED)) {
    const how = isEncrypted ? 'encrypted' : `compressed by method ${method}, not Deflate`;
    throw new OsseinError('unsupported-zip', `this is ${how}; unzip it with another program first`, { file });
  }
  const bytes = method === STORED ? new Uint8Array(packed) : inflate(entry);
  if (crc32.buf(bytes) >>> 0 !== checksum) throw new Error('this file does not match its checksum');
  return bytes;
}

function inflate({ packed, size }: ZipEntry): Uint8Array {
  const misfit = `this file does not have the ${size} bytes that are stated`;
  if (size > packed.length * GREATEST_RATIO) throw new Error(misfit);
  const bytes = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate((part) => {
    if (length + part.length > size) throw new Error(misfit);
    bytes.set(part, length);
    length += part.length;
  });
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    inflater.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  }
  if (length < size) throw new Error(misfit);
  return bytes;
}
