import { type Material, Report, type Sampler, type Texture } from '@ossein/core';
import { detectImageType } from '@ossein/image';
import { baseName } from '@ossein/text';
import type { ReadFbxResult } from './read';

export type TextureSlot = ExternalTexture['slot'];

/** An image that a material needs from another file. */
export interface ExternalTexture {
  readonly material: Material;
  readonly slot: 'colorTexture' | 'normalTexture' | 'emissiveTexture' | 'occlusionTexture';
  /** As the file has it, with forward slashes. It often leads to its author's disk, so go by the last part. */
  readonly path: string;
  readonly sampler?: Sampler;
}

/**
 * Gives a model the textures that its FBX file does not embed. Those that are not found stay in
 * `externalTextures`, and are reported in `warnings`.
 * @param resolve fetches an `ExternalTexture`'s path, or gives undefined; it is asked once for each
 * @param options `file` names the FBX file in the warnings
 */
export async function resolveFbxTextures(
  result: ReadFbxResult,
  resolve: (path: string) => Promise<Uint8Array | undefined> | Uint8Array | undefined,
  options: { readonly file?: string } = {},
): Promise<ReadFbxResult> {
  const report = new Report(options);
  const paths = [...new Set(result.externalTextures.map(({ path }) => path))];
  const files = await Promise.all(paths.map((path) => resolve(path)));
  const images = new Map<string, Texture>();
  paths.forEach((path, i) => {
    const [name, bytes] = [baseName(path), files[i]];
    // What stands in for a .psd may be a .tga, which has no signature.
    const mimeType = bytes && detectImageType(bytes, '.tga');
    if (bytes && mimeType) images.set(path, { name, mimeType, bytes });
    else if (bytes) report.warn('invalid-texture', `"${name}" is of no known kind of image, and is left out`);
    else report.warn('missing-texture', `the texture "${name}" was not found`);
  });

  const replacements = new Map<Material, Material>();
  const latest = (material: Material): Material => replacements.get(material) ?? material;
  for (const { material, slot, path, sampler } of result.externalTextures) {
    const image = images.get(path);
    if (image)
      replacements.set(
        material,
        withTexture(latest(material), slot, sampler ? { ...image, sampler } : image),
      );
  }
  const meshes = result.model.meshes.map((mesh) => ({ ...mesh, material: latest(mesh.material) }));
  return {
    ...result,
    model: { ...result.model, meshes },
    warnings: [...result.warnings, ...report.warnings],
    externalTextures: result.externalTextures
      .filter(({ path }) => !images.has(path))
      .map((external) => ({ ...external, material: latest(external.material) })),
  };
}

/** In FBX a texture takes the place of a colour, where in a `Material` the two are multiplied. */
export function withTexture(material: Material, slot: TextureSlot, texture: Texture): Material {
  return {
    ...material,
    [slot]: texture,
    ...(slot === 'colorTexture' && { color: [1, 1, 1, material.color[3]] }),
    ...(slot === 'emissiveTexture' && { emissive: [1, 1, 1] }),
  };
}
