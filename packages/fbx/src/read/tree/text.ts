import type { OsseinError, Report } from '@ossein/core';
import { printable, type Source } from '@ossein/text';
import {
  type Budget,
  child,
  DEEPEST_NESTING,
  type FbxRecord,
  numberOf,
  type Tree,
  type Value,
} from './record';
import { Strings } from './strings';

/** Within one file, every compiler writes these into the loops. */
enum Byte {
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Star = 42,
  Comma = 44,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Colon = 58,
  Semicolon = 59,
  LowerE = 101,
  OpenBrace = 123,
  CloseBrace = 125,
  End = -1,
}

const ESCAPES: Readonly<Record<string, string>> = { '&quot;': '"', '&cr;': '\r', '&lf;': '\n' };
/** As C runtimes print them. */
const NOT_FINITE = /^[-+]?([qs]?nan(\(\w*\))?|inf(inity)?|1\.#\w+)$/i;
/** Those that a double holds exactly. */
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** In bytes; the largest double has 309 digits. */
const LONGEST_WORD = 400;
const LONGEST_QUOTE = 24;

/** Parses `Name: value, value { children }`. Lists wrap anywhere, so line ends mean nothing. */
export function parseText(source: Source, report: Report, budget: Budget): Tree {
  const root = { name: '', values: [], children: new TextParser(source, report, budget).readList(0) };
  const stated = numberOf(child(root, 'FBXHeaderExtension'), 'FBXVersion');
  // The opening comment reads "; FBX 7.4.0 project file".
  const [, major = '7', minor = '4'] = /FBX (\d)\.(\d)/.exec(source.slice(0, 32)) ?? [];
  return { root, version: stated ?? Number(`${major}${minor}00`) };
}

class TextParser {
  private readonly bytes: Uint8Array;
  private readonly strings: Strings;
  private at = 0;

  constructor(
    private readonly source: Source,
    report: Report,
    private readonly budget: Budget,
  ) {
    this.bytes = source.bytes;
    this.strings = new Strings(source.bytes, report, 'utf-8');
  }

  /** Records up to their closing brace, or at the top up to the end of the file. */
  readList(depth: number): FbxRecord[] {
    if (depth > DEEPEST_NESTING)
      throw this.source.error('limit-exceeded', `records nest more than ${DEEPEST_NESTING} deep`, this.at);
    const records: FbxRecord[] = [];
    const closer = depth === 0 ? Byte.End : Byte.CloseBrace;
    while (this.peek() !== closer) {
      const name = this.readName();
      const values = this.readValues();
      this.budget.spendOnRecords(1, 0);
      records.push({ name, values, children: this.accept(Byte.OpenBrace) ? this.readList(depth + 1) : [] });
    }
    this.at++;
    return records;
  }

  private readName(): string {
    const start = this.at;
    const end = this.wordEnd();
    if (end === start || this.bytes[end] !== Byte.Colon) throw this.unexpected('a name and a colon, or "}"');
    this.at = end + 1;
    return this.strings.read(start, end);
  }

  private readValues(): Value[] {
    const values: Value[] = [];
    for (let byte = this.peek(); byte !== Byte.End; byte = this.peek()) {
      if (byte === Byte.OpenBrace || byte === Byte.CloseBrace) break;
      if (byte === Byte.Quote) values.push(this.readString());
      else if (byte === Byte.Star) values.push(this.readArray());
      else if (this.bytes[this.wordEnd()] === Byte.Colon) break;
      else values.push(this.readBareText() ?? this.readWord());
      this.budget.spendOnRecords(0, 1);
    }
    return values;
  }

  private readString(): string {
    const end = this.bytes.indexOf(Byte.Quote, this.at + 1);
    if (end < 0) throw this.source.error('truncated', 'the file ends within this string', this.at, '"');
    const text = this.strings.read(this.at + 1, end);
    this.at = end + 1;
    return text.includes('&') ? text.replace(/&(quot|cr|lf);/g, (escaped) => ESCAPES[escaped]) : text;
  }

  /** `*count { a: 1,2,3 }`. The count is only a guess at the room that is needed. */
  private readArray(): Float64Array {
    const start = this.at++;
    const stated = Number(this.readWord());
    if (!this.accept(Byte.OpenBrace)) throw this.unexpected('"{"');
    if (this.peek() !== Byte.CloseBrace && this.bytes[this.wordEnd()] === Byte.Colon) this.readName();

    const close = this.bytes.indexOf(Byte.CloseBrace, this.at);
    const mostThatFit = Math.max(0, close - this.at + 1) >> 1;
    let array = this.allocate(stated >= 0 ? Math.min(Math.floor(stated), mostThatFit) : 0);
    let count = 0;
    while (!this.accept(Byte.CloseBrace)) {
      if (count === array.length) {
        const full = array;
        array = this.allocate(count * 2 + 16);
        array.set(full);
      }
      array[count++] = this.readPlainNumber() ?? Number(this.readWord());
    }
    if (count !== stated)
      this.source.warn('wrong-count', `an array states ${stated} values, but holds ${count}`, start);
    return array.subarray(0, count);
  }

  private allocate(count: number): Float64Array {
    this.budget.spend(count * 8, 'its arrays');
    return new Float64Array(count);
  }

  /** A word without quotes, which some exporters other than Autodesk's write for text. */
  private readBareText(): string | undefined {
    if (this.bytes[this.at] <= Byte.Colon) return undefined;
    const end = this.wordEnd();
    const word = this.strings.read(this.at, end);
    if (!/^[a-z]\w+$/i.test(word) || NOT_FINITE.test(word)) return undefined;
    this.at = end;
    return word;
  }

  /** A number or a bare letter. */
  private readWord(): number | bigint {
    const plain = this.readPlainNumber();
    if (plain !== undefined) return plain;
    const end = this.wordEnd();
    const word = this.strings.read(this.at, end);
    if (/^[a-z]$/i.test(word)) return this.bytes[this.at++];
    const value = Number(word || NaN);
    if (Number.isNaN(value) && !NOT_FINITE.test(word)) throw this.unexpected('a number');
    this.at = end;
    return !Number.isSafeInteger(value) && /^-?\d+$/.test(word) ? BigInt(word) : value;
  }

  /** Digits with a sign, a point and a small exponent. Anything else is left unread. */
  private readPlainNumber(): number | undefined {
    const { bytes } = this;
    let i = this.at;
    const sign = bytes[i] === Byte.Minus ? -1 : 1;
    if (sign < 0) i++;
    const first = i;
    let digits = 0;
    let power = 0;
    for (; (bytes[i] ^ Byte.Zero) < 10; i++) digits = digits * 10 + (bytes[i] - Byte.Zero);
    if (i === first || digits > Number.MAX_SAFE_INTEGER) return undefined;
    if (bytes[i] === Byte.Point)
      for (i++; (bytes[i] ^ Byte.Zero) < 10; i++, power++) digits = digits * 10 + (bytes[i] - Byte.Zero);
    if (bytes[i] === Byte.LowerE && bytes[i + 1] === Byte.Minus) {
      let exponent = 0;
      for (i += 2; (bytes[i] ^ Byte.Zero) < 10; i++) exponent = exponent * 10 + (bytes[i] - Byte.Zero);
      power += exponent;
    }
    if (power >= POWERS_OF_TEN.length || (bytes[i] !== Byte.Comma && !endsWord(bytes[i]))) return undefined;
    this.at = i;
    return (sign * digits) / POWERS_OF_TEN[power];
  }

  private wordEnd(): number {
    const last = Math.min(this.bytes.length, this.at + LONGEST_WORD);
    let end = this.at;
    while (end < last && !endsWord(this.bytes[end])) end++;
    return end;
  }

  /** Passes over spaces, commas and comments, and returns the byte after them. */
  private peek(): number {
    const { bytes } = this;
    for (let i = this.at; i < bytes.length; i++) {
      const byte = bytes[i];
      if (byte === Byte.Semicolon) {
        while (i < bytes.length && bytes[i] !== Byte.LineFeed && bytes[i] !== Byte.Return) i++;
      } else if (byte > Byte.Space && byte !== Byte.Comma) {
        this.at = i;
        return byte;
      }
    }
    this.at = bytes.length;
    return Byte.End;
  }

  private accept(byte: Byte): boolean {
    const found = this.peek() === byte;
    if (found) this.at++;
    return found;
  }

  private unexpected(expected: string): OsseinError {
    const { source, at } = this;
    const end = this.wordEnd();
    if (end >= this.bytes.length)
      return source.error('truncated', `the file ends where ${expected} should follow`, at, expected);
    const found = printable(source.slice(at, Math.min(Math.max(end, at + 1), at + LONGEST_QUOTE)));
    return source.error('syntax', `expected ${expected}, but found "${found}"`, at, expected);
  }
}

function endsWord(byte: number): boolean {
  return (
    byte <= Byte.Space ||
    byte === Byte.Comma ||
    byte === Byte.Colon ||
    byte === Byte.Semicolon ||
    byte === Byte.OpenBrace ||
    byte === Byte.CloseBrace ||
    byte === Byte.Quote
  );
}
