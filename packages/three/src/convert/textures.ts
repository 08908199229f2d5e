import type { Texture as ImageFile, Sampler, Warning } from '@ossein/core';
import {
  ClampToEdgeWrapping,
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  LinearMipmapNearestFilter,
  MirroredRepeatWrapping,
  NearestFilter,
  NearestMipmapLinearFilter,
  NearestMipmapNearestFilter,
  RepeatWrapping,
  SRGBColorSpace,
  Texture,
} from 'three';

const WRAPS = { repeat: RepeatWrapping, clamp: ClampToEdgeWrapping, mirror: MirroredRepeatWrapping };

/** By the filter within a mip level, and then between levels. */
const FILTERS = {
  nearest: { none: NearestFilter, nearest: NearestMipmapNearestFilter, linear: NearestMipmapLinearFilter },
  linear: { none: LinearFilter, nearest: LinearMipmapNearestFilter, linear: LinearMipmapLinearFilter },
};

/** Decodes each image once, and makes one texture for each way in which it is read. */
export class TextureCache {
  readonly #images = new Map<Uint8Array, { decoded: Promise<Texture | null>; uses: Map<string, Texture> }>();

  constructor(private readonly warnings: Warning[]) {}

  /** Null if there is no image, or it cannot be decoded. */
  async get(image: ImageFile | undefined, content: 'color' | 'data'): Promise<Texture | null> {
    if (!image) return null;
    const entry = this.#images.get(image.bytes) ?? { decoded: this.#decode(image), uses: new Map() };
    this.#images.set(image.bytes, entry);
    const decoded = await entry.decoded;
    if (!decoded) return null;
    const use = JSON.stringify([content, image.sampler]);
    if (!entry.uses.has(use)) {
      const texture = applySampler(decoded.clone(), image.sampler);
      if (content === 'color') texture.colorSpace = SRGBColorSpace;
      entry.uses.set(use, texture);
    }
    return entry.uses.get(use);
  }

  async #decode(image: ImageFile): Promise<Texture | null> {
    try {
      return Object.assign(await decodeTexture(image), { name: image.name, flipY: false });
    } catch (error) {
      this.warnings.push({ code: 'bad-texture', file: image.name, message: `left out: ${error}` });
      return null;
    }
  }
}

async function decodeTexture(image: ImageFile): Promise<Texture> {
  if (image.mimeType === 'image/x-tga' || typeof createImageBitmap !== 'function') {
    const { data, width, height } = (await import('@ossein/image')).decodeImage(image);
    return new DataTexture(data, width, height);
  }
  const blob = new Blob([image.bytes.slice()], { type: image.mimeType });
  return new Texture(
    await createImageBitmap(blob, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }),
  );
}

function applySampler(texture: Texture, sampler: Sampler = {}): Texture {
  const { wrapU = 'repeat', wrapV = 'repeat' } = sampler;
  const { magFilter = 'linear', minFilter = 'linear', mipFilter = 'linear' } = sampler;
  texture.wrapS = WRAPS[wrapU];
  texture.wrapT = WRAPS[wrapV];
  texture.magFilter = FILTERS[magFilter].none;
  texture.minFilter = FILTERS[minFilter][mipFilter];
  texture.generateMipmaps = mipFilter !== 'none';
  texture.needsUpdate = true;
  return texture;
}
