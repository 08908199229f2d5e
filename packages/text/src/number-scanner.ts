import { Ascii } from './ascii';
import { viewOf } from './bytes';
import { POWERS_OF_TEN } from './powers';
import { Source } from './source';

/** Anything larger is a marker such as FLT_MAX, and would overflow float32 once squared or summed. */
const LARGEST = 1e12;

/** A number, or a C runtime's spelling of NaN or infinity; then whatever may end one. */
const SPELLING =
  /^(?:([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)|[-+]?(?:[qs]?nan(?:\(\w*\))?|inf(?:inity)?|1[.,]#\w+))(?:,(?!\S))?(?![^\0- \xa0()}+/-])/i;

/** MD5 groups numbers in parentheses, but each record's layout is fixed without them. */
export const isBlank = (byte: number): boolean =>
  byte <= Ascii.Space || byte === Ascii.OpenParenthesis || byte === Ascii.CloseParenthesis;

/** Reads numbers from bytes straight into typed arrays. */
export class NumberScanner extends Source {
  /** Where the first NaN of the latest `numbers` call stands, or -1. NaN, infinite and absurd values all read as NaN. */
  nanOffset = -1;
  private readonly view = viewOf(this.bytes);
  /** A space near the end, with four bytes to spare: up to here, no loop needs to test for the end. */
  private readonly guard = this.bytes.findLastIndex(
    (byte, i, all) => byte <= Ascii.Space && i < all.length - 4,
  );
  /** Follows what the file uses. */
  private decimalMark = Ascii.Point;

  /**
   * Reads numbers into `out` from `start` up to `end`, passing over parentheses. Stops at anything else,
   * and at a line end unless `acrossLines`.
   * @returns the index after the last number read
   */
  numbers(out: Float64Array, start: number, end: number, acrossLines: boolean): number {
    const { bytes } = this;
    this.nanOffset = -1;
    let n = this.plainNumbers(out, start, end, acrossLines);
    while (n < end && this.offset < bytes.length) {
      const byte = bytes[this.offset];
      if (!acrossLines && (byte === Ascii.LineFeed || byte === Ascii.Return)) break;
      if (isBlank(byte)) this.offset++;
      else if (byte !== Ascii.CloseBrace && this.oddNumber(out, n)) n++;
      else if (!this.skipNoBreakSpace()) break;
      n = this.plainNumbers(out, n, end, acrossLines);
    }
    return n;
  }

  /** Text that is copied from a web page has these in place of spaces. */
  protected skipNoBreakSpace(): boolean {
    const found = this.bytes[this.offset] === 0xc2 && this.bytes[this.offset + 1] === 0xa0;
    if (found) this.offset += 2;
    return found;
  }

  /** The hot loop. It stops before whatever is out of the ordinary. */
  private plainNumbers(out: Float64Array, start: number, end: number, acrossLines: boolean): number {
    const { bytes, view, guard, decimalMark } = this;
    const powers = POWERS_OF_TEN;
    const largest = LARGEST;
    let n = start;
    let i = this.offset;
    while (n < end && i < guard) {
      let byte = bytes[i];
      while (byte === Ascii.Space && i < guard) byte = bytes[++i];
      if (byte < Ascii.Plus) {
        if (byte > Ascii.Space && byte !== Ascii.OpenParenthesis && byte !== Ascii.CloseParenthesis) break;
        if (!acrossLines && (byte === Ascii.LineFeed || byte === Ascii.Return)) break;
        i++;
        continue;
      }

      // Signs come at random, so they are counted in rather than branched on.
      const negative = ((byte ^ Ascii.Minus) - 1) >>> 31;
      const first = i + negative;
      let j = first;
      let value = 0;
      for (byte = bytes[j]; (byte - Ascii.Zero) >>> 0 < 10; byte = bytes[++j])
        value = value * 10 + (byte - Ascii.Zero);
      let decimals = 0;
      if (byte === decimalMark) {
        const fraction = ++j;
        for (; ; j += 4) {
          const digits = view.getInt32(j, true) ^ 0x30303030;
          if ((digits | (digits + 0x06060606)) & 0xf0f0f0f0) break;
          const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
          value = value * 10000 + ((pairs & 0xff) * 100 + (pairs >> 16));
        }
        for (byte = bytes[j]; (byte - Ascii.Zero) >>> 0 < 10; byte = bytes[++j])
          value = value * 10 + (byte - Ascii.Zero);
        decimals = j - fraction;
        if (j === first + 1) break;
      } else if (j === first) break;

      if (byte > Ascii.Space) {
        if ((byte | 32) === Ascii.LowerE) {
          const sign = bytes[++j];
          if (sign === Ascii.Minus || sign === Ascii.Plus) j++;
          const digits = j;
          let exponent = 0;
          for (byte = bytes[j]; (byte - Ascii.Zero) >>> 0 < 10 && j < digits + 3; byte = bytes[++j])
            exponent = exponent * 10 + (byte - Ascii.Zero);
          if (j === digits) break;
          decimals += sign === Ascii.Minus ? exponent : -exponent;
        }
        if (byte > Ascii.Space && byte !== Ascii.Minus && byte !== Ascii.CloseParenthesis) break;
      }
      if (decimals >>> 0 >= powers.length) break;
      value /= powers[decimals];
      if (value > largest) break;
      out[n++] = value * (1 - 2 * negative);
      i = j;
    }
    this.offset = i;
    return n;
  }

  /** Any other spelling of one number, by way of a string. */
  private oddNumber(out: Float64Array, index: number): boolean {
    const { bytes, offset } = this;
    let end = offset;
    while (bytes[end] > Ascii.Space && end < offset + 400) end++;
    const [token, digits = 'NaN'] = SPELLING.exec(this.slice(offset, end)) ?? [];
    if (!token) return false;
    if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(digits) && this.hasPointsNear(offset)) {
      const reason = `"${digits}" stands among decimal points, so its comma may mark thousands; write it without`;
      throw this.error('ambiguous-number', reason);
    }
    if (/[.,]/.test(digits)) this.decimalMark = digits.includes(',') ? Ascii.Comma : Ascii.Point;
    const value = Number(digits.replace(',', '.'));
    out[index] = Math.abs(value) <= LARGEST ? value : NaN;
    if (Number.isNaN(out[index]) && this.nanOffset < 0) this.nanOffset = offset;
    this.offset += token.length;
    return true;
  }

  private hasPointsNear(offset: number): boolean {
    const before = this.slice(Math.max(0, offset - 40), offset).replace(/^.*[\r\n]/s, '');
    const after = this.slice(offset, offset + 40).replace(/[\r\n].*/s, '');
    return /\s[-+]?\d*\.\d/.test(before + after);
  }
}
