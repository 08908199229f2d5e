import { guessSpace, MD5_SPACE, type Model, type ReadOptions, type ReadResult } from '@ossein/core';
import { printable, Scanner } from '@ossein/text';

// What .md5mesh and .md5anim files have in common.

/** Options of both MD5 readers. */
export interface ReadMd5Options extends ReadOptions {
  /** A `TextDecoder` label, such as `shift_jis`, for a file with no byte-order mark. Guessed if absent. */
  readonly encoding?: string;
}

const KNOWN_VERSIONS = [10, 11, 12, 4843];
const HEADERS = [
  (scanner: Scanner) => scanner.accept('md5version') && scanner.list(new Float64Array(1), 0, 1) === 1,
  (scanner: Scanner) => scanner.accept('md5version'),
];
/** Exporters leave quotes, braces and line ends in the command line, so it is known by what follows it. */
const COMMAND_LINE = /^.*?"(?=\s*num(joints|frames)\s+\d)/is;

/** A scanner below the version and the command line. */
export function openMd5(input: Uint8Array | string, options: ReadMd5Options, kind: string): Scanner {
  const scanner = Scanner.open(input, options, kind, HEADERS);
  const start = scanner.offset;
  scanner.expect('MD5Version');
  const version = scanner.number();
  if (version < 10) {
    const reason = `MD5 version ${version} has another layout; export the model again as version 10`;
    throw scanner.error('unsupported-version', reason, start, 'version 10, 11 or 12');
  }
  if (!KNOWN_VERSIONS.includes(version))
    scanner.warn('unknown-version', `read MD5 version ${version} as if it were 10`, start);
  if (scanner.sees('commandline')) {
    const [statement = ''] = COMMAND_LINE.exec(scanner.slice(scanner.offset, scanner.offset + 2048)) ?? [];
    scanner.offset += new TextEncoder().encode(statement).length;
  }
  return scanner;
}

export function finishReading(scanner: Scanner, model: Model): ReadResult {
  return { model: { ...model, space: guessSpace(model, MD5_SPACE) }, warnings: scanner.warnings };
}

/** Statements that say nothing of the skeleton, its motion or the skin. */
const IDLE = ['flags', 'meshindex', 'numobjects', 'nummaterials', 'objects', 'materials'];

/** Passes over a statement that begins with a word: its line, and its block if it has one. */
export function skipStatement(scanner: Scanner, expected: string): void {
  if (scanner.accept('commandline')) {
    if (!scanner.atLineEnd()) scanner.skipLine();
    return;
  }
  if (scanner.accept('}')) {
    scanner.warn('unbalanced-braces', 'ignored a surplus "}"');
    return;
  }
  const start = scanner.offset;
  const [word] = /^[a-z]\w*/i.exec(scanner.slice(start, start + 40)) ?? [];
  if (!word) throw scanner.unexpected(expected);
  if (!IDLE.includes(word.toLowerCase()))
    scanner.warn('unknown-statement', `skipped "${printable(word)}", which is not part of the format`);
  scanner.textUntil('{');
  if (scanner.accept('{')) skipBlock(scanner);
}

/** Passes over the rest of a block, and any inside it. */
export function skipBlock(scanner: Scanner): void {
  const { bytes } = scanner;
  const [quote, slash, open, close] = [34, 47, 123, 125];
  let i = scanner.offset;
  let depth = 1;
  while (depth > 0 && i < bytes.length) {
    const byte = bytes[i++];
    if (byte >= open) depth += +(byte === open) - +(byte === close);
    else if (byte === slash && bytes[i] === slash && bytes[i - 2] !== quote) {
      scanner.offset = i;
      scanner.skipLine();
      i = scanner.offset;
    }
  }
  scanner.offset = i;
  if (depth > 0) throw scanner.unexpected('"}"');
}

/** The counts that a file declares, such as numJoints. What it holds prevails over them. */
export class Counts {
  private readonly declared = new Map<string, { count: number; offset: number }>();

  constructor(
    private readonly scanner: Scanner,
    private readonly keywords: readonly string[],
  ) {}

  /** Takes the next statement if it is one of the counts. */
  accept(): boolean {
    const { scanner } = this;
    const keyword = this.keywords.find((word) => scanner.accept(word.toLowerCase()));
    if (keyword)
      this.declared.set(keyword, { offset: scanner.offset - keyword.length, count: scanner.number() });
    return keyword !== undefined;
  }

  /** The declared count, or 0. */
  get(keyword: string): number {
    return this.declared.get(keyword)?.count ?? 0;
  }

  check(keyword: string, actual: number): void {
    const { count = actual, offset } = this.declared.get(keyword) ?? {};
    if (count !== actual)
      this.scanner.warn('wrong-count', `${keyword} gives ${count}, but the file holds ${actual}`, offset);
  }
}

export function isIndex(value: number, count: number): boolean {
  return value >>> 0 === value && value < count;
}
