import type { DiagnosticCode, OsseinError, Report } from '@ossein/core';
import { viewOf } from '@ossein/text';
import { BINARY_SIGNATURE, NAME_SEPARATOR } from '../../format';
import { ArrayUnpacker, ELEMENT_BYTES } from './arrays';
import { type Budget, DEEPEST_NESTING, type FbxRecord, type Tree, type Value } from './record';
import { Strings } from './strings';

const BYTE_ORDER_AT = BINARY_SIGNATURE.length;
const VERSION_AT = BYTE_ORDER_AT + 1;
const RECORDS_AT = VERSION_AT + 4;
/** From this version on, a record's three sizes take 64 bits each. */
const FIRST_WIDE_VERSION = 7500;
/** Under this, the upper half of a 64-bit integer leaves it exact as a `number`. */
const SAFE_UPPER_HALF = 2 ** 21;
const NO_RECORDS: readonly FbxRecord[] = [];

export function isBinary(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 18)) === BINARY_SIGNATURE.slice(0, 18);
}

export function parseBinary(bytes: Uint8Array, report: Report, budget: Budget, encoding?: string): Tree {
  if (bytes.length < RECORDS_AT) throw report.error('truncated', 'the file ends within its FBX header');
  if (String.fromCharCode(...bytes.subarray(0, BYTE_ORDER_AT)) !== BINARY_SIGNATURE) {
    throw report.error(
      'invalid-data',
      'the header is damaged, as happens when a binary file is saved as text',
    );
  }
  return new BinaryParser(bytes, report, budget, encoding).parse();
}

class BinaryParser {
  private readonly view: DataView;
  private readonly littleEndian: boolean;
  private readonly version: number;
  /** Of each of the three sizes in a record's header. */
  private readonly sizeBytes: number;
  private readonly strings: Strings;
  private readonly arrays: ArrayUnpacker;
  private at = RECORDS_AT;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly report: Report,
    private readonly budget: Budget,
    encoding?: string,
  ) {
    this.view = viewOf(bytes);
    this.littleEndian = bytes[BYTE_ORDER_AT] === 0;
    this.version = this.view.getUint32(VERSION_AT, this.littleEndian);
    this.sizeBytes = this.version >= FIRST_WIDE_VERSION ? 8 : 4;
    this.strings = new Strings(bytes, report, encoding);
    this.arrays = new ArrayUnpacker(bytes, this.littleEndian, report, budget);
  }

  parse(): Tree {
    const children = this.readList(this.bytes.length, 0);
    return { root: { name: '', values: [], children }, version: this.version };
  }

  /** Records up to `listEnd`, or up to the empty header that may end them. */
  private readList(listEnd: number, depth: number): FbxRecord[] {
    if (depth > DEEPEST_NESTING)
      throw this.error('limit-exceeded', `records nest more than ${DEEPEST_NESTING} deep`);
    const { sizeBytes } = this;
    const records: FbxRecord[] = [];
    while (this.at < listEnd) {
      const header = this.take(sizeBytes * 3 + 1, listEnd);
      const end = this.sizeAt(header);
      if (end === 0) break;
      const valueCount = this.sizeAt(header + sizeBytes);
      const valueBytes = this.sizeAt(header + sizeBytes * 2);
      const name = this.strings.read(this.take(this.bytes[header + sizeBytes * 3], listEnd), this.at);
      const valuesEnd = this.at + valueBytes;
      if (end > this.bytes.length && depth === 0) {
        const reason = `the file ends at byte ${this.bytes.length}, but its "${name}" runs to byte ${end}`;
        throw this.report.error('truncated', reason);
      }
      if (end > listEnd || valuesEnd > end || valueCount > valueBytes)
        throw this.error('invalid-data', `the sizes of a "${name}" record do not fit its place`, header);

      this.budget.spendOnRecords(1, valueCount);
      const values: Value[] = [];
      for (let i = 0; i < valueCount; i++) values.push(this.readValue(valuesEnd));
      this.at = valuesEnd;
      records.push({ name, values, children: valuesEnd < end ? this.readList(end, depth + 1) : NO_RECORDS });
      this.at = end;
    }
    return records;
  }

  private readValue(end: number): Value {
    const { view, littleEndian } = this;
    const type = String.fromCharCode(this.bytes[this.take(1, end)]);
    switch (type) {
      case 'S':
        return this.readString(this.take(this.readLength(end), end));
      case 'L':
        return this.longAt(this.take(8, end));
      case 'D':
        return view.getFloat64(this.take(8, end), littleEndian);
      case 'I':
        return view.getInt32(this.take(4, end), littleEndian);
      case 'F':
        return view.getFloat32(this.take(4, end), littleEndian);
      case 'Y':
        return view.getInt16(this.take(2, end), littleEndian);
      case 'B':
      case 'C':
      case 'Z':
        return this.bytes[this.take(1, end)];
      case 'R':
        return this.bytes.subarray(this.take(this.readLength(end), end), this.at);
    }
    if (!ELEMENT_BYTES.has(type))
      throw this.error('invalid-data', `a value has the unknown type ${JSON.stringify(type)}`, this.at - 1);
    const count = this.readLength(end);
    const encoding = this.readLength(end);
    const start = this.take(this.readLength(end), end);
    return this.arrays.defer({ type, count, encoding, start, end: this.at });
  }

  /** From `start` up to the present place. */
  private readString(start: number): string {
    const { bytes, strings, at } = this;
    for (let i = start; i < at - 1; i++) {
      if (bytes[i] === NAME_SEPARATOR.charCodeAt(0) && bytes[i + 1] === NAME_SEPARATOR.charCodeAt(1))
        return `${strings.read(i + NAME_SEPARATOR.length, at)}::${strings.read(start, i)}`;
    }
    return strings.read(start, at);
  }

  private readLength(end: number): number {
    return this.view.getUint32(this.take(4, end), this.littleEndian);
  }

  private sizeAt(at: number): number {
    return this.sizeBytes === 4
      ? this.view.getUint32(at, this.littleEndian)
      : Math.abs(Number(this.longAt(at)));
  }

  private longAt(at: number): number | bigint {
    const { view, littleEndian } = this;
    const upper = view.getInt32(littleEndian ? at + 4 : at, littleEndian);
    if (Math.abs(upper) >= SAFE_UPPER_HALF) return view.getBigInt64(at, littleEndian);
    const lower = view.getUint32(littleEndian ? at : at + 4, littleEndian);
    return upper === 0 ? lower : upper * 2 ** 32 + lower;
  }

  /** Passes over `length` bytes, which must lie before `end`, and returns where they start. */
  private take(length: number, end: number): number {
    const start = this.at;
    if (start + length > end) {
      throw end === this.bytes.length
        ? this.error('truncated', 'the file ends within a record')
        : this.error('invalid-data', 'a value runs past the end of its record');
    }
    this.at += length;
    return start;
  }

  private error(code: DiagnosticCode, reason: string, at: number = this.at): OsseinError {
    return this.report.error(code, `at byte ${at}, ${reason}`);
  }
}
