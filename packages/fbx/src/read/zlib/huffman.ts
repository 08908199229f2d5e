/**
 * What a code stands for, packed in 32 bits: its length in the lowest four, how many extra bits follow it in the
 * next four, one of the flags below, and its value in the upper half. Zero is no code at all.
 */
export type Entry = number;

export enum Flag {
  Literal = 0x100,
  /** The value is a length or a distance, to which the extra bits are added. */
  Base = 0x200,
  EndOfBlock = 0x400,
}

const LONGEST_CODE = 15;

/** Decodes one of a deflate block's alphabets. */
export class HuffmanTable {
  /** By a stream's next bits, the entry of the code that they begin with; zero if that code is longer. */
  readonly entries: Int32Array;
  /** How many codes there are of each length. */
  private readonly counts = new Int32Array(LONGEST_CODE + 1);
  private readonly starts = new Int32Array(LONGEST_CODE + 2);
  /** The entries in the order of their codes. */
  private readonly sorted: Int32Array;

  /** @param meanings by symbol, its entry without a length */
  constructor(
    private readonly meanings: Int32Array,
    private readonly indexBits: number,
  ) {
    this.entries = new Int32Array(1 << indexBits);
    this.sorted = new Int32Array(meanings.length);
  }

  /**
   * Sets the table up for the code lengths from `start` up to `end`.
   * @returns false if there are more codes than the lengths have room for
   */
  build(lengths: Uint8Array, start: number, end: number): boolean {
    const { counts, starts, sorted, entries, meanings } = this;
    counts.fill(0);
    for (let i = start; i < end; i++) counts[lengths[i]]++;
    starts[1] = 0;
    for (let length = 1, room = 2; length <= LONGEST_CODE; length++, room *= 2) {
      room -= counts[length];
      if (room < 0) return false;
      starts[length + 1] = starts[length] + counts[length];
    }
    for (let i = start; i < end; i++)
      if (lengths[i] > 0) sorted[starts[lengths[i]]++] = meanings[i - start] | lengths[i];

    // The table for each length is that of the one before, twice over, with the new codes put in. A stream has a
    // code's bits in reverse, so `code` counts upward from its highest bit.
    entries[0] = 0;
    for (let length = 1, code = 0, next = 0; length <= this.indexBits; length++) {
      const half = 1 << (length - 1);
      entries.copyWithin(half, 0, half);
      for (const last = next + counts[length]; next < last; next++) {
        entries[code] = sorted[next];
        let bit = half;
        for (; code & bit; bit >>= 1) code ^= bit;
        code |= bit;
      }
    }
    return true;
  }

  /** The entry of a code that is too long for `entries`, found one bit at a time. */
  search(bits: number): Entry {
    const { counts } = this;
    for (let length = 1, code = 0, passed = 0; length <= LONGEST_CODE; length++) {
      code = code * 2 + ((bits >> (length - 1)) & 1);
      if (code < counts[length]) return this.sorted[passed + code];
      code -= counts[length];
      passed += counts[length];
    }
    return 0;
  }
}
