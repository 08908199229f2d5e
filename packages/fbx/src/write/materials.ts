import { claimName, type Material, OsseinError, type Report, type Texture } from '@ossein/core';
import { decodeImage, detectImageType, encodePng } from '@ossein/image';
import { printable } from '@ossein/text';
import { type Document, field, type Id, int, properties, property } from './records';

/** The kinds of image that every importer takes. Others become PNG if they can be decoded. */
const PORTABLE = new Set(['image/png', 'image/jpeg']);

/** An embedded image. */
interface Video {
  readonly id: Id;
  readonly fileName: string;
}

/** Writes each material and image once, however many meshes use it. */
export class MaterialWriter {
  private readonly materials = new Map<Material, Id>();
  private readonly videos = { asIs: new Map<Uint8Array, Video>(), flipped: new Map<Uint8Array, Video>() };
  /** Importers tell materials apart by name, and unpack images to files. */
  private readonly takenNames = { materials: new Map<string, number>(), files: new Map<string, number>() };

  constructor(
    private readonly document: Document,
    private readonly report: Report,
  ) {}

  write(material: Material): Id {
    const id = this.materials.get(material) ?? this.add(material);
    this.materials.set(material, id);
    return id;
  }

  private add(material: Material): Id {
    const {
      color,
      emissive = [0, 0, 0],
      roughness = 1,
      colorTexture,
      normalTexture,
      emissiveTexture,
    } = material;
    const name = claimName(printable(material.name) || 'material', this.takenNames.materials);
    const opacity = material.alphaMode === 'opaque' ? 1 : color[3];
    const id = this.document.add(['Material', 'Material', ''], name, [
      field('Version', int(102)),
      field('ShadingModel', 'phong'),
      field('MultiLayer', int(0)),
      properties([
        property.vector('DiffuseColor', 'Color', color.slice(0, 3)),
        property.number('DiffuseFactor', 1),
        property.vector('AmbientColor', 'Color', [0, 0, 0]),
        property.vector('EmissiveColor', 'Color', emissive),
        property.number('EmissiveFactor', 1),
        property.vector('SpecularColor', 'Color', [0.2, 0.2, 0.2]),
        property.number('SpecularFactor', 1 - roughness),
        ...['Shininess', 'ShininessExponent'].map((spelling) =>
          property.number(spelling, (10 * (1 - roughness)) ** 2),
        ),
        property.number('ReflectionFactor', 0),
        property.vector('TransparentColor', 'Color', opacity < 1 ? [1, 1, 1] : [0, 0, 0]),
        property.number('TransparencyFactor', 1 - opacity),
        property.double('Opacity', opacity),
      ]),
    ]);

    if (colorTexture && color.slice(0, 3).some((part) => part < 0.99))
      this.report.warn(
        'material-simplified',
        `in FBX the texture of "${name}" replaces its colour, and is not tinted by it`,
      );
    const colorSlots =
      material.alphaMode === 'opaque' ? ['DiffuseColor'] : ['DiffuseColor', 'TransparentColor'];
    this.attach(colorTexture, id, colorSlots);
    this.attach(normalTexture, id, ['NormalMap'], material.normalGreenDown);
    if (emissive.some(Boolean)) this.attach(emissiveTexture, id, ['EmissiveColor']);
    return id;
  }

  private attach(
    texture: Texture | undefined,
    material: Id,
    slots: readonly string[],
    flipGreen = false,
  ): void {
    const video = texture && this.embed(texture, flipGreen);
    if (!texture || !video) return;
    const { wrapU, wrapV } = texture.sampler ?? {};
    for (const slot of slots) {
      const id = this.document.add(['Texture', 'Texture', ''], video.fileName, [
        field('Type', 'TextureVideoClip'),
        field('Version', int(202)),
        properties([
          property.text('UVSet', 'UVMap'),
          property.flag('UseMaterial'),
          property.choice('WrapModeU', Number(wrapU === 'clamp')),
          property.choice('WrapModeV', Number(wrapV === 'clamp')),
        ]),
        field('FileName', video.fileName),
        field('RelativeFilename', video.fileName),
      ]);
      this.document.connect(video.id, id);
      this.document.connect(id, material, slot);
    }
  }

  private embed(texture: Texture, flipGreen: boolean): Video | undefined {
    const known = this.videos[flipGreen ? 'flipped' : 'asIs'];
    if (known.has(texture.bytes)) return known.get(texture.bytes);
    const image = this.makePortable(texture, flipGreen);
    if (!image) return undefined;
    const stem = image.name.replace(/\.\w{2,4}$/, '').replace(/[^\p{L}\p{N}_-]+/gu, '_') || 'image';
    const suffix = claimName(stem.toLowerCase(), this.takenNames.files).slice(stem.toLowerCase().length);
    const fileName = `${stem}${suffix}.${/\w+$/.exec(image.mimeType)?.[0].replace('jpeg', 'jpg')}`;
    const id = this.document.add(['Video', 'Video', 'Clip'], fileName, [
      field('Type', 'Clip'),
      properties([property.text('Path', fileName)]),
      field('UseMipMap', int(0)),
      field('Filename', fileName),
      field('RelativeFilename', fileName),
      field('Content', image.bytes),
    ]);
    known.set(texture.bytes, { id, fileName });
    return { id, fileName };
  }

  /** What cannot be decoded is embedded as it is, for the importers that know its kind, unless it must be changed. */
  private makePortable(texture: Texture, flipGreen: boolean): Texture | undefined {
    const mimeType = detectImageType(texture.bytes);
    if (mimeType && PORTABLE.has(mimeType) && !flipGreen) return { ...texture, mimeType };
    try {
      const image = decodeImage(texture, this.report.options.limits);
      if (flipGreen) for (let i = 1; i < image.data.length; i += 4) image.data[i] = 255 - image.data[i];
      return { ...texture, mimeType: 'image/png', bytes: encodePng(image) };
    } catch (error) {
      if (!(error instanceof OsseinError)) throw error;
      if (mimeType && !flipGreen) return { ...texture, mimeType };
      this.report.warn('texture-dropped', `"${texture.name}" is left out: ${error.reason}`);
      return undefined;
    }
  }
}
