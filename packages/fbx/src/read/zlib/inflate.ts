import { adler32 } from './adler';
import { Flag, HuffmanTable } from './huffman';

// Most of the time of reading a binary FBX goes into this, so it is made for the case at hand: hundreds of streams
// in one buffer, each of a known length. It reuses its tables, and stops at the first byte too many. The format is
// that of RFC 1950 and RFC 1951.

/** Within one file, every compiler writes these into the loops. */
enum Bits {
  LiteralIndex = 11,
  LiteralMask = (1 << 11) - 1,
  DistanceIndex = 9,
  DistanceMask = (1 << 9) - 1,
  LengthIndex = 7,
  /** `Flag.Literal` and `Flag.Base`. */
  IsLiteral = 0x100,
  IsBase = 0x200,
}

enum BlockType {
  Stored = 0,
  Fixed = 1,
  Dynamic = 2,
}

/** Room after the output, since matches are copied in whole words and literals in pairs. */
const SLACK = 16;
const END_OF_BLOCK = 256;
const LITERAL_SYMBOLS = 288;
const DISTANCE_SYMBOLS = 32;
const ORDER_OF_LENGTHS = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** Entries for consecutive ranges from `first` on, which double in width after every `group` but the first. */
function ranges(first: number, count: number, group: number): number[] {
  let next = first;
  return Array.from({ length: count }, (_, i) => {
    const extraBits = Math.max(0, Math.floor(i / group) - 1);
    const base = next;
    next += 1 << extraBits;
    return (base << 16) | Flag.Base | (extraBits << 4);
  });
}

function literals(count: number): number[] {
  return Array.from({ length: count }, (_, byte) => (byte << 16) | Flag.Literal);
}

/** Unpacks the zlib streams that lie in one buffer. */
export class Inflater {
  private readonly input: DataView;
  private readonly literals = new HuffmanTable(
    Int32Array.from([
      ...literals(END_OF_BLOCK),
      Flag.EndOfBlock,
      ...ranges(3, 28, 4),
      ...ranges(258, 1, 1),
      0,
      0,
    ]),
    Bits.LiteralIndex,
  );
  private readonly distances = new HuffmanTable(
    Int32Array.from([...ranges(1, 30, 2), 0, 0]),
    Bits.DistanceIndex,
  );
  private readonly lengthCodes = new HuffmanTable(
    Int32Array.from(literals(ORDER_OF_LENGTHS.length)),
    Bits.LengthIndex,
  );
  private readonly lengths = new Uint8Array(LITERAL_SYMBOLS + DISTANCE_SYMBOLS);
  /** The next byte of the input, and how many of its bits have been used. */
  private at = 0;
  private used = 0;
  private written = 0;

