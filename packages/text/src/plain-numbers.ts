import { POWERS_OF_TEN } from './powers';

/** Anything larger is a marker such as FLT_MAX, and would overflow float32 once squared or summed. */
export const LARGEST = 1e12;

/** A place in a text. */
export interface Cursor {
  readonly view: DataView;
  /** A space near the end, with four bytes to spare: up to here, no loop needs to test for the end. */
  readonly guard: number;
  readonly decimalMark: number;
  offset: number;
}

/** Not imported from `Ascii`: only within a file does every compiler write such values into the loop. */
enum Byte {
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Open = 40,
  Close = 41,
  Plus = 43,
  Minus = 45,
  Zero = 48,
  LowerE = 101,
}

/**
 * The readers' hot loop. Reads numbers into `out` from `start` up to `end`, in 32-bit integers as far as
 * those go, and stops before whatever is out of the ordinary. Calling functions for the digits would slow it by a seventh.
 * @returns the index after the last number read
 */
export function readPlainNumbers(
  cursor: Cursor,
  out: Float64Array,
  start: number,
  end: number,
  acrossLines: boolean,
): number {
  const { view, decimalMark } = cursor;
  // `| 0` keeps these in integer registers.
  const guard = cursor.guard | 0;
  let i = cursor.offset | 0;
  let n = start | 0;
  while (n < end && i < guard) {
    let byte = view.getUint8(i);
    if (byte < Byte.Plus) {
      if (byte !== Byte.Space && !isGap(byte, acrossLines)) break;
      i++;
      continue;
    }

    // Signs come at random, so they are counted in rather than branched on.
    const negative = ((byte ^ Byte.Minus) - 1) >>> 31;
    const first = i + negative;
    let j = first;
    let whole = 0;
    for (byte = view.getUint8(j); (byte ^ Byte.Zero) < 10; byte = view.getUint8(++j))
      whole = (Math.imul(whole, 10) + (byte ^ Byte.Zero)) | 0;
    if (j - first > 9) break;

    let fraction = 0;
    let unit = 1;
    if (byte === decimalMark) {
      // Four bytes are all digits if adding 6 to each leaves its upper half clear. One product then
      // joins them in pairs, and another joins the pairs.
      const four = view.getInt32(++j, true) ^ 0x30303030;
      if (((four | (four + 0x06060606)) & 0xf0f0f0f0) === 0) {
        const pairs = (Math.imul(four, (10 << 8) + 1) >> 8) & 0x00ff00ff;
        fraction = Math.imul(pairs, (100 << 16) + 1) >>> 16;
        unit = 10000;
        j += 4;
      }
      for (byte = view.getUint8(j); (byte ^ Byte.Zero) < 10 && unit < 1e9; byte = view.getUint8(++j)) {
        fraction = (Math.imul(fraction, 10) + (byte ^ Byte.Zero)) | 0;
        unit = Math.imul(unit, 10);
      }
      if (j === first + 1) break;
    } else if (j === first) break;

    const digits = whole * unit + fraction;
    const divisor = ((unit ^ -negative) + negative) | 0;
    if (byte <= Byte.Space) {
      out[n] = digits / divisor;
      if (byte === Byte.Space) j++;
    } else {
      j = finishNumber(view, j, digits, divisor, out, n);
      if (j < 0) break;
    }
    n++;
    i = j;
  }
  cursor.offset = i;
  return n;
}

/**
 * Reads any further decimals and an exponent, from `start` on, and stores the number at `out[n]`.
 * @returns the offset after it, or -1 if it is not plain
 */
function finishNumber(
  view: DataView,
  start: number,
  digitsSoFar: number,
  divisorSoFar: number,
  out: Float64Array,
  n: number,
): number {
  let digits = digitsSoFar;
  let divisor = divisorSoFar;
  let j = start;
  let byte = view.getUint8(j);
  for (; (byte ^ Byte.Zero) < 10; byte = view.getUint8(++j)) {
    digits = digits * 10 + (byte - Byte.Zero);
    divisor *= 10;
  }
  if ((byte | 32) === Byte.LowerE) {
    const sign = view.getUint8(++j);
    if (sign === Byte.Minus || sign === Byte.Plus) j++;
    const first = j;
    let exponent = 0;
    for (byte = view.getUint8(j); (byte ^ Byte.Zero) < 10; byte = view.getUint8(++j))
      exponent = exponent * 10 + (byte - Byte.Zero);
    if (j === first || exponent >= POWERS_OF_TEN.length) return -1;
    if (sign === Byte.Minus) divisor *= POWERS_OF_TEN[exponent];
    else digits *= POWERS_OF_TEN[exponent];
  }
  const value = digits / divisor;
  if ((byte > Byte.Space && byte !== Byte.Minus && byte !== Byte.Close) || !(Math.abs(value) <= LARGEST))
    return -1;
  out[n] = value;
  return j;
}

function isGap(byte: number, acrossLines: boolean): boolean {
  if (byte === Byte.LineFeed || byte === Byte.Return) return acrossLines;
  return byte <= Byte.Space || byte === Byte.Open || byte === Byte.Close;
}
