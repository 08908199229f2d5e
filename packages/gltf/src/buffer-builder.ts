import { Accessor, BufferUtils, type GLTF } from '@gltf-transform/core';

/** Gathers the one buffer of a file that is being written, and describes what it gathers in the file's JSON. */
export class BufferBuilder {
  private readonly parts: [at: number, bytes: Uint8Array][] = [];
  private length = 0;

  constructor(readonly json: GLTF.IGLTF) {}

  /** Returns the offset, which is a multiple of four. The bytes are not copied until `finish`. */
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

  /** Key times or values. A run of these shares one view, which keeps the JSON small. */
  addKeys(values: Float32Array, type: 'SCALAR' | 'VEC3' | 'VEC4', view: number): number {
    const range = this.json.bufferViews?.[view] ?? { byteLength: 0 };
    const byteOffset = range.byteLength;
    this.addBytes(values);
    range.byteLength += values.byteLength;
    this.json.accessors ??= [];
    const count = values.length / Accessor.getElementSize(type);
    const bounds = type === 'SCALAR' && { min: [values[0]], max: [values[count - 1]] };
    return (
      this.json.accessors.push({
        bufferView: view,
        byteOffset,
        componentType: 5126,
        type,
        count,
        ...bounds,
      }) - 1
    );
  }

  finish(): Uint8Array {
    const out = new Uint8Array(this.length);
    for (const [at, bytes] of this.parts) out.set(bytes, at);
    return out;
  }
}
