import { applyMorphs, type Model, type ReadResult } from '@ossein/core';
import { addMd5Origin, writeMd5Anim, writeMd5Materials, writeMd5Mesh } from '@ossein/md5';
import { baseName } from '@ossein/text';
import type { WriteJob, Written } from '../format';
import { clipPaths, withExtension } from '../paths';
import { extractTextures } from './save-textures';

/** The model as the engine needs it: under an origin, and in the shape that its morphs have by default. */
export function prepare(model: Model): ReadResult {
  const meshes = model.meshes.map((mesh) => applyMorphs(mesh, model.skeleton.rest.weights));
  return addMd5Origin({ ...model, meshes });
}

/** An .md5mesh, with an .md5anim for each clip, the images that its shaders name, and an .mtr file if it needs one. */
export async function writeMeshSet(model: Model, { path, limits }: WriteJob): Promise<Written> {
  const { clips } = model;
  const textures = await extractTextures(model, path, limits);
  const mesh = writeMd5Mesh(textures.model);
  const warnings = [...mesh.warnings, ...textures.warnings];
  const animationPath = withExtension(path, 'md5anim');
  const paths = clips.length > 1 ? clipPaths(animationPath, clips) : [animationPath];
  const animations = clips.map((clip, i) => ({ path: paths[i], ...writeMd5Anim(model, { clip, limits }) }));
  const files = [...textures.files];
  if (textures.materials.length > 0) {
    const materialPath = withExtension(path, 'mtr');
    files.push({ path: materialPath, bytes: writeMd5Materials(textures.materials).bytes });
    const message = `its normal maps, transparency or two-sided surfaces are declared in ${baseName(materialPath)}; the engine reads that from the game's "materials" folder`;
    warnings.push({ code: 'materials-declared', message });
  }
  return { bytes: mesh.bytes, warnings, companions: [...animations, ...files] };
}
