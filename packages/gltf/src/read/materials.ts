import { createMaterial, type Material, type Texture } from '@ossein/core';
import { detectImageType } from '@ossein/image';
import { describeForeignFile } from '@ossein/text';
import type { Source } from '../file/open';
import type { Gltf, TextureInfo } from '../file/schema';

function colorOf({ pbrMetallicRoughness: base, extensions }: Gltf['materials'][number]): {
  factor?: number[];
  texture?: TextureInfo;
} {
  const older = extensions?.KHR_materials_pbrSpecularGlossiness;
  return {
    factor: older?.diffuseFactor ?? base?.baseColorFactor,
    texture: older?.diffuseTexture ?? base?.baseColorTexture,
  };
}

/** A mesh has one set of UVs: those of its colour texture, or else of its normal texture. */
export function mappingOf({ materials }: Gltf, index: number | undefined): TextureInfo | undefined {
  return index === undefined
    ? undefined
    : (colorOf(materials[index]).texture ?? materials[index].normalTexture);
}

export function uvSetOf(mapping: TextureInfo | undefined): string {
  return `TEXCOORD_${mapping?.extensions?.KHR_texture_transform?.texCoord ?? mapping?.texCoord ?? 0}`;
}

/** Reads each material and image once, when a mesh first asks for it. */
export class MaterialReader {
  private readonly materials = new Map<number | undefined, Material>([[undefined, createMaterial('')]]);
  private readonly textures = new Map<number, Texture | undefined>();
  /** Many images may lie in one buffer view. */
  private imageBytes = 0;

  constructor(private readonly source: Source) {}

  async read(index: number | undefined): Promise<Material> {
    const material = this.materials.get(index) ?? (await this.convert(index ?? 0));
    this.materials.set(index, material);
    return material;
  }

  private async convert(index: number): Promise<Material> {
    const { gltf, report } = this.source;
    const material = gltf.materials[index];
    const { name, alphaMode, alphaCutoff, doubleSided } = material;
    const { factor: [r, g, b, a] = [1, 1, 1, 1], texture } = colorOf(material);
    const colorTexture = await this.texture(texture);
    const normalTexture = await this.texture(material.normalTexture);
    const layoutOf = (info?: TextureInfo): string =>
      JSON.stringify([info?.texCoord, info?.extensions?.KHR_texture_transform]);
    if (texture && normalTexture && layoutOf(texture) !== layoutOf(material.normalTexture)) {
      report.warn(
        'uv-sets',
        `materials[${index}]: the normal texture has UVs of its own, but gets the colour texture's`,
      );
    }
    return {
      name,
      color: [r, g, b, a],
      ...(colorTexture && { colorTexture }),
      ...(normalTexture && { normalTexture }),
      alphaMode: alphaMode === 'MASK' ? 'mask' : alphaMode === 'BLEND' ? 'blend' : 'opaque',
      ...(alphaMode === 'MASK' && alphaCutoff !== undefined && { alphaCutoff }),
      doubleSided,
    };
  }

  private async texture(info: TextureInfo | undefined): Promise<Texture | undefined> {
    if (info?.index === undefined) return undefined;
    const { gltf, resources, report } = this.source;
    const { source, extensions = {} } = gltf.textures[info.index];
    // WebP, AVIF and KTX2 images are named by an extension.
    const image = source ?? Object.values(extensions).find((other) => other.source !== undefined)?.source;
    if (image === undefined) return undefined;
    if (!this.textures.has(image)) {
      const file = await resources.image(image);
      const mimeType = file && detectImageType(file.bytes, file.name);
      if (file && !mimeType)
        report.warn(
          'invalid-texture',
          `images[${image}] is ${describeForeignFile(file.bytes) ?? 'not an image'}, and is left out`,
        );
      this.imageBytes += file?.bytes.length ?? 0;
      report.checkDecoded('unzippedBytes', this.imageBytes, 'its images');
      // A copy, or a model sent to a worker would take the whole file along.
      this.textures.set(
        image,
        mimeType ? { name: file.name, mimeType, bytes: new Uint8Array(file.bytes) } : undefined,
      );
    }
    return this.textures.get(image);
  }
}
