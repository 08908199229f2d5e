import type { ReadResult } from '@ossein/core';
import { readMd5Anim, readMd5Mesh, readMd5Scale } from '@ossein/md5';
import type { ReadJob } from '../format';
import { isSamePath, withExtension } from '../paths';
import { findMaterials } from './find-materials';
import { addTextures } from './find-textures';

/** An .md5mesh, with the materials and textures that are around it. */
export async function readMesh(bytes: Uint8Array, job: ReadJob): Promise<ReadResult> {
  const { file, limits, encoding, around, textures = true, hulls = false } = job;
  const { model, warnings: repairs } = readMd5Mesh(bytes, { file, limits, encoding });
  if (!textures) return { model, warnings: repairs };
  const warnings = [...repairs];
  const declared = await findMaterials(
    [...new Set(model.meshes.map(({ material }) => material.name))],
    job,
    warnings,
  );

  const visible = model.meshes.filter(({ material }) => !declared.get(material.name)?.invisible);
  const meshes = hulls || visible.length === 0 ? model.meshes : visible;
  if (meshes.length < model.meshes.length) {
    const names = [...declared].flatMap(([shader, { invisible }]) => (invisible ? `"${shader}"` : []));
    const message = `left out collision and shadow hulls, whose materials draw nothing: ${names.join(', ')}`;
    warnings.push({ file, code: 'hulls-dropped', message });
  }
  return { model: await addTextures({ ...model, meshes }, declared, around, warnings), warnings };
}

/** An .md5anim, with the .md5scale file of its name if one lies beside it. */
export async function readAnimation(
  bytes: Uint8Array,
  { file, limits, encoding, around }: ReadJob,
): Promise<ReadResult> {
  const animation = readMd5Anim(bytes, { file, limits, encoding });
  const wanted = withExtension(file, 'md5scale');
  const path = (await around.endingIn('.md5scale')).find((each) => isSamePath(each, wanted));
  const scales = path && (await around.read(path));
  if (!scales) return animation;
  const { model, warnings } = readMd5Scale(scales, animation.model, { file: path, limits, encoding });
  return { model, warnings: [...animation.warnings, ...warnings] };
}
