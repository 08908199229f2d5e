import { checkLimit, DEFAULT_LIMITS, FREE_BYTES, type Limits, OsseinError, type Texture } from '@ossein/core';
import { detectImageType } from './detect';
import type { CheckSize, RgbaImage } from './image';
import { decodeJpeg } from './jpeg';
import { decodePng } from './png';
import { decodeTga } from './tga';

/** What Deflate achieves at best, so that no full-colour image is refused by default. */
const GREATEST_RATIO = 1032;

const DECODERS = new Map([
  ['image/png', decodePng],
  ['image/jpeg', decodeJpeg],
  ['image/x-tga', decodeTga],
]);

/**
 * The pixels of a TGA, PNG or JPEG file. Throws `unsupported-image` for any other kind, `invalid-image`
 * for a damaged file, and `limit-exceeded` if the pixels would take more than `limits.unzippedBytes`.
 * Unless that is set, they may take 64 MiB plus 1,032 times the file's size, up to the usual limit.
 */
export function decodeImage({ name, mimeType, bytes }: Texture, limits?: Partial<Limits>): RgbaImage {
  const type = detectImageType(bytes, name) ?? mimeType;
  const decode = DECODERS.get(type);
  const place = { file: name };
  if (!decode) {
    throw new OsseinError(
      'unsupported-image',
      `${type} cannot be decoded; save it as PNG, JPEG or TGA`,
      place,
    );
  }
  const unzippedBytes =
    limits?.unzippedBytes ??
    Math.min(DEFAULT_LIMITS.unzippedBytes, FREE_BYTES + bytes.length * GREATEST_RATIO);
  const checkSize: CheckSize = (width, height) => {
    if (width * height === 0) throw new Error('it has no pixels');
    checkLimit('unzippedBytes', width * height * 4, { unzippedBytes }, place);
  };
  try {
    return decode(bytes, checkSize);
  } catch (cause) {
    if (cause instanceof OsseinError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new OsseinError('invalid-image', `not readable as ${type}: ${reason}`, { ...place, cause });
  }
}
