import type { ReadResult } from '@ossein/core';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import type { ReadJob } from '../format';
import { addTextures } from './find-textures';

/** An .md5mesh, with the textures that are around it. */
export async function readMesh(bytes: Uint8Array, job: ReadJob): Promise<ReadResult> {
  const { file, limits, encoding, around, textures = true } = job;
  const mesh = readMd5Mesh(bytes, { file, limits, encoding });
  const warnings = [...mesh.warnings];
  return { model: textures ? await addTextures(mesh.model, around, warnings) : mesh.model, warnings };
}

export async function readAnimation(
  bytes: Uint8Array,
  { file, limits, encoding }: ReadJob,
): Promise<ReadResult> {
  return readMd5Anim(bytes, { file, limits, encoding });
}
