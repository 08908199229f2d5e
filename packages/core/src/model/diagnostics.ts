import type { DiagnosticCode } from './diagnostic-codes';

/** Where in the input something was found. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Something that was repaired, guessed or dropped. */
export interface Warning extends Place {
  /** Stable and kebab-case, for programs; the message is for people. */
  readonly code: DiagnosticCode;
  readonly message: string;
}

export interface ErrorDetails extends Place {
  /** What should have stood at the place. */
  readonly expected?: string;
  readonly cause?: unknown;
}

/** The one error that Ossein throws for bad input. */
export class OsseinError extends Error {
  override readonly name = 'OsseinError';
  /** Stable and kebab-case, for programs. */
  readonly code: DiagnosticCode;
  /** The message without its place. */
  readonly reason: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly expected?: string;

  constructor(code: DiagnosticCode, reason: string, details: ErrorDetails = {}) {
    super(formatDiagnostic({ ...details, code, message: reason }), 'cause' in details ? details : undefined);
    this.code = code;
    this.reason = reason;
    this.file = details.file;
    this.line = details.line;
    this.column = details.column;
    this.expected = details.expected;
  }
}

/** `walk.bvh:12:3: message`, leaving out the parts of the place that are unknown. */
export function formatDiagnostic({ file, line, column, message }: Warning): string {
  const position = line === undefined ? '' : column === undefined ? `${line}` : `${line}:${column}`;
  if (file) return position ? `${file}:${position}: ${message}` : `${file}: ${message}`;
  return position ? `line ${position}: ${message}` : message;
}
