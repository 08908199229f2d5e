import type { Report } from '@ossein/core';
import { OsseinError } from '@ossein/core';
import { baseName, describeForeignFile } from '@ossein/text';
import { fromBase64 } from './container';
import type { ByteRange } from './json';
import type { Gltf } from './schema';

/**
 * Gives the bytes of a file that a glTF refers to, or undefined if there is none. The URI comes with its
 * percent escapes decoded and is otherwise as written, so it may be a URL or lead out of the model's folder.
 */
export type Resolve = (uri: string) => Promise<Uint8Array | undefined>;

/** The bytes behind a document's buffers and images. */
export class Resources {
  /** Undefined where a buffer only stands in for compressed data. */
  readonly buffers: (Uint8Array | undefined)[] = [];
  private readonly counted = new Set<Uint8Array>();
  private readonly loaded = new Map<string, Promise<Uint8Array | undefined>>();

  constructor(
    private readonly gltf: Gltf,
    private readonly report: Report,
    private readonly resolve?: Resolve,
  ) {}

  /** Fills `buffers`. Call it before `slice` or `image`. */
  async loadBuffers(binary: Uint8Array | undefined): Promise<void> {
    this.count(binary);
    const used = new Set(this.gltf.bufferViews.map((view) => (meshoptOf(view) ?? view).buffer));
    for (const [index, { uri, byteLength }] of this.gltf.buffers.entries()) {
      const bytes = uri === undefined ? (index === 0 ? binary : undefined) : await this.load(uri);
      this.buffers.push(bytes);
      const foreign =
        uri && bytes && bytes.length !== byteLength && used.has(index) && describeForeignFile(bytes);
      if (foreign)
        throw this.report.error(
          'wrong-format',
          `buffers[${index}] is in "${nameOf(uri)}", which is ${foreign}`,
        );
      if (bytes || !used.has(index)) continue;
      throw uri === undefined
        ? this.report.error('truncated', `buffers[${index}] has no URI, and there is no binary chunk for it`)
        : this.report.error(
            'missing-buffer',
            `buffers[${index}] is in "${nameOf(uri)}", which was not found`,
          );
    }
  }

  slice({ buffer, byteOffset, byteLength }: Required<ByteRange>, place: string): Uint8Array {
    const bytes = this.buffers[buffer] ?? new Uint8Array();
    const end = byteOffset + byteLength;
    if (end <= bytes.length) return bytes.subarray(byteOffset, end);
    throw this.report.error(
      'truncated',
      `${place} ends at byte ${end}, but buffers[${buffer}] has only ${bytes.length}`,
    );
  }

  /** An image's file, or undefined with a warning. */
  async image(index: number, report = this.report): Promise<{ name: string; bytes: Uint8Array } | undefined> {
    const { name, uri = '', bufferView } = this.gltf.images[index];
    const ownName = name || `image${index}`;
    if (bufferView !== undefined) {
      return { name: ownName, bytes: this.slice(this.gltf.bufferViews[bufferView], `images[${index}]`) };
    }
    let fault = 'was not found';
    try {
      const bytes = uri ? await this.load(uri) : undefined;
      if (bytes) return { name: DATA_URI.test(uri) ? ownName : baseName(nameOf(uri)), bytes };
    } catch (error) {
      fault = `cannot be used: ${error instanceof OsseinError ? error.reason : error}`;
    }
    report.warn('missing-texture', `images[${index}] is in "${nameOf(uri)}", which ${fault}`);
    return undefined;
  }

  private load(uri: string): Promise<Uint8Array | undefined> {
    const bytes = this.loaded.get(uri) ?? this.loadAfresh(uri).then((found) => this.count(found));
    this.loaded.set(uri, bytes);
    return bytes;
  }

  /** Several URIs may lead to one file, which counts once. */
  private count(bytes: Uint8Array | undefined): Uint8Array | undefined {
    if (bytes && !this.counted.has(bytes)) {
      this.counted.add(bytes);
      this.report.dataBytes += bytes.length;
    }
    return bytes;
  }

  private async loadAfresh(uri: string): Promise<Uint8Array | undefined> {
    if (!DATA_URI.test(uri)) {
      const bytes = await this.resolve?.(nameOf(uri));
      this.report.checkLimit('fileBytes', bytes?.length ?? 0, `"${nameOf(uri)}"`);
      return bytes;
    }
    try {
      return fromBase64(uri.slice(uri.indexOf(',') + 1));
    } catch (cause) {
      throw this.report.error('invalid-data', `"${nameOf(uri)}" is not base64`, cause);
    }
  }
}

export function meshoptOf({ extensions }: Gltf['bufferViews'][number]) {
  return extensions?.KHR_meshopt_compression ?? extensions?.EXT_meshopt_compression;
}

const DATA_URI = /^data:/i;

function nameOf(uri: string): string {
  if (DATA_URI.test(uri)) return `${uri.slice(0, 40)}…`;
  try {
    return decodeURIComponent(uri);
  } catch {
    // Not escaped at all, as in "100%.png".
    return uri;
  }
}
