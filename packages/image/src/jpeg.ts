import { decode } from 'jpeg-js';
import { type CheckSize, type RgbaImage, viewOf } from './image';

/** Each block of 8×8 pixels takes at least a bit. */
const MOST_PIXELS_PER_BYTE = 512;

export function decodeJpeg(bytes: Uint8Array, checkSize: CheckSize): RgbaImage {
  const size = statedSize(bytes);
  checkSize(...size);
  const pixels = size[0] * size[1];
  if (pixels > bytes.length * MOST_PIXELS_PER_BYTE)
    throw new Error(`it is too short for ${size.join('×')} pixels`);
  const { width, height, data } = decode(bytes, {
    useTArray: true,
    // These hold any later frame header to the size that was checked.
    maxResolutionInMP: (pixels + 1) / 1e6,
    maxMemoryUsageInMB: 16 + (pixels * 32) / 2 ** 20,
  });
  return { width, height, data };
}

function statedSize(bytes: Uint8Array): [width: number, height: number] {
  const view = viewOf(bytes);
  for (let at = 2; at + 9 <= bytes.length; ) {
    const marker = bytes[at + 1];
    if (bytes[at] !== 0xff || marker === 0xff) at++;
    else if (marker >= 0xc0 && marker <= 0xc2) return [view.getUint16(at + 7), view.getUint16(at + 5)];
    else at += 2 + view.getUint16(at + 2);
  }
  throw new Error('it has no baseline or progressive frame');
}
