import { type ReadOptions, Report, type Warning } from '@ossein/core';
import { identifyFile, Source } from '@ossein/text';
import { isBinary, parseBinary } from '../tree/binary';
import { Budget, child, type Tree, textOf } from '../tree/record';
import { parseText } from '../tree/text';
import { type ObjectGraph, readObjects } from './objects';

const OLDEST_VERSION = 6000;
const NEWEST_VERSION = 7700;

/** A parsed file, with all that the stages of reading share. */
export interface Scene extends Tree {
  readonly objects: ObjectGraph;
  /** The program or library that wrote the file. */
  readonly creator: string;
  readonly report: Report;
  readonly budget: Budget;
  /** Those that have a line and column, and so do not pass through `report`. */
  readonly textWarnings: readonly Warning[];
}

export function openScene(input: Uint8Array | string, options: ReadOptions & { encoding?: string }): Scene {
  const report = new Report(options);
  report.checkLimit('fileBytes', input.length);
  report.dataBytes = input.length;
  const budget = new Budget(report);

  let tree: Tree;
  let textWarnings: Warning[] = [];
  if (typeof input !== 'string' && isBinary(input)) {
    // Always a plain Uint8Array: meeting a Buffer as well would slow every loop over it.
    const bytes = new Uint8Array(input.buffer, input.byteOffset, input.length);
    tree = parseBinary(bytes, report, budget, options.encoding);
  } else {
    checkIsText(input, report);
    const source = new Source(input, options);
    tree = parseText(source, report, budget);
    textWarnings = source.warnings;
  }

  const { root, version } = tree;
  if (version < OLDEST_VERSION) {
    const reason = `this is FBX version ${version}, and those before ${OLDEST_VERSION} are not read; export it again`;
    throw report.error('unsupported-version', reason);
  }
  if (version > NEWEST_VERSION)
    report.warn('unknown-version', `FBX version ${version} is unknown, and was read as ${NEWEST_VERSION}`);
  const missing = ['Objects', 'Connections'].find((section) => !child(root, section));
  if (missing) throw report.error('truncated', `the file ends before its "${missing}" section`);

  const creator = textOf(child(root, 'FBXHeaderExtension'), 'Creator') || textOf(root, 'Creator');
  return { ...tree, objects: readObjects(tree, report), creator, report, budget, textWarnings };
}

function checkIsText(input: Uint8Array | string, report: Report): void {
  if (typeof input === 'string' && input.startsWith('Kaydara'))
    throw report.error('wrong-format', 'this is a binary FBX file, so pass its bytes, and not text');
  const { kind, description } = identifyFile(input);
  if (kind === 'fbx') return;
  throw report.error('wrong-format', `this is ${description ? `${description}, ` : ''}not an FBX file`);
}
