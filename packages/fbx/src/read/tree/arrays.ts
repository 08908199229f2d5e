import type { Report } from '@ossein/core';
import { Inflater } from '../zlib/inflate';
import type { Budget, PackedArray } from './record';

/** By the letter of an array's type. */
export const ELEMENT_BYTES: ReadonlyMap<string, number> = new Map(
  Object.entries({ b: 1, c: 1, i: 4, f: 4, l: 8, d: 8 }),
);

const PLAIN = 0;
const ZLIB = 1;
/** No deflate stream expands more than this. */
const GREATEST_RATIO = 1032;

/** What a binary file says of an array, and where its data lies. */
interface ArrayHeader {
  readonly type: string;
  readonly count: number;
  readonly encoding: number;
  readonly start: number;
  readonly end: number;
}

type Unpacked = ReturnType<PackedArray['unpack']>;

/** Unpacks the arrays of one binary file. */
export class ArrayUnpacker {
  /** The curves of a baked take all have the same key times, which need unpacking only once. */
  private latestTimes?: { header: ArrayHeader; array: Unpacked };
  private readonly inflater: Inflater;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly littleEndian: boolean,
    private readonly report: Report,
    private readonly budget: Budget,
  ) {
    this.inflater = new Inflater(bytes);
  }

  defer(header: ArrayHeader): PackedArray {
    let array: Unpacked | undefined;
    return { unpack: () => (array ??= this.unpack(header)) };
  }

  private unpack(header: ArrayHeader): Unpacked {
    const { type, count } = header;
    if (type === 'l' && this.latestTimes && this.isSame(header, this.latestTimes.header))
      return this.latestTimes.array;
    const data = this.readData(header);
    if (type === 'd') return new Float64Array(data.buffer, 0, count);
    if (type === 'f') return new Float32Array(data.buffer, 0, count);
    if (type === 'i') return new Int32Array(data.buffer, 0, count);
    if (type !== 'l') return data;
    const halves = new Int32Array(data.buffer);
    const array = new Float64Array(data.buffer, 0, count);
    for (let i = 0; i < array.length; i++) array[i] = halves[i * 2 + 1] * 2 ** 32 + (halves[i * 2] >>> 0);
    this.latestTimes = { header, array };
    return array;
  }

  /** The elements' bytes, little-endian, at the start of a buffer of their own. */
  private readData({ type, count, encoding, start, end }: ArrayHeader): Uint8Array {
    const elementBytes = ELEMENT_BYTES.get(type) ?? 1;
    const length = count * elementBytes;
    const stored = this.bytes.subarray(start, end);
    const subject = `the array at byte ${start}`;
    if (length === 0) return new Uint8Array();
    if (encoding !== PLAIN && encoding !== ZLIB)
      throw this.report.error('invalid-data', `${subject} has the unknown encoding ${encoding}`);
    if (length > stored.length * (encoding === ZLIB ? GREATEST_RATIO : 1))
      throw this.report.error(
        'invalid-data',
        `${subject} is too short for the ${count} values that it states`,
      );
    this.budget.spend(length, subject);

    const data = encoding === PLAIN ? stored.slice(0, length) : this.inflater.inflate(start, end, length);
    if (!data)
      throw this.report.error(
        'invalid-data',
        `${subject} is damaged, and does not unpack to its ${count} values`,
      );
    if (!this.littleEndian)
      for (let i = 0; i < length; i += elementBytes) data.subarray(i, i + elementBytes).reverse();
    return data;
  }

  private isSame(a: ArrayHeader, b: ArrayHeader): boolean {
    if (a.count !== b.count || a.encoding !== b.encoding || a.end - a.start !== b.end - b.start) return false;
    const { bytes } = this;
    for (let i = a.start, j = b.start; i < a.end; i++, j++) if (bytes[i] !== bytes[j]) return false;
    return true;
  }
}
