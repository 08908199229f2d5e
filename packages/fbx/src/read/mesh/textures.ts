import type { Sampler, Texture } from '@ossein/core';
import { detectImageType } from '@ossein/image';
import { baseName } from '@ossein/text';
import { remembering } from '../remembering';
import type { FbxObject } from '../scene/objects';
import type { Scene } from '../scene/open';
import { asText, child, type FbxRecord, textOf } from '../tree/record';

/** An image that a material names. */
export interface ImageUse {
  /** The `Texture` object, which has the image's placement. */
  readonly object: FbxObject;
  /** With forward slashes; relative if the file has such a path. */
  readonly path: string;
  readonly sampler?: Sampler;
  /** Absent if the image is in a file of its own. */
  readonly embedded?: Texture;
}

/** How many layered textures and shader nodes are looked through to find an image. */
const DEEPEST_TEXTURE = 4;
const CLAMP = 1;

/** Finds the image behind a texture, and decodes each embedded one once. */
export class TextureReader {
  /** By path and by base name. Of several videos that name one file, only one may carry it. */
  private readonly carriers = new Map<string, FbxObject>();
  private readonly contentOf = remembering((video: FbxObject) => this.readContent(video));
  private readonly findAtDepth = Array.from({ length: DEEPEST_TEXTURE }, (_, depth) =>
    remembering((texture: FbxObject) => this.search(texture, depth)),
  );

  constructor(private readonly scene: Scene) {
    for (const video of scene.objects.all.filter((object) => object.type === 'Video' && hasContent(object))) {
      const path = pathOf(video.record);
      this.carriers.set(path, video);
      if (!this.carriers.has(baseName(path))) this.carriers.set(baseName(path), video);
    }
  }

  /** The image of a texture; of a layered one, that of its lowest layer. */
  find(texture: FbxObject): ImageUse | undefined {
    return this.findAtDepth[0](texture);
  }

  private search(object: FbxObject, depth: number): ImageUse | undefined {
    if (object.type !== 'Texture' && object.type !== 'LayeredTexture') return undefined;
    const [video] = object.sourcesOf('Video');
    const path = pathOf(object.record) || (video ? pathOf(video.record) : '');
    const carrier =
      video && hasContent(video)
        ? video
        : path && (this.carriers.get(path) ?? this.carriers.get(baseName(path)));
    if (!path && !carrier) {
      for (const source of object.sources) {
        const found = this.findAtDepth[depth + 1]?.(source.object);
        if (found) return found;
      }
      return undefined;
    }

    const [clampsU, clampsV] = ['WrapModeU', 'WrapModeV'].map((mode) => object.number(mode) === CLAMP);
    const sampler: Sampler | undefined =
      clampsU || clampsV
        ? { wrapU: clampsU ? 'clamp' : 'repeat', wrapV: clampsV ? 'clamp' : 'repeat' }
        : undefined;
    const content = carrier ? this.contentOf(carrier) : undefined;
    return { object, path, sampler, embedded: content && sampler ? { ...content, sampler } : content };
  }

  private readContent({ record, name: videoName }: FbxObject): Texture | undefined {
    const name = baseName(pathOf(record)) || videoName;
    const parts = child(record, 'Content')?.values ?? [];
    const raw = parts.filter((part) => part instanceof Uint8Array);
    const bytes = raw.length > 0 ? concatenate(raw) : decodeBase64(parts.map(asText));
    const mimeType = detectImageType(bytes, name);
    if (mimeType) return { name, mimeType, bytes };
    this.scene.report.warn(
      'invalid-texture',
      `the embedded "${name}" is of no known kind of image, and is left out`,
    );
    return undefined;
  }
}

function hasContent({ record }: FbxObject): boolean {
  const values = child(record, 'Content')?.values ?? [];
  return values.some((part) => (typeof part === 'string' || part instanceof Uint8Array) && part.length > 0);
}

function pathOf(record: FbxRecord): string {
  const paths = ['RelativeFilename', 'FileName', 'Filename'].map((name) => textOf(record, name));
  return (paths.find(baseName) ?? '').replaceAll('\\', '/');
}

/** Always a copy, or a model sent to a worker would take the whole file along. */
function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Empty if the text is not base64. Each part may be padded by itself, or they may be cut anywhere. */
function decodeBase64(parts: readonly string[]): Uint8Array {
  try {
    const text = parts.join('').split(/=+/).map(atob).join('');
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
  } catch {
    return new Uint8Array();
  }
}
