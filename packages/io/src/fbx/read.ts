import { readFbx, resolveFbxTextures } from '@ossein/fbx';
import type { Reading, ReadJob } from '../format';
import { kindOfPath } from '../formats';
import type { Surroundings } from '../open/surroundings';
import { withExtension } from '../paths';

/** In the order that they are tried. */
const STAND_INS = ['png', 'tga', 'jpg', 'jpeg', 'webp'];

export function readWithTextures(
  bytes: Uint8Array,
  { file, limits, encoding, around, frameRate }: ReadJob,
): Promise<Reading> {
  return resolveFbxTextures(
    readFbx(bytes, { file, limits, encoding, frameRate }),
    (path) => findImage(path, around),
    {
      file,
    },
  );
}

/**
 * The image at a path from its author's disk, or the nearest of that name. Authors link to a .psd and ship a .png,
 * so an image that differs only in its extension will do.
 */
async function findImage(path: string, around: Surroundings): Promise<Uint8Array | undefined> {
  const standIns = STAND_INS.map((extension) => withExtension(path, extension));
  for (const candidate of kindOfPath(path) === 'image' ? new Set([path, ...standIns]) : standIns) {
    const bytes = await around.resolve(candidate);
    if (bytes) return bytes;
  }
  return undefined;
}
