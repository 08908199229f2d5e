import { allWithin, LARGEST_VALUE, type Report } from '@ossein/core';
import { KeyFlag } from '../../format';
import { arrayOf, child, doublesOf, type FbxRecord, integersOf, numberOf } from '../tree/record';

/** How each key shapes the span after it. */
export interface KeyAttributes {
  /** `KeyFlag` bits for each key. */
  readonly flags: Int32Array;
  /**
   * Four for each key: its right slope, the next key's left slope, two weights packed into one float's bits,
   * and velocities. A TCB key has tension, continuity and bias instead. Slopes are per second.
   */
  readonly data: Float32Array;
}

/** What a curve does beyond one of its ends. */
export interface Extrapolation {
  /** `C` holds, `K` keeps the slope, `R` repeats, `M` mirrors, and `A` repeats from where it got to. */
  readonly type: string;
  /** How often it repeats before it holds; may be infinite. */
  readonly repetitions: number;
}

/** An animated number, as the file stores it. */
export interface Curve {
  /** In ticks, ascending; at least one. */
  readonly times: Float64Array;
  readonly values: Float64Array;
  readonly before: Extrapolation;
  readonly after: Extrapolation;
  /** Not needed where every frame lands on a key, and so not unpacked until it is called. */
  readAttributes(): KeyAttributes;
}

const HOLD: Extrapolation = { type: 'C', repetitions: 0 };

/** The keys of an `AnimationCurve`; undefined if it has none. */
export function readCurve(record: FbxRecord, report: Report): Curve | undefined {
  const times = doublesOf(record, 'KeyTime');
  const values = doublesOf(record, child(record, 'KeyValueFloat') ? 'KeyValueFloat' : 'KeyValueDouble');
  return createCurve(record, times, values, () => expandAttributes(record, times.length), report);
}

/** A curve of the keys that are usable; undefined if there are none. */
export function createCurve(
  record: FbxRecord,
  times: Float64Array,
  values: Float64Array,
  readAttributes: () => KeyAttributes,
  report: Report,
): Curve | undefined {
  const before = readExtrapolation(child(record, 'Pre-Extrapolation'));
  const after = readExtrapolation(child(record, 'Post-Extrapolation'));
  if (times.length === values.length && isAscending(times) && allWithin(values, LARGEST_VALUE))
    return times.length > 0 ? { times, values, before, after, readAttributes } : undefined;

  const kept: number[] = [];
  for (let key = 0, latest = -Infinity; key < times.length; key++) {
    if (!(times[key] >= latest && Number.isFinite(times[key]) && Math.abs(values[key]) < LARGEST_VALUE))
      continue;
    kept.push(key);
    latest = times[key];
  }
  const dropped = Math.max(times.length, values.length) - kept.length;
  report.warn(
    'invalid-key',
    `dropped ${dropped} keys of a curve that are out of order, incomplete or not finite`,
  );
  if (kept.length === 0) return undefined;
  return {
    times: Float64Array.from(kept, (key) => times[key]),
    values: Float64Array.from(kept, (key) => values[key]),
    before,
    after,
    readAttributes: () => {
      const { flags, data } = readAttributes();
      const words = new Int32Array(data.buffer);
      const keptWords = new Int32Array(kept.length * 4).map((_, i) => words[kept[i >> 2] * 4 + (i & 3)]);
      return { flags: Int32Array.from(kept, (key) => flags[key]), data: new Float32Array(keptWords.buffer) };
    },
  };
}

function isAscending(times: Float64Array): boolean {
  let latest = -Number.MAX_VALUE;
  for (let key = 0; key < times.length; key++) {
    if (!(times[key] >= latest)) return false;
    latest = times[key];
  }
  return latest < Infinity;
}

function readExtrapolation(record: FbxRecord | undefined): Extrapolation {
  const type = child(record, 'Type')?.values[0];
  if (type === undefined) return HOLD;
  const repetitions = numberOf(record, 'Repetition') ?? -1;
  return {
    type: typeof type === 'number' ? String.fromCharCode(type) : String(type),
    repetitions: repetitions < 0 ? Infinity : repetitions,
  };
}

/** The file stores attributes once for each run of keys that share them. Keys beyond the runs are linear. */
function expandAttributes(record: FbxRecord, keyCount: number): KeyAttributes {
  const runFlags = integersOf(record, 'KeyAttrFlags');
  const runLengths = integersOf(record, 'KeyAttrRefCount');
  const runWords = bitsOf(arrayOf(record, 'KeyAttrDataFloat'));
  const flags = new Int32Array(keyCount).fill(KeyFlag.Linear);
  const words = new Int32Array(keyCount * 4);
  for (let run = 0, key = 0; run < Math.min(runFlags.length, runLengths.length); run++) {
    for (const end = Math.min(keyCount, key + runLengths[run]); key < end; key++) {
      flags[key] = runFlags[run];
      for (let i = 0; i < 4; i++) words[key * 4 + i] = runWords[run * 4 + i];
    }
  }
  return { flags, data: new Float32Array(words.buffer) };
}

/** The bits of each float. From version 7200, Autodesk's text has these bits in place of the numbers. */
function bitsOf(stored: ReturnType<typeof arrayOf>): Int32Array {
  if (stored instanceof Float32Array) return new Int32Array(stored.buffer, 0, stored.length);
  // As a float's bits, an integer under this would be a number too small to mean anything.
  const smallestBits = 2 ** 23;
  const areBits = stored.every(Number.isInteger) && stored.some((value) => Math.abs(value) >= smallestBits);
  return areBits ? new Int32Array(stored) : new Int32Array(new Float32Array(stored).buffer);
}
