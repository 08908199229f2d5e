import type { DiagnosticCode } from './diagnostic-codes';
import { OsseinError, type Warning } from './diagnostics';
import { checkLimit, DEFAULT_LIMITS, type Limits } from './limits';
import type { ReadOptions } from './model';

/** What any file may decode to; and how much more each byte of its data earns. */
export const FREE_BYTES = 2 ** 26;
const BYTES_PER_DATA_BYTE = 256;

type DecodedLimit = 'clipBytes' | 'unzippedBytes';

/** Raises the errors of one file and gathers its warnings. Messages name the place, such as `nodes[3]`. */
export class Report {
  /** The size of the buffers and images that have been loaded. */
  dataBytes = 0;
  private readonly found = new Map<string, { message: string; count: number }>();

  constructor(readonly options: ReadOptions = {}) {}

  /** Only the first warning of each code is spelled out; the others are counted. */
  warn(code: DiagnosticCode, message: string): void {
    const first = this.found.get(code) ?? { message: withoutControls(message), count: 0 };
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

  error(code: DiagnosticCode, reason: string, cause?: unknown): OsseinError {
    const { file } = this.options;
    if (cause === undefined) return new OsseinError(code, withoutControls(reason), { file });
    return new OsseinError(code, `${reason}: ${cause instanceof Error ? cause.message : cause}`, {
      file,
      cause,
    });
  }

  /** @param demand what in the file asks for that much */
  checkLimit(limit: keyof Limits, amount: number, demand?: string, most?: number): void {
    const { file, limits } = this.options;
    try {
      checkLimit(limit, amount, most === undefined ? limits : { [limit]: most }, { file });
    } catch (error) {
      if (!demand || !(error instanceof OsseinError)) throw error;
      throw new OsseinError(error.code, `${withoutControls(demand)}: ${error.reason}`, {
        file,
        expected: error.expected,
      });
    }
  }

  /** The caller's limit, or else one in proportion to the data, so that a small file cannot demand much. */
  allowance(limit: DecodedLimit): number {
    const earned = FREE_BYTES + this.dataBytes * BYTES_PER_DATA_BYTE;
    return this.options.limits?.[limit] ?? Math.min(DEFAULT_LIMITS[limit], earned);
  }

  checkDecoded(limit: DecodedLimit, bytes: number, demand: string): void {
    this.checkLimit(limit, bytes, demand, this.allowance(limit));
  }
}

/** Messages quote names from the file, which must not break a line or steer a terminal. */
function withoutControls(message: string): string {
  return message.replace(/\p{Cc}/gu, '_');
}

/** A measurement, as a message gives it. */
export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

/** Names, as a message gives them: `"a", "b", "c" and 2 more`. */
export function listFew(names: readonly string[], most = 3): string {
  const listed = names.slice(0, most).map((name) => `"${name}"`);
  return listed.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
