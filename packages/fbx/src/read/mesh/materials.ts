import { createMaterial, type Material } from '@ossein/core';
import { baseName } from '@ossein/text';
import { type ExternalTexture, type TextureSlot, withTexture } from '../external-textures';
import { remembering } from '../remembering';
import type { FbxObject } from '../scene/objects';
import type { Scene } from '../scene/open';
import { type ImageUse, TextureReader } from './textures';

/** Which UVs a material's textures use, and how they are moved: uv · scale + offset. */
export interface UvLayout {
  readonly set: string;
  readonly offset: readonly number[];
  readonly scale: readonly number[];
}

export interface ReadMaterial {
  readonly material: Material;
  readonly layout: UvLayout;
  /** Whether it names a colour texture, be that embedded or not. */
  readonly isTextured: boolean;
}

// Properties go by the last part of their name, so that `Maya|baseColor` and `3dsMax|Parameters|base_color` are
// found beside FBX's own. Where a material has several, the first listed here wins.
const TEXTURE_PROPERTIES: Readonly<Record<TextureSlot, readonly string[]>> = {
  colorTexture: ['baseColor', 'base_color_map', 'TEX_color_map', 'DiffuseColor', 'color', 'texmap_diffuse'],
  normalTexture: ['NormalMap', 'normalCamera', 'norm_map', 'TEX_normal_map', 'bump_map', 'Bump'],
  emissiveTexture: ['emissionColor', 'emit_color_map', 'TEX_emissive_map', 'EmissiveColor', 'EmissiveFactor'],
  occlusionTexture: ['ao_map', 'TEX_ao_map'],
};
const OPACITY_TEXTURES = ['TransparentColor', 'TransparencyFactor', 'opacity', 'opacity_map', 'cutout_map'];
/** These may hold heights rather than normals, which only the image's name can tell. */
const BUMP_PROPERTIES = new Set(['Bump', 'bump_map']);
const NORMAL_MAP_NAME = /norm|nrm|[_-]nm?\./i;

const DARKEST_STAND_IN = 0.05;
const PLAIN_LAYOUT: UvLayout = { set: '', offset: [0, 0], scale: [1, 1] };

/** Reads each material once. */
export class MaterialReader {
  readonly externalTextures: ExternalTexture[] = [];
  /** The images that materials use in ways that a `Material` cannot hold. */
  readonly unusedImages = new Set<string>();
  private readonly textures: TextureReader;
  private readonly known = remembering((object: FbxObject | undefined) =>
    remembering((texture: FbxObject | undefined) => this.convert(object, texture)),
  );

  constructor(scene: Scene) {
    this.textures = new TextureReader(scene);
  }

  /** @param meshTexture before version 7000, the colour texture belongs to the polygons rather than the material */
  read(object: FbxObject | undefined, meshTexture?: FbxObject): ReadMaterial {
    return this.known(object)(meshTexture);
  }

  private convert(object: FbxObject | undefined, meshTexture: FbxObject | undefined): ReadMaterial {
    const images = new Map<string, ImageUse>();
    const links = [
      ...(object?.sources ?? []),
      ...(meshTexture ? [{ object: meshTexture, property: 'DiffuseColor' }] : []),
    ];
    for (const { object: texture, property } of links) {
      const image = this.textures.find(texture);
      if (image && !images.has(lastPart(property))) images.set(lastPart(property), image);
    }
    const slots = Object.entries(TEXTURE_PROPERTIES).flatMap(([slot, properties]) => {
      const image = properties
        .map((property) => {
          const found = images.get(property);
          return BUMP_PROPERTIES.has(property) && !NORMAL_MAP_NAME.test(baseName(found?.path ?? ''))
            ? undefined
            : found;
        })
        .find(Boolean);
      return image ? [[slot as TextureSlot, image] as const] : [];
    });
    const isTextured = slots[0]?.[0] === 'colorTexture';

    let material = object ? readFactors(object) : createMaterial('');
    // The colour under a texture is never seen, so it is often left black. It shows if the image is not found.
    if (isTextured && Math.max(...material.color.slice(0, 3)) < DARKEST_STAND_IN) {
      const [r, g, b] = createMaterial('').color;
      material = { ...material, color: [r, g, b, material.color[3]] };
    }
    if (isTextured && OPACITY_TEXTURES.some((property) => images.has(property)))
      material = { ...material, alphaMode: 'mask', doubleSided: true };
    for (const [slot, { embedded }] of slots) if (embedded) material = withTexture(material, slot, embedded);
    for (const [slot, { embedded, path, sampler }] of slots)
      if (!embedded && path)
        this.externalTextures.push({ material, slot, path, ...(sampler && { sampler }) });
    for (const { path } of images.values())
      if (!slots.some(([, used]) => used.path === path)) this.unusedImages.add(baseName(path));

    const placed = slots[0]?.[1].object;
    const layout = placed && {
      set: placed.text('UVSet'),
      offset: placed.vector('Translation', 0),
      scale: placed.vector('Scaling', 1).map((scale) => scale || 1),
    };
    return { material, layout: layout ?? PLAIN_LAYOUT, isTextured };
  }
}

function lastPart(property: string): string {
  return property.slice(property.lastIndexOf('|') + 1);
}

function toUnit(value: number): number {
  return Math.min(1, Math.max(0, value));
}

/** All of a material but its textures. */
function readFactors(object: FbxObject): Material {
  const fullNames = new Map([...object.properties.keys()].map((name) => [lastPart(name), name]));
  const named = (...names: string[]): string | undefined =>
    names.map((name) => fullNames.get(name)).find(Boolean);
  const number = (...names: string[]): number | undefined => object.number(named(...names) ?? '');
  const scaled = (color: string, factor: string, fallback: number): number[] =>
    object
      .vector(color, fallback)
      .map((part) => Math.max(0, part * Math.min(1e6, object.number(factor) ?? 1)));

  const physical = named('baseColor', 'base_color', 'basecolor');
  const diffuse = physical
    ? object.vector(physical, 1)
    : scaled(
        named('DiffuseColor', 'Diffuse') ?? 'DiffuseColor',
        named('DiffuseColor') ? 'DiffuseFactor' : '',
        0.8,
      );
  const [r, g, b] = diffuse.map(toUnit);
  const [red, green, blue] = scaled('EmissiveColor', 'EmissiveFactor', 0);
  // Exporters that mean no transparency at all also write an opacity of zero, and nobody ships what cannot be seen.
  const opacity =
    toUnit(number('Opacity') ?? 1 - scaled('TransparentColor', 'TransparencyFactor', 0)[0]) || 1;
  const shininess = number('Shininess', 'ShininessExponent');
  const roughness =
    number('specularRoughness', 'roughness') ??
    (shininess === undefined ? undefined : 1 - Math.sqrt(Math.max(0, shininess)) / 10);
  const metalness = number('metalness', 'metallic');
  return {
    name: object.name,
    color: [r, g, b, opacity],
    ...(red + green + blue > 0 && { emissive: [red, green, blue] }),
    ...(roughness !== undefined && { roughness: toUnit(roughness) }),
    ...(metalness !== undefined && { metalness: toUnit(metalness) }),
    alphaMode: opacity < 1 ? 'blend' : 'opaque',
    doubleSided: false,
  };
}
