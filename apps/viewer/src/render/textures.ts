import type { Sampler, Texture } from '@ossein/core';
import { decodeImage } from '@ossein/image';
import { attempt } from '../state/notices';
import { Cache } from './cache';
import { bindTexture, type GL, UNITS } from './program';

export type MapRole = Exclude<keyof typeof UNITS, 'shadowMap' | 'heatMap'>;

/** Sets the bound texture's filters and wrapping. */
function applySampler(gl: GL, sampler: Sampler = {}): void {
  const {
    wrapU = 'repeat',
    wrapV = 'repeat',
    magFilter = 'linear',
    minFilter = 'linear',
    mipFilter = 'linear',
  } = sampler;
  const wraps = { repeat: gl.REPEAT, clamp: gl.CLAMP_TO_EDGE, mirror: gl.MIRRORED_REPEAT };
  const filters = {
    nearest: { none: gl.NEAREST, nearest: gl.NEAREST_MIPMAP_NEAREST, linear: gl.NEAREST_MIPMAP_LINEAR },
    linear: { none: gl.LINEAR, nearest: gl.LINEAR_MIPMAP_NEAREST, linear: gl.LINEAR_MIPMAP_LINEAR },
  };
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wraps[wrapU]);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wraps[wrapV]);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filters[magFilter].none);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filters[minFilter][mipFilter]);
}

async function decode(texture: Texture, largest: number): Promise<ImageBitmap> {
  const options = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' } as const;
  const bitmap = await createImageBitmap(new Blob([texture.bytes.slice()]), options).catch(() => {
    // Browsers do not read TGA.
    const { data, width, height } = decodeImage(texture);
    return createImageBitmap(new ImageData(new Uint8ClampedArray(data), width, height), options);
  });
  if (Math.max(bitmap.width, bitmap.height) <= largest) return bitmap;
  const [resizeWidth, resizeHeight] = [bitmap.width, bitmap.height].map((side) => Math.min(side, largest));
  return createImageBitmap(bitmap, { ...options, resizeWidth, resizeHeight });
}

class GpuTexture {
  /** Absent until the image is decoded, and for good if it cannot be. */
  handle?: WebGLTexture;
  #disposed = false;

  constructor(readonly gl: GL) {}

  async load(texture: Texture, role: MapRole): Promise<void> {
    const { gl } = this;
    const bitmap = await decode(texture, gl.getParameter(gl.MAX_TEXTURE_SIZE) ?? Infinity);
    if (!this.#disposed && !gl.isContextLost()) {
      this.handle = gl.createTexture();
      bindTexture(gl, UNITS[role], this.handle);
      const format = role === 'colorMap' || role === 'emissiveMap' ? gl.SRGB8_ALPHA8 : gl.RGBA8;
      gl.texImage2D(gl.TEXTURE_2D, 0, format, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
      applySampler(gl, texture.sampler);
      gl.generateMipmap(gl.TEXTURE_2D);
    }
    bitmap.close();
  }

  dispose(): void {
    this.#disposed = true;
    this.gl.deleteTexture(this.handle ?? null);
  }
}

const decoding = new Set<Promise<void>>();

/** Resolves once every texture that has been asked for is on the GPU, or has failed. */
export async function texturesLoaded(): Promise<void> {
  await Promise.all(decoding);
}

export type Textures = Cache<MapRole, Cache<Texture, GpuTexture>>;

/** Textures that are decoded in the background, with a call to `onLoad` after each. */
export function createTextures(gl: GL, onLoad: () => void): Textures {
  return new Cache(
    (role) =>
      new Cache((texture) => {
        const uploaded = new GpuTexture(gl);
        const loading = attempt(() => uploaded.load(texture, role).then(onLoad), texture.name);
        decoding.add(loading);
        loading.then(() => decoding.delete(loading));
        return uploaded;
      }),
  );
}
