import { OsseinError } from '@ossein/core';
import { Ascii } from './ascii';
import { LARGEST } from './plain-numbers';
import { POWERS_OF_TEN } from './powers';

const CHUNK_BYTES = 1 << 16;

/** Builds UTF-8 text with no string per number; in chunks, since a buffer that doubles costs more than its share when large. */
export class Printer {
  private readonly encoder = new TextEncoder();
  private readonly chunks: Uint8Array[] = [];
  private bytes = new Uint8Array(CHUNK_BYTES);
  private length = 0;

  text(text: string): this {
    this.reserve(text.length * 3);
    const { bytes, length } = this;
    let i = 0;
    for (; i < text.length && text.charCodeAt(i) < 128; i++) bytes[length + i] = text.charCodeAt(i);
    this.length += i < text.length ? this.encoder.encodeInto(text, bytes.subarray(length)).written : i;
    return this;
  }

  /**
   * A number rounded to at most `decimals` places, after a space unless the text ends in white space.
   * It has no exponent, plus, padding zeros or negative zero, which some parser or other rejects.
   */
  number(value: number, decimals: number = 0): this {
    const magnitude = Math.abs(value);
    if (!(magnitude < LARGEST)) {
      throw new OsseinError(
        'non-finite-number',
        `the model holds the number ${value}, which cannot be written`,
      );
    }
    const unit = POWERS_OF_TEN[decimals];
    let whole = Math.floor(magnitude);
    let fraction = Math.round((magnitude - whole) * unit);
    if (fraction === unit) {
      whole++;
      fraction = 0;
    }
    this.reserve(32);
    const { bytes } = this;
    if (bytes[this.length - 1] > Ascii.Space) bytes[this.length++] = Ascii.Space;
    if (value < 0 && whole + fraction > 0) bytes[this.length++] = Ascii.Minus;
    let width = 1;
    while (whole >= POWERS_OF_TEN[width]) width++;
    this.digits(whole, width);
    if (fraction > 0) {
      bytes[this.length++] = Ascii.Point;
      this.digits(fraction, decimals);
      while (bytes[this.length - 1] === Ascii.Zero) this.length--;
    }
    return this;
  }

  /** `count` numbers of an array, from `start` on. */
  numbers(values: ArrayLike<number>, start: number, count: number, decimals: number): this {
    for (let i = start; i < start + count; i++) this.number(values[i], decimals);
    return this;
  }

  finish(): Uint8Array {
    const chunks = [...this.chunks, this.bytes.subarray(0, this.length)];
    const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
    let offset = 0;
    for (const chunk of chunks) {
      whole.set(chunk, offset);
      offset += chunk.length;
    }
    return whole;
  }

  private digits(integer: number, width: number): void {
    for (let i = this.length + width - 1, rest = integer; i >= this.length; i--) {
      const tens = Math.floor(rest / 10);
      this.bytes[i] = Ascii.Zero + (rest - tens * 10);
      rest = tens;
    }
    this.length += width;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    // The last byte moves along, since a number looks back at it.
    const kept = Math.max(this.length - 1, 0);
    const next = new Uint8Array(CHUNK_BYTES + count);
    next.set(this.bytes.subarray(kept, this.length));
    this.chunks.push(this.bytes.subarray(0, kept));
    this.bytes = next;
    this.length -= kept;
  }
}

/** The decimal places that keep float32's precision in a model of this size. */
export function decimalsFor(size: number): number {
  return Math.min(Math.max(7 - Math.floor(Math.log10(size)), 5), 15);
}
