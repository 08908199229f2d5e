import type { Material, Texture } from '@ossein/core';
import { detectImageType } from '@ossein/image';
import { describeForeignFile } from '@ossein/text';
import type { Source } from '../file/open';
import type { Gltf, TextureInfo } from '../file/schema';
import { readSampler } from '../sampler';

type MaterialJson = Gltf['materials'][number];

/** What glTF draws where a primitive names no material. */
const DEFAULT_MATERIAL: MaterialJson = {
  name: '',
  doubleSided: false,
  alphaMode: undefined,
  alphaCutoff: undefined,
  emissiveFactor: undefined,
  emissiveTexture: undefined,
  occlusionTexture: undefined,
};

type TextureSlot = keyof Material & `${string}Texture`;

/** The textures that a material names, in the order in which they get to choose the mesh's one set of UVs. */
function texturesOf(material: MaterialJson): [slot: TextureSlot, info: TextureInfo][] {
  const { pbrMetallicRoughness: base, extensions } = material;
  const slots = [
    [
      'colorTexture',
      extensions?.KHR_materials_pbrSpecularGlossiness?.diffuseTexture ?? base?.baseColorTexture,
    ],
    ['normalTexture', material.normalTexture],
    ['emissiveTexture', material.emissiveTexture],
    ['metalRoughnessTexture', base?.metallicRoughnessTexture],
    ['occlusionTexture', material.occlusionTexture],
  ] as const;
  return slots.flatMap(([slot, info]) => (info?.index === undefined ? [] : [[slot, info]]));
}

/** The texture whose coordinates become a mesh's one set of UVs. */
export function mappingOf({ materials }: Gltf, material: number | undefined): TextureInfo | undefined {
  return material === undefined ? undefined : texturesOf(materials[material])[0]?.[1];
}

export function uvSetOf(mapping: TextureInfo | undefined): string {
  return `TEXCOORD_${mapping?.extensions?.KHR_texture_transform?.texCoord ?? mapping?.texCoord ?? 0}`;
}

function haveSameUvs(a: TextureInfo, b: TextureInfo): boolean {
  const [first, second] = [a, b].map((info) => {
    const { offset = [0, 0], rotation = 0, scale = [1, 1] } = info.extensions?.KHR_texture_transform ?? {};
    return [uvSetOf(info), offset, rotation, scale].join();
  });
  return first === second;
}

/** Reads each material and image once, when a mesh first asks for it. */
export class MaterialReader {
  private readonly materials = new Map<number | undefined, Material>();
  private readonly images = new Map<number, Texture | undefined>();
  /** Counted against the limit, since many images may lie in one buffer view and each gets a copy. */
  private imageBytes = 0;

  constructor(private readonly source: Source) {}

  async read(index: number | undefined): Promise<Material> {
    const material = this.materials.get(index) ?? (await this.convert(index));
    this.materials.set(index, material);
    return material;
  }

  private async convert(index: number | undefined): Promise<Material> {
    const { gltf, report } = this.source;
    const material = gltf.materials[index ?? -1] ?? DEFAULT_MATERIAL;
    const { name, alphaMode, alphaCutoff, doubleSided, pbrMetallicRoughness: base, extensions } = material;
    const textures: Partial<Record<TextureSlot, Texture>> = {};
    const wanted = texturesOf(material);
    let emits = material.emissiveFactor?.some(Boolean);
    for (const [slot, info] of wanted) {
      if (!haveSameUvs(info, wanted[0][1])) {
        // With the wrong UVs a normal map still gives a surface its grain, but the others would paint blotches.
        const fate = slot === 'normalTexture' ? "gets the colour texture's" : 'is left out';
        report.warn('uv-sets', `materials[${index}]: ${slot} has UVs of its own, and ${fate}`);
        if (slot === 'emissiveTexture') emits = false;
        if (slot !== 'normalTexture') continue;
      }
      const texture = await this.texture(info);
      if (texture) textures[slot] = texture;
    }

    const older = extensions?.KHR_materials_pbrSpecularGlossiness;
    const [r, g, b, a] = older?.diffuseFactor ?? base?.baseColorFactor ?? [1, 1, 1, 1];
    const strength = extensions?.KHR_materials_emissive_strength?.emissiveStrength ?? 1;
    const [red, green, blue] = material.emissiveFactor?.map((part) => part * strength) ?? [];
    const [normalScale = 1, occlusionStrength = 1] = [
      material.normalTexture?.scale,
      material.occlusionTexture?.strength,
    ];
    return {
      name,
      color: [r, g, b, a],
      ...textures,
      metalness: base?.metallicFactor ?? (older ? 0 : 1),
      roughness: base?.roughnessFactor ?? (older ? 1 - (older.glossinessFactor ?? 1) : 1),
      ...(emits && { emissive: [red, green, blue] }),
      ...(normalScale !== 1 && { normalScale }),
      ...(occlusionStrength !== 1 && { occlusionStrength }),
      ...(extensions?.KHR_materials_unlit && { unlit: true }),
      alphaMode: alphaMode === 'MASK' ? 'mask' : alphaMode === 'BLEND' ? 'blend' : 'opaque',
      ...(alphaMode === 'MASK' && alphaCutoff !== undefined && { alphaCutoff }),
      doubleSided,
    };
  }

  private async texture({ index = 0 }: TextureInfo): Promise<Texture | undefined> {
    const { textures, samplers } = this.source.gltf;
    const { source, sampler: samplerIndex = -1, extensions = {} } = textures[index];
    // WebP, AVIF and KTX2 images are named by an extension.
    const imageIndex =
      source ?? Object.values(extensions).find((other) => other.source !== undefined)?.source;
    if (imageIndex === undefined) return undefined;
    if (!this.images.has(imageIndex)) this.images.set(imageIndex, await this.image(imageIndex));
    const image = this.images.get(imageIndex);
    const sampler = readSampler(samplers[samplerIndex]);
    return image && sampler ? { ...image, sampler } : image;
  }

  private async image(index: number): Promise<Texture | undefined> {
    const { resources, report } = this.source;
    const file = await resources.image(index);
    if (!file) return undefined;
    const mimeType = detectImageType(file.bytes, file.name);
    if (!mimeType) {
      const kind = describeForeignFile(file.bytes) ?? 'not an image';
      report.warn('invalid-texture', `images[${index}] is ${kind}, and is left out`);
      return undefined;
    }
    this.imageBytes += file.bytes.length;
    report.checkDecoded('unzippedBytes', this.imageBytes, 'its images');
    // A copy, or a model sent to a worker would take the whole file along.
    return { name: file.name, mimeType, bytes: new Uint8Array(file.bytes) };
  }
}
