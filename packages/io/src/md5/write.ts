import type { Model } from '@ossein/core';
import { writeMd5Anim, writeMd5Mesh } from '@ossein/md5';
import type { WriteJob, Written } from '../format';
import { clipPaths, withExtension } from '../paths';
import { extractTextures } from './save-textures';

/** An .md5mesh, with an .md5anim for each clip and the images that its shaders name. */
export async function writeMeshSet(model: Model, { path, limits }: WriteJob): Promise<Written> {
  const { clips } = model;
  const textures = await extractTextures(model, path, limits);
  const { bytes, warnings } = writeMd5Mesh(textures.model);
  const animationPath = withExtension(path, 'md5anim');
  const paths = clips.length > 1 ? clipPaths(animationPath, clips) : [animationPath];
  const animations = clips.map((clip, i) => ({ path: paths[i], ...writeMd5Anim(model, { clip, limits }) }));
  return {
    bytes,
    warnings: [...warnings, ...textures.warnings],
    companions: [...animations, ...textures.files],
  };
}
