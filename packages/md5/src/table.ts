import type { Scanner } from '@ossein/text';

/** Records of so many numbers each. It grows as they come, so that no count in a file is trusted. */
export class Table {
  values = new Float64Array(256);
  /** Where in the file each record stands. */
  offsets = new Uint32Array(64);
  count = 0;

  constructor(readonly width: number) {}

  /** Adds a record, and returns its index in `values`. */
  add(offset: number): number {
    const start = this.count * this.width;
    if (start + this.width > this.values.length) this.values = doubled(this.values, Float64Array);
    if (this.count === this.offsets.length) this.offsets = doubled(this.offsets, Uint32Array);
    this.offsets[this.count++] = offset;
    return start;
  }

  /** Adds a record of the next numbers, and returns its index in `values`. */
  read(scanner: Scanner): number {
    const start = this.add(scanner.offset);
    scanner.finiteNumbers(this.values, start, start + this.width);
    return start;
  }
}

function doubled<T extends Float64Array | Uint32Array>(array: T, Type: new (length: number) => T): T {
  const larger = new Type(array.length * 2);
  larger.set(array);
  return larger;
}
