import { type Material, OsseinError, type Report, type Texture } from '@ossein/core';
import { decodeImage, detectImageType, encodePng } from '@ossein/image';
import type { Draft } from '../draft/draft';
import { declareExtension } from '../file/json';
import { writeSampler } from '../sampler';
import { clampToUnit } from '../values';

/** The kinds of image that glTF takes only by an extension. */
const IMAGE_EXTENSIONS = /* @__PURE__ */ new Map([
  ['image/webp', 'EXT_texture_webp'],
  ['image/avif', 'EXT_texture_avif'],
  ['image/ktx2', 'KHR_texture_basisu'],
]);

const ALPHA_MODES = { opaque: undefined, mask: 'MASK', blend: 'BLEND' } as const;

export function hasTexture(material: Material): boolean {
  const { colorTexture, normalTexture, metalRoughnessTexture, emissiveTexture, occlusionTexture } = material;
  return !!(colorTexture || normalTexture || metalRoughnessTexture || emissiveTexture || occlusionTexture);
}

/** An image as it is if glTF takes its kind, and else as PNG; undefined, with a warning, if it cannot be decoded. */
export function toGltfImage(texture: Texture, report: Report, flipGreen = false): Texture | undefined {
  const mimeType = detectImageType(texture.bytes) ?? '';
  if (!flipGreen && (IMAGE_EXTENSIONS.has(mimeType) || mimeType === 'image/png' || mimeType === 'image/jpeg'))
    return { ...texture, mimeType };
  try {
    const image = decodeImage(texture, report.options.limits);
    if (flipGreen) for (let i = 1; i < image.data.length; i += 4) image.data[i] = 255 - image.data[i];
    return { ...texture, mimeType: 'image/png', bytes: encodePng(image) };
  } catch (error) {
    if (!(error instanceof OsseinError)) throw error;
    report.warn('texture-dropped', `"${texture.name}" is left out: ${error.reason}`);
    return undefined;
  }
}

/** Writes each material, texture and image once, however many meshes use it. */
export class MaterialWriter {
  private readonly materials = new Map<Material, number>();
  /** Indices by the entries' JSON. */
  private readonly entries = { samplers: new Map<string, number>(), textures: new Map<string, number>() };
  private readonly images = {
    asIs: new Map<Uint8Array, number | undefined>(),
    flipped: new Map<Uint8Array, number | undefined>(),
  };

  constructor(private readonly draft: Draft) {}

  /** Returns the material's index in the file. */
  write(material: Material): number {
    const { json } = this.draft;
    json.materials ??= [];
    const index = this.materials.get(material) ?? json.materials.push(this.describe(material)) - 1;
    this.materials.set(material, index);
    return index;
  }

  private describe(material: Material): Record<string, unknown> {
    const {
      name,
      color,
      metalness = 0,
      roughness = 1,
      emissive = [0, 0, 0],
      alphaMode,
      alphaCutoff,
    } = material;
    const { normalTexture, normalScale, occlusionTexture, occlusionStrength } = material;
    // glTF's own factor stops at 1.
    const emissiveStrength = Math.max(1, ...emissive);
    const extensions = {
      ...(emissiveStrength > 1 &&
        !material.unlit && { KHR_materials_emissive_strength: { emissiveStrength } }),
      ...(material.unlit && { KHR_materials_unlit: {} }),
    };
    for (const extension of Object.keys(extensions)) declareExtension(this.draft.json, extension);
    return {
      name: name || undefined,
      pbrMetallicRoughness: {
        baseColorFactor: color.map(clampToUnit),
        baseColorTexture: this.textureInfo(material.colorTexture),
        metallicFactor: clampToUnit(metalness),
        roughnessFactor: clampToUnit(roughness),
        metallicRoughnessTexture: this.textureInfo(material.metalRoughnessTexture),
      },
      normalTexture: this.textureInfo(normalTexture, { scale: normalScale }, material.normalGreenDown),
      occlusionTexture: this.textureInfo(occlusionTexture, {
        strength: occlusionStrength && clampToUnit(occlusionStrength),
      }),
      emissiveFactor: emissive.some(Boolean)
        ? emissive.map((part) => clampToUnit(part / emissiveStrength))
        : undefined,
      emissiveTexture: this.textureInfo(material.emissiveTexture),
      alphaMode: ALPHA_MODES[alphaMode],
      alphaCutoff: alphaMode === 'mask' && alphaCutoff !== undefined ? Math.max(0, alphaCutoff) : undefined,
      doubleSided: material.doubleSided || undefined,
      extensions: Object.keys(extensions).length > 0 ? extensions : undefined,
    };
  }

  private textureInfo(texture: Texture | undefined, fields?: object, flipGreen = false): object | undefined {
    if (!texture) return undefined;
    const { json } = this.draft;
    const known = flipGreen ? this.images.flipped : this.images.asIs;
    if (!known.has(texture.bytes)) known.set(texture.bytes, this.embed(texture, flipGreen));
    const source = known.get(texture.bytes);
    if (source === undefined) return undefined;
    const extension = IMAGE_EXTENSIONS.get(json.images?.[source].mimeType ?? '');
    if (extension) declareExtension(json, extension, true);
    const sampler = this.addOnce('samplers', writeSampler(texture.sampler ?? {}));
    const image = extension ? { extensions: { [extension]: { source } } } : { source };
    return { index: this.addOnce('textures', { sampler, ...image }), ...fields };
  }

  private addOnce(list: 'samplers' | 'textures', entry: object): number {
    const { json } = this.draft;
    const key = JSON.stringify(entry);
    json[list] ??= [];
    const index = this.entries[list].get(key) ?? json[list].push(entry) - 1;
    this.entries[list].set(key, index);
    return index;
  }

  private embed(texture: Texture, flipGreen: boolean): number | undefined {
    const { json, report } = this.draft;
    const image = toGltfImage(texture, report, flipGreen);
    if (!image) return undefined;
    const { name, mimeType, bytes } = image;
    json.images ??= [];
    return json.images.push({ name: name || undefined, mimeType, bufferView: this.draft.addView(bytes) }) - 1;
  }
}
