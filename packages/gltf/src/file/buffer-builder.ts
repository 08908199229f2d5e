import { Accessor, BufferUtils, type GLTF } from '@gltf-transform/core';

export type Values = Float32Array | Uint32Array | Uint16Array | Uint8Array;

/** What a buffer view may be marked as. */
export const VERTEX_DATA = 34962;
export const INDEX_DATA = 34963;

/** Gathers the one buffer of a file that is being written, and describes what it gathers in the file's JSON. */
export class BufferBuilder {
  private readonly parts: [at: number, bytes: Uint8Array][] = [];
  length = 0;

  constructor(readonly json: GLTF.IGLTF) {}

  /** Returns the offset, which is a multiple of four. The bytes are not copied until `copyTo`. */
  addBytes({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const at = BufferUtils.padNumber(this.length);
    this.parts.push([at, new Uint8Array(buffer, byteOffset, byteLength)]);
    this.length = at + byteLength;
    return at;
  }

  addView(data: ArrayBufferView, target?: number): number {
    this.json.bufferViews ??= [];
    return (
      this.json.bufferViews.push({
        buffer: 0,
        byteOffset: this.addBytes(data),
        byteLength: data.byteLength,
        target,
      }) - 1
    );
  }

  /** An empty view, which the next calls of `addAccessor` fill. */
  startView(target?: number): number {
    return this.addView(new Uint8Array(), target);
  }

  /**
   * Appends to the latest view. Keys share one, which keeps the JSON small.
   * @param bounded whether to state `min` and `max`, as positions and times must
   */
  addAccessor(values: Values, type: GLTF.AccessorType, bufferView: number, bounded = false): number {
    const range = this.json.bufferViews?.[bufferView] ?? { byteLength: 0 };
    const byteOffset = range.byteLength;
    this.addBytes(values);
    range.byteLength += values.byteLength;
    const size = Accessor.getElementSize(type);
    this.json.accessors ??= [];
    return (
      this.json.accessors.push({
        bufferView,
        byteOffset,
        componentType: componentTypeOf(values),
        type,
        count: values.length / size,
        ...(bounded && boundsOf(values, size)),
      }) - 1
    );
  }

  copyTo(out: Uint8Array, start = 0): Uint8Array {
    for (const [at, bytes] of this.parts) out.set(bytes, start + at);
    return out;
  }
}

function componentTypeOf(values: Values): GLTF.AccessorComponentType {
  const { FLOAT, UNSIGNED_INT, UNSIGNED_SHORT, UNSIGNED_BYTE } = Accessor.ComponentType;
  if (values instanceof Float32Array) return FLOAT;
  return values instanceof Uint32Array
    ? UNSIGNED_INT
    : values instanceof Uint16Array
      ? UNSIGNED_SHORT
      : UNSIGNED_BYTE;
}

function boundsOf(values: Values, size: number): { min: number[]; max: number[] } {
  const [min, max] = [[...values.subarray(0, size)], [...values.subarray(0, size)]];
  for (let i = 0; i < values.length; i += size) {
    for (let c = 0; c < size; c++) {
      if (values[i + c] < min[c]) min[c] = values[i + c];
      if (values[i + c] > max[c]) max[c] = values[i + c];
    }
  }
  return { min, max };
}
