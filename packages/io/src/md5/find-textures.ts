import { type Material, type Model, OsseinError, type Texture, type Warning } from '@ossein/core';
import { findMd5Textures, type Md5Material, type Md5Textures } from '@ossein/md5';
import { baseName, describeForeignFile } from '@ossein/text';
import { kindOfPath } from '../formats';
import type { Surroundings } from '../open/surroundings';
import { fold, folderOf, stemOf } from '../paths';

/** An MD5 model with the textures that its declared materials, or else its shaders, name: the nearest of each name. */
export async function addTextures(
  model: Model,
  declared: ReadonlyMap<string, Md5Material>,
  around: Surroundings,
  warnings: Warning[],
): Promise<Model> {
  const file = around.modelPath;
  const rings = (await around.rings()).map((ring) => ring.filter((path) => kindOfPath(path) === 'image'));
  const search = (shader: string): Md5Textures | undefined =>
    rings.map((ring) => findMd5Textures(shader, ring)).find((found) => found.color ?? found.normal);
  // A declared path is from the top of the game, so its folders count for more than nearness.
  const locate = (image: string | undefined): string | undefined =>
    image && findMd5Textures(image, rings.flat()).color;

  const materials = new Map(model.meshes.map(({ material }) => [material.name, material]));
  const missing: string[] = [];
  for (const [shader, material] of materials) {
    const declaration = declared.get(shader);
    if (declaration) {
      const { colorMap, normalMap, alphaMode, alphaCutoff, doubleSided } = declaration;
      const [color, normal] = [colorMap, normalMap].map(locate);
      const dressed = await dress(material, { color, normal, normalGreenDown: true }, around, warnings);
      materials.set(shader, { ...dressed, alphaMode, alphaCutoff, doubleSided });
      if (colorMap && !color) missing.push(`"${shader}", whose image is "${colorMap}"`);
      if (normalMap && !normal && color)
        warnings.push({
          file,
          code: 'texture-missing',
          message: `found no "${normalMap}", the normal map of "${shader}"`,
        });
      continue;
    }
    let found = search(shader);
    if (!found && materials.size === 1) {
      found = search(baseName(file)) ?? findNamesake(file, rings[0] ?? []);
      const message = `no image matches the shader "${shader}"; used ${found?.color}, which is named like the mesh`;
      if (found?.color) warnings.push({ file, code: 'texture-guessed', message });
    }
    if (found) materials.set(shader, await dress(material, found, around, warnings));
    if (!found?.color && shader) missing.push(`"${shader}"`);
  }
  if (missing.length > 0) {
    const message = `found no texture for ${missing.join(', ')}; a plain colour stands in`;
    warnings.push({ file, code: 'texture-missing', message });
  }
  const meshes = model.meshes.map((mesh) => ({
    ...mesh,
    material: materials.get(mesh.material.name) ?? mesh.material,
  }));
  return { ...model, meshes };
}

/** The one image beside a mesh whose name differs from the mesh's only in its last word. */
function findNamesake(meshPath: string, images: readonly string[]): Md5Textures | undefined {
  const family = (path: string): string => folderOf(path) + fold(stemOf(path)).replace(/[ _.-][^ _.-]*$/, '');
  const namesakes = images.filter((path) => family(path) === family(meshPath));
  return namesakes.length === 1 ? findMd5Textures(baseName(namesakes[0]), namesakes) : undefined;
}

async function dress(
  material: Material,
  found: Md5Textures,
  around: Surroundings,
  warnings: Warning[],
): Promise<Material> {
  const { detectImageType, guessGreenDown, hasCutouts } = await import('@ossein/image');
  /** A texture that cannot be used costs the model only that texture. */
  const load = async (file: string | undefined, apply: (texture: Texture) => Partial<Material>) => {
    if (file === undefined) return {};
    try {
      const bytes = await around.read(file);
      const mimeType = bytes && detectImageType(bytes, file);
      if (!mimeType) {
        const kind = (bytes && describeForeignFile(bytes)) ?? 'not an image that can be read';
        throw new OsseinError('invalid-image', `this is ${kind}`);
      }
      return apply({ name: baseName(file), mimeType, bytes });
    } catch (error) {
      if (!(error instanceof OsseinError)) throw error;
      warnings.push({ file, code: 'texture-unreadable', message: `${error.reason}; left it out` });
      return {};
    }
  };
  return {
    ...material,
    ...(await load(found.color, (colorTexture) => ({
      colorTexture,
      color: [1, 1, 1, 1],
      alphaMode: hasCutouts(colorTexture) ? 'mask' : 'opaque',
    }))),
    ...(await load(found.normal, (normalTexture) => ({
      normalTexture,
      // Only `_local` names a convention; for any other map the pixels must tell.
      normalGreenDown: found.normalGreenDown || guessGreenDown(normalTexture),
    }))),
  };
}
