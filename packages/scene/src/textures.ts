import { type Material, type Model, OsseinError, type Texture } from '@ossein/core';
import { detectImageType, hasCutouts } from '@ossein/image';
import type { ChosenTextures } from './scene';

/**
 * A model with a scene's `textures` in place of its own. A colour image is shown untinted, with holes where it is clear.
 * @param images the bytes of each image, by its path as `chosen` gives it
 * @throws `missing-file` if an image is not among them, or `unsupported-image` if it is no image
 */
export function withChosenTextures(
  model: Model,
  chosen: readonly ChosenTextures[],
  images: ReadonlyMap<string, Uint8Array>,
): Model {
  const textureAt = (file: string): Texture => {
    const bytes = images.get(file);
    if (!bytes) throw new OsseinError('missing-file', 'the image was not given', { file });
    const mimeType = detectImageType(bytes, file);
    if (!mimeType)
      throw new OsseinError('unsupported-image', 'this is not an image that can be a texture', { file });
    return { name: file.slice(file.lastIndexOf('/') + 1), mimeType, bytes };
  };
  const change = (own: Material, { color, normal, normalGreenDown }: ChosenTextures): Material => {
    let material = own;
    if (color) {
      const colorTexture = textureAt(color);
      const alphaMode = own.alphaMode === 'opaque' && hasCutouts(colorTexture) ? 'mask' : own.alphaMode;
      material = { ...material, colorTexture, color: [1, 1, 1, 1], alphaMode };
    }
    // id Tech 4, whose green points down, names its normal maps `_local`.
    if (normal)
      material = {
        ...material,
        normalTexture: textureAt(normal),
        normalGreenDown: /_local\.\w+$/i.test(normal),
      };
    return normalGreenDown === undefined ? material : { ...material, normalGreenDown };
  };

  if (chosen.length === 0) return model;
  const changed = new Map<Material, Material>();
  for (const { material: own } of model.meshes) {
    if (!changed.has(own))
      changed.set(own, chosen.filter(({ material }) => material === own.name).reduce(change, own));
  }
  return {
    ...model,
    meshes: model.meshes.map((mesh) => ({ ...mesh, material: changed.get(mesh.material) ?? mesh.material })),
  };
}
