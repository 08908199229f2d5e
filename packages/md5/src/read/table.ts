import type { Scanner } from '@ossein/text';

/** Records of so many numbers each. It grows as they come. */
export class Table {
  values = new Float64Array();
  /** Where in the file each record stands. */
  offsets = new Uint32Array();
  count = 0;

  constructor(readonly width: number) {}

  /** Makes room for so many records in all. */
  reserve(capacity: number): void {
    const { values, offsets } = this;
    if (capacity <= offsets.length) return;
    this.values = new Float64Array(capacity * this.width);
    this.offsets = new Uint32Array(capacity);
    this.values.set(values);
    this.offsets.set(offsets);
  }

  /** Adds a record, and returns its index in `values`. */
  add(offset: number): number {
    if (this.count === this.offsets.length) this.reserve(this.count * 2 + 32);
    this.offsets[this.count] = offset;
    return this.count++ * this.width;
  }

  /** Adds a record of the next numbers, and returns its index in `values`. */
  read(scanner: Scanner): number {
    const start = this.add(scanner.offset);
    scanner.finiteNumbers(this.values, start, start + this.width);
    return start;
  }
}
