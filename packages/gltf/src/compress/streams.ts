import type { MeshoptEncoder } from 'meshoptimizer/encoder';
import { bytesOf, type Draft, TARGETS } from '../draft/draft';
import { type AccessorJson, declareExtension, FLOAT } from '../file/json';

export type Encoder = typeof MeshoptEncoder;

/** Elements to compress. */
export interface Elements {
  /** Elements of one kind share a buffer view, which keeps the JSON small and gives the codec like data. */
  readonly kind: string;
  readonly use: 'vertices' | 'indices' | 'other';
  readonly words: ArrayBufferView;
  /** The filter that turns `words` into what the accessor describes. */
  readonly filter?: 'QUATERNION' | 'EXPONENTIAL' | 'OCTAHEDRAL';
}

interface Stream extends Omit<Elements, 'words'> {
  readonly view: number;
  readonly stride: number;
  readonly parts: Uint8Array[];
  length: number;
}

const EXTENSION = 'EXT_meshopt_compression';
/** The encoder's output for no data. A stream pays it once, however many accessors it has. */
const EMPTY_BYTES = 33;

/** Gathers accessors into meshopt-compressed buffer views. */
export class Streams {
  private readonly streams = new Map<string, Stream>();
  private readonly added = new Map<string, { bytes: Uint8Array; index: number }>();

  constructor(
    private readonly draft: Draft,
    readonly encoder: Encoder,
  ) {}

  /** Returns the accessor's index, which is an earlier one's if that holds the same. */
  add(elements: Elements, accessor: AccessorJson): number {
    const bytes = bytesOf(elements.words);
    const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0);
    const key = JSON.stringify([elements.use, elements.filter, accessor, hash]);
    const twin = this.added.get(key);
    if (twin?.bytes.every((byte, i) => byte === bytes[i])) return twin.index;
    const index = this.append(elements, accessor);
    this.added.set(key, { bytes, index });
    return index;
  }

  private append({ words, ...elements }: Elements, accessor: AccessorJson): number {
    const stride = words.byteLength / accessor.count;
    const key = `${elements.kind} ${stride} ${elements.filter}`;
    const stream = this.streams.get(key) ?? {
      ...elements,
      stride,
      view: this.draft.addView(new Uint8Array()),
      parts: [],
      length: 0,
    };
    this.streams.set(key, stream);
    const place = { bufferView: stream.view, byteOffset: stream.length || undefined };
    stream.parts.push(bytesOf(words));
    stream.length += words.byteLength;
    return this.draft.json.accessors.push({ ...accessor, ...place }) - 1;
  }

  /** Adds a copy of an accessor of floats, and returns its index. Integers are small already, and stay where they lie. */
  copy(index: number, kind: string): number {
    const { bufferView, byteOffset, sparse, ...accessor } = this.draft.json.accessors[index];
    if (accessor.componentType !== FLOAT || accessor.count === 0) return index;
    return this.add({ kind, use: 'other', words: this.draft.accessors.floats(index) }, accessor);
  }

  /** About how many bytes `count` elements would add to a stream. */
  measure(words: ArrayBufferView, count: number): number {
    return (
      this.encoder.encodeGltfBuffer(bytesOf(words), count, words.byteLength / count, 'ATTRIBUTES').length -
      EMPTY_BYTES
    );
  }

  /** Compresses what was gathered. */
  finish(): void {
    const { json, streams } = this.draft;
    for (const { view, use, stride, filter, parts, length } of this.streams.values()) {
      const bytes = new Uint8Array(length);
      let at = 0;
      for (const part of parts) {
        bytes.set(part, at);
        at += part.length;
      }
      const [count, mode] = [length / stride, use === 'indices' ? 'TRIANGLES' : 'ATTRIBUTES'];
      Object.assign(json.bufferViews[view], {
        byteLength: length,
        byteStride: use === 'vertices' ? stride : undefined,
        target: use === 'other' ? undefined : TARGETS[use],
        extensions: { [EXTENSION]: { buffer: 0, byteLength: 0, byteStride: stride, count, mode, filter } },
      });
      streams.set(json.bufferViews[view], this.encoder.encodeGltfBuffer(bytes, count, stride, mode));
      declareExtension(json, EXTENSION, true);
    }
  }
}
