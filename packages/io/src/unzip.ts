import { checkLimit, type Limits, OsseinError } from '@ossein/core';
import type { InputFile } from './files';

/** No deflate stream expands more than this. */
const GREATEST_RATIO = 1032;

/**
 * The files in a zip, each under the archive's own path.
 * @param spent bytes already unpacked from enclosing archives, which count toward the limit
 */
export async function unzip(
  { path, bytes }: InputFile,
  spent: number,
  limits?: Partial<Limits>,
): Promise<InputFile[]> {
  const { unzipSync } = await import('fflate');
  try {
    // The first pass reads only the directory, so that nothing is allocated for an archive that is refused.
    let packed = 0;
    let unpacked = spent;
    unzipSync(bytes, {
      filter({ size, originalSize }) {
        // Every entry has a header too, so a count that lies runs out of archive.
        packed += size + 1;
        unpacked += originalSize;
        checkLimit('unzippedBytes', unpacked, limits, { file: path });
        if (packed > bytes.length || originalSize > size * GREATEST_RATIO) {
          throw new Error('its directory states impossible sizes');
        }
        return false;
      },
    });
    const entries = unzipSync(bytes, { filter: ({ name }) => !/[\\/]$/.test(name) });
    return Object.entries(entries).map(([name, bytes]) => ({ path: `${path}/${name}`, bytes }));
  } catch (cause) {
    if (cause instanceof OsseinError) throw cause;
    const reason = `the zip is damaged or encrypted (${cause instanceof Error ? cause.message : cause})`;
    throw new OsseinError('invalid-zip', reason, { file: path, cause });
  }
}
