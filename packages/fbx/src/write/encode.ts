import { allWithin, OsseinError } from '@ossein/core';
import { zlibSync } from 'fflate';
import { BINARY_SIGNATURE } from '../format';
import { field, type OutRecord, type Value } from './records';

/** The newest that every importer takes. Its offsets have 32 bits. */
export const VERSION = 7400;
const LARGEST_FILE = 2 ** 32 - 1;
const HEADER_BYTES = 13;
/** Shorter arrays gain nothing from compression. */
const SHORTEST_COMPRESSED = 256;

const bytesOf = (hex: string): Uint8Array =>
  Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

// Autodesk's reader refuses a file unless its id, creation time and footer agree by a rule that is not published.
// These three do, and being fixed they also make the output repeatable.
const FILE_ID = '28b32aebb624ccc2bfc8b02aa92bfcf1';
const CREATION_TIME = '1970-01-01 10:00:00:000';
const FOOTER_ID = 'fabcab09d0c8d466b176fb831cf7267e';
const LAST_BYTES = 'f85a8c6adef5d97eece90ce3758f290b';

/** The records that must follow the header extension. */
export function identityRecords(): OutRecord[] {
  return [field('FileId', bytesOf(FILE_ID)), field('CreationTime', CREATION_TIME)];
}

export function encodeBinary(sections: readonly OutRecord[]): Uint8Array {
  return new Encoder().encode(sections);
}

class Encoder {
  private bytes = new Uint8Array(1 << 16);
  private view = new DataView(this.bytes.buffer);
  private length = 0;
  private readonly text = new TextEncoder();
  /** Many curves share one array of times. */
  private readonly compressed = new Map<ArrayBufferView, Uint8Array>();

  encode(sections: readonly OutRecord[]): Uint8Array {
    this.put(this.text.encode(BINARY_SIGNATURE));
    this.skip(1);
    this.putLength(VERSION);
    this.putList(sections);
    this.put(bytesOf(FOOTER_ID));
    this.skip(4);
    this.skip(16 - (this.length % 16));
    this.putLength(VERSION);
    this.skip(120);
    this.put(bytesOf(LAST_BYTES));
    return this.bytes.slice(0, this.length);
  }

  private putList(records: readonly OutRecord[]): void {
    for (const { name, values, children } of records) {
      const header = this.skip(HEADER_BYTES);
      this.put(this.text.encode(name));
      const valuesStart = this.length;
      for (const value of values) this.putValue(value, name);
      this.view.setUint32(header + 4, values.length, true);
      this.view.setUint32(header + 8, this.length - valuesStart, true);
      this.view.setUint8(header + 12, name.length);
      if (children) this.putList(children);
      this.view.setUint32(header, this.length, true);
    }
    this.skip(HEADER_BYTES);
  }

  private putValue(value: Value, recordName: string): void {
    const numbers = typeof value === 'number' ? [value] : value;
    if (isFloats(numbers) && !allWithin(numbers, Infinity))
      throw new OsseinError(
        'non-finite-number',
        `the model has a number that is not finite, in "${recordName}"`,
      );

    if (typeof value === 'string') this.putBytes('S', this.text.encode(value));
    else if (value instanceof Uint8Array) this.putBytes('R', value);
    else if (value instanceof Int32Array) this.putArray('i', value);
    else if (value instanceof Float32Array) this.putArray('f', value);
    else if (value instanceof Float64Array) this.putArray('d', value);
    else if (value instanceof BigInt64Array) this.putArray('l', value);
    else if (typeof value === 'number') this.typed('D', 8).setFloat64(this.length - 8, value, true);
    else if (typeof value === 'bigint') this.typed('L', 8).setBigInt64(this.length - 8, value, true);
    else if (typeof value === 'boolean') this.typed('C', 1).setUint8(this.length - 1, Number(value));
    else this.typed('I', 4).setInt32(this.length - 4, value.int, true);
  }

  private putBytes(type: string, bytes: Uint8Array): void {
    this.typed(type, 0);
    this.putLength(bytes.length);
    this.put(bytes);
  }

  private putArray(type: string, array: ArrayBufferView & { length: number }): void {
    let stored: Uint8Array = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    const compresses = stored.length >= SHORTEST_COMPRESSED;
    if (compresses) {
      // Harder effort gains almost nothing on floats.
      stored = this.compressed.get(array) ?? zlibSync(stored, { level: 1 });
      this.compressed.set(array, stored);
    }
    this.typed(type, 0);
    this.putLength(array.length);
    this.putLength(Number(compresses));
    this.putLength(stored.length);
    this.put(stored);
  }

  /** Writes a type's letter, and leaves room after it. */
  private typed(type: string, room: number): DataView {
    const at = this.skip(1 + room);
    this.bytes[at] = type.charCodeAt(0);
    return this.view;
  }

  private putLength(length: number): void {
    const at = this.skip(4);
    this.view.setUint32(at, length, true);
  }

  private put(bytes: Uint8Array): void {
    const at = this.skip(bytes.length);
    this.bytes.set(bytes, at);
  }

  /** Adds zeros, and returns where they start. This may replace `bytes` and `view`. */
  private skip(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > LARGEST_FILE)
      throw new OsseinError('too-large', 'an FBX file of this version ends at 4 GiB');
    if (this.length > this.bytes.length) {
      const grown = new Uint8Array(Math.min(LARGEST_FILE, this.length * 2));
      grown.set(this.bytes);
      this.bytes = grown;
      this.view = new DataView(grown.buffer);
    }
    return start;
  }
}

function isFloats(value: unknown): value is ArrayLike<number> {
  return Array.isArray(value) || value instanceof Float32Array || value instanceof Float64Array;
}
