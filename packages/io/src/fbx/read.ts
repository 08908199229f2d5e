import { readFbx, resolveFbxTextures } from '@ossein/fbx';
import { baseName } from '@ossein/text';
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
  const result = readFbx(bytes, { file, limits, encoding, frameRate });
  return resolveFbxTextures(result, (path) => findImage(path, around), { file });
}

/**
 * The image at a path from its author's disk, or the nearest of that name. Authors link to a .psd and ship a .png,
 * so an image that differs only in its extension will do.
 */
async function findImage(path: string, around: Surroundings): Promise<Uint8Array | undefined> {
  const name = baseName(path);
  let bytes: Uint8Array | undefined;
  // A server's folders cannot be listed, so the name alone is asked for too.
  if (kindOfPath(path) === 'image')
    for (const uri of new Set([path, name])) bytes ??= await around.resolve(uri);
  for (const extension of STAND_INS) bytes ??= await around.readNamesake(withExtension(path, extension));
  return bytes;
}
