import { checkLimit, type Limits, OsseinError, type ReadOptions, type Warning } from '@ossein/core';

/** Raises the errors of one file and gathers its warnings. A place in glTF is a path, such as `nodes[3]`. */
export class Report {
  private readonly found = new Map<string, { message: string; count: number }>();

  constructor(readonly options: ReadOptions = {}) {}

  /** Only the first warning of each code is spelled out; the others are counted. */
  warn(code: string, message: string): void {
    const first = this.found.get(code) ?? { message, count: 0 };
    first.count++;
    this.found.set(code, first);
  }

  get warnings(): Warning[] {
    return [...this.found].map(([code, { message, count }]) => ({
      code,
      message: count > 1 ? `${message} (and ${count - 1} more like it)` : message,
      file: this.options.file,
    }));
  }

  error(code: string, reason: string, cause?: unknown): OsseinError {
    const { file } = this.options;
    if (cause === undefined) return new OsseinError(code, reason, { file });
    return new OsseinError(code, `${reason}: ${cause instanceof Error ? cause.message : cause}`, {
      file,
      cause,
    });
  }

  checkLimit(limit: keyof Limits, amount: number, limits = this.options.limits): void {
    checkLimit(limit, amount, limits, { file: this.options.file });
  }
}

/** A measurement, as a message gives it. */
export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}
