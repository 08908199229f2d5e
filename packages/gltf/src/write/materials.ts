import type { Document, Extension, Texture as GltfTexture } from '@gltf-transform/core';
import { EXTTextureAVIF, EXTTextureWebP, KHRTextureBasisu } from '@gltf-transform/extensions';
import { type Material, OsseinError, type Texture } from '@ossein/core';
import { decodeImage, detectImageType, encodePng } from '@ossein/image';
import type { Report } from '../report';

/** The kinds of image that glTF takes only by an extension. */
export const IMAGE_EXTENSIONS = /* @__PURE__ */ new Map<
  string,
  typeof EXTTextureWebP | typeof EXTTextureAVIF | typeof KHRTextureBasisu
>([
  ['image/webp', EXTTextureWebP],
  ['image/avif', EXTTextureAVIF],
  ['image/ktx2', KHRTextureBasisu],
]);

const ALPHA_MODES = { opaque: 'OPAQUE', mask: 'MASK', blend: 'BLEND' } as const;

export function clampToUnit(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

/** Writes each material and image once, however many meshes use it. */
export class MaterialWriter {
  private readonly materials = new Map<Material, number>();
  private readonly images = {
    asIs: new Map<Uint8Array, GltfTexture | null>(),
    flipped: new Map<Uint8Array, GltfTexture | null>(),
  };

  constructor(
    private readonly document: Document,
    private readonly report: Report,
  ) {}

  /** Returns the material's index in the file. */
  write(material: Material): number {
    if (!this.materials.has(material)) {
      this.create(material);
      this.materials.set(material, this.materials.size);
    }
    return this.materials.get(material) ?? 0;
  }

  private create(material: Material): void {
    const [r, g, b, a] = material.color.map(clampToUnit);
    this.document
      .createMaterial(material.name)
      .setBaseColorFactor([r, g, b, a])
      .setMetallicFactor(0)
      .setBaseColorTexture(this.texture(material.colorTexture))
      .setNormalTexture(this.texture(material.normalTexture, material.normalGreenDown))
      .setAlphaMode(ALPHA_MODES[material.alphaMode])
      .setAlphaCutoff(Math.max(0, material.alphaCutoff ?? 0.5))
      .setDoubleSided(material.doubleSided);
  }

  private texture(texture: Texture | undefined, flipGreen = false): GltfTexture | null {
    if (!texture) return null;
    const known = flipGreen ? this.images.flipped : this.images.asIs;
    if (!known.has(texture.bytes)) known.set(texture.bytes, this.embed(texture, flipGreen));
    return known.get(texture.bytes) ?? null;
  }

  private embed(texture: Texture, flipGreen: boolean): GltfTexture | null {
    const create = (type: string, bytes: Uint8Array): GltfTexture =>
      this.document.createTexture(texture.name).setMimeType(type).setImage(bytes);
    const type = detectImageType(texture.bytes) ?? '';
    const extension = IMAGE_EXTENSIONS.get(type);
    if (!flipGreen && (extension || type === 'image/png' || type === 'image/jpeg')) {
      if (extension) this.document.createExtension<Extension>(extension).setRequired(true);
      return create(type, texture.bytes);
    }
    try {
      const image = decodeImage(texture, this.report.options.limits);
      if (flipGreen) for (let i = 1; i < image.data.length; i += 4) image.data[i] = 255 - image.data[i];
      return create('image/png', encodePng(image));
    } catch (error) {
      if (!(error instanceof OsseinError)) throw error;
      this.report.warn('texture-dropped', `"${texture.name}" is left out: ${error.reason}`);
      return null;
    }
  }
}
