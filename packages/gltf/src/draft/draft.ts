import type { Report } from '@ossein/core';
import { Accessors, ARRAY_TYPES, COMPONENT_COUNTS, type Values } from '../file/accessors';
import { aligned } from '../file/container';
import type { AccessorJson, AccessorType, BufferViewJson, ComponentType, GltfJson } from '../file/json';
import type { Source } from '../file/open';
import { meshoptOf } from '../file/resources';
import { type Usage, usageOf } from './sweep';

/** What numbers are for. glTF lets only those of one use share a buffer view, and vertex data gets its own. */
export type Use = 'vertices' | 'indices' | 'keys' | 'binds' | 'sparse';

export const TARGETS: Partial<Record<Use, number>> = { vertices: 34962, indices: 34963 };

/**
 * A file that is being written: its JSON, and the bytes of each buffer view. Change the JSON freely, and add data
 * with the methods here. `pack` then drops the data that is no longer referred to, and lays out the rest.
 */
export class Draft {
  readonly json: GltfJson & Required<Pick<GltfJson, 'accessors' | 'bufferViews'>>;
  /** Per buffer view, its bytes, decompressed. A view's place in a buffer means nothing until it is packed. */
  readonly contents: Uint8Array[];
  /** The compressed bytes of the views that have a meshopt extension, which are written in place of their contents. */
  readonly streams = new Map<BufferViewJson, Uint8Array>();
  /** Reads any accessor, old or new. */
  readonly accessors: Accessors;
  /** What was in use before any change. */
  readonly original: Usage;
  private readonly sharedViews = new Map<Use, number>();

  /** @param source the file to start from, whose `json` the draft takes over */
  constructor(
    readonly report: Report,
    source?: Source,
  ) {
    const json = source?.json ?? { asset: { version: '2.0', generator: 'Ossein' } };
    this.json = Object.assign(json, { accessors: json.accessors ?? [], bufferViews: json.bufferViews ?? [] });
    this.contents = [...(source?.accessors.contents ?? [])];
    source?.gltf.bufferViews.forEach((view, index) => {
      const range = meshoptOf(view);
      if (range) this.streams.set(this.json.bufferViews[index], source.resources.slice(range, ''));
    });
    // What a Draco stream holds counts, and not what its accessors state.
    for (const index of source?.accessors.fromDraco.keys() ?? []) {
      if (source && this.json.accessors[index])
        this.json.accessors[index].count = source.accessors.count(index);
    }
    this.accessors = new Accessors(this.json, this.contents, report, source?.accessors.fromDraco);
    this.original = usageOf(this.json);
  }

  /** Returns the view's index. The bytes are not copied until the draft is packed. */
  addView(data: ArrayBufferView, fields?: Partial<BufferViewJson>): number {
    this.contents.push(bytesOf(data));
    return this.json.bufferViews.push({ buffer: 0, byteLength: data.byteLength, ...fields }) - 1;
  }

  /** Returns the accessor's index. */
  addAccessor(values: Values, type: AccessorType, use: Use, fields?: Partial<AccessorJson>): number {
    return this.json.accessors.push({ ...this.store(values, type, use), ...fields }) - 1;
  }

  /** Gives an accessor other numbers, for all that refers to it. */
  replaceAccessor(index: number, values: Values, use: Use, fields?: Partial<AccessorJson>): void {
    const { name, extras, extensions, type } = this.json.accessors[index];
    this.json.accessors[index] = { name, extras, extensions, ...this.store(values, type, use), ...fields };
  }

  /** Stores numbers, and returns the accessor that describes them without listing it. */
  store(values: Values, type: AccessorType, use: Use): AccessorJson & { bufferView: number } {
    const place =
      use === 'vertices' ? this.addVertices(values, COMPONENT_COUNTS[type]) : this.append(values, use);
    return {
      ...place,
      componentType: componentTypeOf(values),
      type,
      count: values.length / COMPONENT_COUNTS[type],
    };
  }

  /** Each vertex must start on a multiple of four, so those of three bytes or shorts are padded. */
  private addVertices(values: Values, size: number): { bufferView: number } {
    const [bytes, width] = [bytesOf(values), size * values.BYTES_PER_ELEMENT];
    const [target, byteStride] = [TARGETS.vertices, aligned(width)];
    if (byteStride === width) return { bufferView: this.addView(bytes, { target }) };
    const padded = new Uint8Array((bytes.length / width) * byteStride);
    for (let i = 0; i < bytes.length; i++)
      padded[Math.floor(i / width) * byteStride + (i % width)] = bytes[i];
    return { bufferView: this.addView(padded, { target, byteStride }) };
  }

  /** Sharing a view keeps the JSON small. Its memory doubles as it fills. */
  private append(values: Values, use: Use): { bufferView: number; byteOffset?: number } {
    const bufferView = this.sharedViews.get(use) ?? this.addView(new Uint8Array(), { target: TARGETS[use] });
    this.sharedViews.set(use, bufferView);
    const before = this.contents[bufferView];
    const byteOffset = aligned(before.length);
    const length = byteOffset + values.byteLength;
    const fits = length <= before.buffer.byteLength;
    const after = new Uint8Array(
      fits ? before.buffer : new ArrayBuffer(Math.max(length, byteOffset * 2)),
      0,
      length,
    );
    if (!fits) after.set(before);
    after.set(bytesOf(values), byteOffset);
    this.contents[bufferView] = after;
    this.json.bufferViews[bufferView].byteLength = length;
    return { bufferView, byteOffset: byteOffset || undefined };
  }
}

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function componentTypeOf(values: Values): ComponentType {
  return Number(Object.entries(ARRAY_TYPES).find(([, type]) => values instanceof type)?.[0]) as ComponentType;
}

/** The `min` and `max` that an accessor of positions or of times must state. */
export function boundsOf(values: Values, size: number): { min: number[]; max: number[] } {
  const [min, max] = [[...values.subarray(0, size)], [...values.subarray(0, size)]];
  for (let i = 0; i < values.length; i += size) {
    for (let c = 0; c < size; c++) {
      if (values[i + c] < min[c]) min[c] = values[i + c];
      if (values[i + c] > max[c]) max[c] = values[i + c];
    }
  }
  return { min, max };
}
