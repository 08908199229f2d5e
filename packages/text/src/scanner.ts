import type { OsseinError } from '@ossein/core';
import { Ascii, isBlank, isLetter } from './ascii';
import { countRuns } from './bytes';
import type { DecodeOptions } from './decode';
import { describeForeignFile, identifyFile } from './file-kind';
import { printable } from './names';
import { NumberScanner } from './number-scanner';

/** How much may stand above a header. */
const PREAMBLE_BYTES = 1 << 20;

/** Reads keywords, names and numbers. Control characters and parentheses count as spaces; `//`, `#` and C comments are passed over. */
export class Scanner extends NumberScanner {
  private readonly single = new Float64Array(1);

  /**
   * A scanner at the header, below any title.
   * @param kind what the file should be, such as "a BVH file"
   * @param headers ways to know the header, best first; each is tried at the start of every line
   */
  static open(
    input: Uint8Array | string,
    options: DecodeOptions,
    kind: string,
    headers: readonly ((scanner: Scanner) => boolean)[],
  ): Scanner {
    const foreign = describeForeignFile(input);
    const scanner = new Scanner(foreign ? '' : input, options);
    for (const isHeader of headers) {
      // A try may read far ahead, so that counts too.
      let tried = 0;
      for (
        scanner.offset = 0;
        !scanner.atEnd() && scanner.offset + tried < PREAMBLE_BYTES;
        scanner.skipLine()
      ) {
        const start = scanner.offset;
        const found = isHeader(scanner);
        tried += scanner.offset - start;
        scanner.offset = start;
        if (found) return scanner;
      }
    }
    const actual = identifyFile(input).description;
    const reason =
      actual && actual !== kind
        ? `this is ${actual}, not ${kind}`
        : `this is not ${kind}: its header is missing`;
    throw scanner.error('wrong-format', reason, 0, kind);
  }

  /** Moves to the next token, and tells whether there is none. */
  atEnd(): boolean {
    return !this.findToken(true);
  }

  /** Moves to the next token on this line, and tells whether there is none. */
  atLineEnd(): boolean {
    return !this.findToken(false);
  }

  /** Takes the next token if it is this sign, or this word in any case. `word` is in lower case. */
  accept(word: string): boolean {
    const { bytes } = this;
    if (this.atEnd()) return false;
    const end = this.offset + word.length;
    if (end > bytes.length || !this.spells(word, this.offset)) return false;
    if (end < bytes.length && bytes[end] > Ascii.Space && isLetter(bytes[end - 1]) && isLetter(bytes[end]))
      return false;
    this.offset = end;
    return true;
  }

  /** Whether `accept` would take the next token. */
  sees(word: string): boolean {
    const { offset } = this;
    const found = this.accept(word);
    this.offset = offset;
    return found;
  }

  expect(word: string): void {
    if (!this.accept(word.toLowerCase())) throw this.unexpected(`"${word}"`);
  }

  /** The error for a next token that is not `expected`. */
  unexpected(expected: string): OsseinError {
    if (this.atEnd())
      return this.error('truncated', `the file ends where ${expected} should follow`, this.offset, expected);
    const [found] = this.slice(this.offset, this.offset + 30).split(/\s/, 1);
    return this.error('syntax', `expected ${expected}, found "${printable(found)}"`, this.offset, expected);
  }

  /** Like `numbers`, across lines and comments. */
  list(out: Float64Array, start: number, end: number): number {
    let n = this.numbers(out, start, end, true);
    let { nanOffset } = this;
    while (n < end && this.offset < this.bytes.length && this.skipComment()) {
      n = this.numbers(out, n, end, true);
      if (nanOffset < 0) nanOffset = this.nanOffset;
    }
    this.nanOffset = nanOffset;
    return n;
  }

