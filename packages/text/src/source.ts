import type { DiagnosticCode } from '@ossein/core';
import { checkLimit, DEFAULT_LIMITS, type Limits, OsseinError, type Place, type Warning } from '@ossein/core';
import { Ascii } from './ascii';
import { type DecodeOptions, toUtf8 } from './decode';

const utf8 = /* @__PURE__ */ new TextDecoder();

/** A file as UTF-8, a position in it, and its diagnostics. Lines are counted only when one is reported. */
export class Source {
  readonly bytes: Uint8Array;
  readonly warnings: Warning[];
  offset = 0;

  constructor(
    input: Uint8Array | string,
    private readonly options: DecodeOptions,
  ) {
    const { bytes, warnings } = toUtf8(input, options);
    this.bytes = bytes;
    this.warnings = warnings;
  }

  slice(start: number, end: number): string {
    return utf8.decode(this.bytes.subarray(start, end));
  }

  error(code: DiagnosticCode, reason: string, offset: number = this.offset, expected?: string): OsseinError {
    return new OsseinError(code, reason, { ...this.place(offset), expected });
  }

  /** Only the first warning of each code is kept, so that a fault on every line is told once. */
  warn(code: DiagnosticCode, message: string, offset: number = this.offset): void {
    if (this.warnings.some((warning) => warning.code === code)) return;
    this.warnings.push({ code, message, ...this.place(offset) });
  }

  /** Throws `limit-exceeded` if `amount` is over the limit. */
  limit(limit: keyof Limits, amount: number, offset: number = this.offset): void {
    if (amount > this.most(limit)) checkLimit(limit, amount, this.options.limits, this.place(offset));
  }

  /** What a limit is set to. */
  most(limit: keyof Limits): number {
    return this.options.limits?.[limit] ?? DEFAULT_LIMITS[limit];
  }

  private place(offset: number): Place {
    const { bytes } = this;
    let line = 1;
    let column = 1;
    for (let i = 0; i < offset; i++) {
      if (bytes[i] === Ascii.LineFeed || (bytes[i] === Ascii.Return && bytes[i + 1] !== Ascii.LineFeed)) {
        line++;
        column = 1;
      } else if (!isContinuation(bytes[i])) column++;
    }
    return { file: this.options.file, line, column };
  }
}

function isContinuation(byte: number): boolean {
  return byte >> 6 === 2;
}