  /** Input is taken a word at a time, so a few bytes must follow each stream, as they do in any whole FBX file. */
  constructor(private readonly bytes: Uint8Array) {
    this.input = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The stream from `start` up to `end`; undefined unless it is sound and has exactly `length` bytes. */
  inflate(start: number, end: number, length: number): Uint8Array<ArrayBuffer> | undefined {
    const out = new Uint8Array(length + SLACK);
    [this.at, this.used, this.written] = [start, 0, 0];
    try {
      const isDeflate = (this.take(16) & 0x200f) === 8;
      if (!isDeflate || !this.readBlocks(out, end, length) || this.written !== length) return undefined;
      const checksumAt = this.at + Math.sign(this.used);
      const isSound =
        checksumAt + 4 > end || this.input.getUint32(checksumAt) === adler32(out.buffer, length);
      return isSound ? out.subarray(0, length) : undefined;
    } catch (error) {
      // The stream ran off the end of the file.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  private readBlocks(out: Uint8Array, end: number, length: number): boolean {
    const output = new DataView(out.buffer);
    for (let isLast = false; !isLast; ) {
      isLast = this.take(1) === 1;
      const type = this.take(2);
      const isSound =
        type === BlockType.Stored
          ? this.copyStored(out, length)
          : this.readTables(type) && this.decode(output, length);
      if (!isSound || this.at > end) return false;
    }
    return true;
  }

  private copyStored(out: Uint8Array, length: number): boolean {
    this.take(-this.used & 7);
    const count = this.take(16);
    if ((count ^ this.take(16)) !== 0xffff || this.written + count > length) return false;
    out.set(this.bytes.subarray(this.at, this.at + count), this.written);
    this.at += count;
    this.written += count;
    return true;
  }

  private readTables(type: number): boolean {
    const { lengths } = this;
    let literalCount = LITERAL_SYMBOLS;
    let count = lengths.length;
    if (type === BlockType.Fixed) {
      lengths.fill(8).fill(9, 144, 256).fill(7, 256, 280).fill(5, LITERAL_SYMBOLS);
    } else {
      literalCount = this.take(5) + END_OF_BLOCK + 1;
      count = literalCount + this.take(5) + 1;
      if (type !== BlockType.Dynamic || !this.readLengths(count)) return false;
    }
    return (
      this.literals.build(lengths, 0, literalCount) && this.distances.build(lengths, literalCount, count)
    );
  }

  /** The lengths of a block's codes are themselves coded, with symbols over 15 for runs. */
  private readLengths(count: number): boolean {
    const { lengths, lengthCodes } = this;
    const stated = this.take(4) + 4;
    for (let i = 0; i < ORDER_OF_LENGTHS.length; i++)
      lengths[ORDER_OF_LENGTHS[i]] = i < stated ? this.take(3) : 0;
    if (!lengthCodes.build(lengths, 0, ORDER_OF_LENGTHS.length)) return false;
    for (let i = 0; i < count; ) {
      const entry = lengthCodes.entries[this.peek(Bits.LengthIndex)];
      const symbol = entry >> 16;
      if (entry === 0 || (symbol === 16 && i === 0)) return false;
      this.take(entry & 15);
      const length = symbol < 16 ? symbol : symbol === 16 ? lengths[i - 1] : 0;
      let run = 1;
      if (symbol >= 16) run = symbol === 18 ? 11 + this.take(7) : 3 + this.take(symbol === 17 ? 3 : 2);
      if (i + run > count) return false;
      for (; run > 0; run--) lengths[i++] = length;
    }
    return true;
  }

  /**
   * The hot loop: one block's literals and matches. `bits` has the stream's next `count` bits. Topping it up to at
   * least 24 takes no branch, and is written out each time so that all of this stays in registers.
   */
  private decode(output: DataView, length: number): boolean {
    const { input } = this;
    const literals = this.literals.entries;
    const distances = this.distances.entries;
    const last = length | 0;
    let bits = input.getUint8(this.at) >> this.used;
    let count = (8 - this.used) | 0;
    let at = (this.at + 1) | 0;
    let o = this.written | 0;
    while (o <= last) {
      bits |= input.getInt32(at, true) << count;
      at = (at + ((31 - count) >> 3)) | 0;
      count |= 24;
      let entry = literals[bits & Bits.LiteralMask];
      if (entry === 0) entry = this.literals.search(bits) | 0;
      bits = (bits >>> (entry & 15)) | 0;
      count = (count - (entry & 15)) | 0;
      if (entry & Bits.IsLiteral) {
        output.setUint8(o, entry >> 16);
        o = (o + 1) | 0;
        // A second literal, if its code is among the bits that are left.
        entry = literals[bits & Bits.LiteralMask];
        if (entry & Bits.IsLiteral && (entry & 15) <= count) {
          output.setUint8(o, entry >> 16);
          o = (o + 1) | 0;
          bits = (bits >>> (entry & 15)) | 0;
          count = (count - (entry & 15)) | 0;
        }
        continue;
      }
      if (!(entry & Bits.IsBase)) {
        [this.at, this.used, this.written] = [at - ((count + 7) >> 3), -count & 7, o];
        return (entry & Flag.EndOfBlock) !== 0;
      }

      let extraBits = (entry >> 4) & 15;
      const matchEnd = (o + (entry >> 16) + (bits & ((1 << extraBits) - 1))) | 0;
      bits = (bits >>> extraBits) | 0;
      count = (count - extraBits) | 0;
      bits |= input.getInt32(at, true) << count;
      at = (at + ((31 - count) >> 3)) | 0;
      count |= 24;
      entry = distances[bits & Bits.DistanceMask];
      if (entry === 0) entry = this.distances.search(bits) | 0;
      bits = (bits >>> (entry & 15)) | 0;
      count = (count - (entry & 15)) | 0;
      extraBits = (entry >> 4) & 15;
      if (count < extraBits) {
        bits |= input.getInt32(at, true) << count;
        at = (at + ((31 - count) >> 3)) | 0;
        count |= 24;
      }
      const distance = ((entry >> 16) + (bits & ((1 << extraBits) - 1))) | 0;
      bits = (bits >>> extraBits) | 0;
      count = (count - extraBits) | 0;
      if (distance === 0 || distance > o || matchEnd > last) return false;

      let from = (o - distance) | 0;
      if (distance >= 4) {
        do {
          output.setInt32(o, output.getInt32(from, true), true);
          output.setInt32((o + 4) | 0, output.getInt32((from + 4) | 0, true), true);
          o = (o + 8) | 0;
          from = (from + 8) | 0;
        } while (o < matchEnd);
      } else {
        for (; o < matchEnd; o = (o + 1) | 0, from = (from + 1) | 0)
          output.setUint8(o, output.getUint8(from));
      }
      o = matchEnd;
    }
    return false;
  }

  /** Up to 16 bits. */
  private peek(count: number): number {
    return (this.input.getInt32(this.at, true) >> this.used) & ((1 << count) - 1);
  }

  private take(count: number): number {
    const value = this.peek(count);
    this.at += (this.used + count) >> 3;
    this.used = (this.used + count) & 7;
    return value;
  }
}