  /** Reads exactly the numbers from `start` up to `end`. One that is not finite becomes 0, with a warning. */
  finiteNumbers(out: Float64Array, start: number, end: number): void {
    if (this.list(out, start, end) < end) throw this.unexpected('a number');
    if (this.nanOffset < 0) return;
    this.warn('non-finite-number', 'read numbers that are not finite as 0', this.nanOffset);
    for (let i = start; i < end; i++) out[i] ||= 0;
  }

  /** One number, which may be NaN. */
  number(): number {
    if (this.list(this.single, 0, 1) === 0) throw this.unexpected('a number');
    return this.single[0];
  }

  /** The text up to the line's end or the sign `stop`, trimmed. */
  textUntil(stop: string): string {
    const start = this.offset;
    this.skipLine(stop.charCodeAt(0));
    return this.slice(start, this.offset).trim();
  }

  /** A string in quotes, which has no escapes; or a bare word. */
  string(): string {
    const { bytes } = this;
    if (this.atEnd()) throw this.unexpected('a name');
    const quoted = bytes[this.offset] === Ascii.Quote;
    const start = quoted ? ++this.offset : this.offset;
    if (quoted) this.skipLine(Ascii.Quote);
    else while (bytes[this.offset] > Ascii.Space) this.offset++;
    const text = this.slice(start, this.offset);
    if (quoted && bytes[this.offset++] !== Ascii.Quote)
      throw this.error('syntax', 'this quote is not closed on its line', start - 1, 'a closing quote');
    return text;
  }

  /** Moves up to the line's end, or the byte `stop`. */
  skipLine(stop: number = Ascii.LineFeed): void {
    const { bytes } = this;
    let i = this.offset;
    while (i < bytes.length && bytes[i] !== Ascii.LineFeed && bytes[i] !== Ascii.Return && bytes[i] !== stop)
      i++;
    this.offset = i;
  }

  /** Takes what is left if that is at most the stump of a number, as in a file that was cut off. */
  skipCutNumber(): boolean {
    const { length } = this.bytes;
    const cut =
      this.atEnd() || (length - this.offset < 30 && /^[-+\d.,e]+\s*$/i.test(this.slice(this.offset, length)));
    if (cut) this.offset = length;
    return cut;
  }

  /** No fewer than the lines from here on that are not empty. */
  countLines(): number {
    return countRuns(this.view, this.offset, Ascii.LineFeed, Ascii.Return) + 1;
  }

  /** No fewer than the blocks that open from here on. */
  countBlocks(): number {
    return countRuns(this.view, this.offset, Ascii.OpenBrace);
  }

  /** Whether `word`, given in lower case, stands at `start` in any case. */
  spells(word: string, start: number): boolean {
    const { bytes } = this;
    for (let i = 0; i < word.length; i++) {
      const byte = bytes[start + i];
      const wanted = word.charCodeAt(i);
      if (byte !== wanted && !(isLetter(byte) && (byte | 32) === wanted)) return false;
    }
    return true;
  }

  private findToken(acrossLines: boolean): boolean {
    const { bytes } = this;
    for (let i = this.offset; i < bytes.length; ) {
      const byte = bytes[i];
      if (
        byte === Ascii.LineFeed || byte === Ascii.Return
          ? acrossLines
          : byte <= Ascii.CloseParenthesis && isBlank(byte)
      ) {
        i++;
        continue;
      }
      this.offset = i;
      if (byte > Ascii.Slash && byte < 128) return true;
      if (!this.skipComment() && !this.skipWideSpace()) return byte > Ascii.Space;
      i = this.offset;
    }
    this.offset = bytes.length;
    return false;
  }

  private skipComment(): boolean {
    const { bytes, offset } = this;
    const second = bytes[offset] === Ascii.Slash ? bytes[offset + 1] : 0;
    if (second === Ascii.Star) {
      let i = offset + 3;
      while (i < bytes.length && !(bytes[i] === Ascii.Slash && bytes[i - 1] === Ascii.Star)) i++;
      this.offset = Math.min(i + 1, bytes.length);
    } else if (second === Ascii.Slash || bytes[offset] === Ascii.Hash) this.skipLine();
    return this.offset > offset;
  }
}
