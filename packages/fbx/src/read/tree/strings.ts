import type { Report } from '@ossein/core';
import { decodeText } from '@ossein/text';

const SLOTS = 1024;
const LONGEST_REMEMBERED = 48;
const utf8 = /* @__PURE__ */ new TextDecoder();

/** Decodes a file's strings. Most of them repeat, so the latest of each hash is remembered. */
export class Strings {
  private readonly known = new Array<string>(SLOTS).fill('');

  /** @param encoding of strings that are not ASCII; guessed if absent */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly report: Report,
    private readonly encoding?: string,
  ) {}

  read(start: number, end: number): string {
    const { bytes, known } = this;
    let hash = 0;
    let allBits = 0;
    for (let i = start; i < end; i++) {
      hash = (Math.imul(hash, 31) + bytes[i]) | 0;
      allBits |= bytes[i];
    }
    if (allBits > 127) return this.decode(bytes.subarray(start, end));
    if (end - start > LONGEST_REMEMBERED) return utf8.decode(bytes.subarray(start, end));

    const slot = hash & (SLOTS - 1);
    const candidate = known[slot];
    if (candidate.length === end - start) {
      let i = start;
      while (i < end && bytes[i] === candidate.charCodeAt(i - start)) i++;
      if (i === end) return candidate;
    }
    known[slot] = utf8.decode(bytes.subarray(start, end));
    return known[slot];
  }

  private decode(bytes: Uint8Array): string {
    const { text, warnings } = decodeText(bytes, { file: this.report.options.file, encoding: this.encoding });
    for (const { code, message } of warnings) this.report.warn(code, message);
    return text;
  }
}
