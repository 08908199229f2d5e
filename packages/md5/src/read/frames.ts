import type { Tracks } from '@ossein/core';
import type { Scanner } from '@ossein/text';
import { type JointList, storeQuaternion, warnOfLongQuaternion } from './joints';
import { type FramePlan, planFrames, type TrackPlan } from './plan-frames';
import { isIndex } from './syntax';
import type { Table } from './table';

export interface Frames {
  readonly count: number;
  /** How many numbers the first frame holds. */
  readonly width: number;
  readonly tracks: { readonly translations: Tracks; readonly rotations: Tracks };
}

/** More numbers than this are counted first, so that a clip over the limit is refused before it fills memory. */
const MOST_ON_TRUST = 8e6;

/** Reads a run of `frame` blocks, however many were `declared`. */
export function readFrames(scanner: Scanner, joints: JointList, baseframe: Table, declared: number): Frames {
  const plan = planFrames(scanner, joints);
  const base = baseframe.values.subarray(0, joints.order.length * 6);
  const row = new Float64Array(plan.room + base.length);
  row.set(base, plan.room);
  const start = scanner.offset;
  // Each number takes two bytes or more, and so do braces.
  const most = Math.ceil((scanner.bytes.length - start) / (2 * plan.width + 2));

  // A modest count that the file could bear out saves counting its blocks.
  if (isIndex(declared, most + 1) && declared * plan.width <= MOST_ON_TRUST) {
    const frames = readRun(scanner, plan, row, declared);
    if (frames.count <= declared) return frames;
    scanner.offset = start;
  }
  return readRun(scanner, plan, row, Math.min(scanner.countBlocks(), most));
}

/** Gives up, with a count over `capacity`, if there are more frames than that. */
function readRun(scanner: Scanner, plan: FramePlan, row: Float64Array, capacity: number): Frames {
  const translationFloats = plan.translations.joints.length * 3;
  const rotationFloats = plan.rotations.joints.length * 4;
  scanner.limit('clipBytes', capacity * (translationFloats + rotationFloats) * 4);
  const translations = new Float32Array(capacity * translationFloats);
  const rotations = new Float32Array(capacity * rotationFloats);
  const finiteColumns = ({ columns, baseColumns }: TrackPlan): Int32Array =>
    scanner.nanOffset < 0 ? columns : columns.map((c, i) => (Number.isNaN(row[c]) ? baseColumns[i] : c));

  let count = 0;
  let width = 0;
  for (; count <= capacity && scanner.accept('frame'); count++) {
    const start = scanner.offset;
    const found = readFrame(scanner, count, row, plan);
    if (found === undefined) break;
    if (count === capacity) continue;
    if (count === 0) width = found;
    if (found !== width)
      scanner.warn('long-frame', `frame ${count} has ${found} values, where frame 0 has ${width}`, start);
    if (scanner.nanOffset >= 0)
      scanner.warn(
        'non-finite-number',
        'used the baseframe for numbers that are not finite',
        scanner.nanOffset,
      );
    storeTranslations(translations, count * translationFloats, row, finiteColumns(plan.translations));
    if (storeRotations(rotations, count * rotationFloats, row, finiteColumns(plan.rotations)))
      warnOfLongQuaternion(scanner, start);
  }
  const tracks = {
    translations: { joints: plan.translations.joints, values: translations },
    rotations: { joints: plan.rotations.joints, values: rotations },
  };
  return { count, width, tracks };
}

/** Reads a block into `row`, and returns how many numbers it held; nothing if the file is cut off in it. */
function readFrame(
  scanner: Scanner,
  frame: number,
  row: Float64Array,
  { width, room }: FramePlan,
): number | undefined {
  const start = scanner.offset;
  const numbered = scanner.list(row, 0, 1) === 1 && scanner.accept('{');
  if (numbered && row[0] !== frame)
    scanner.warn('records-out-of-order', 'took frames in sequence, and not by their numbers', start);
  const found = numbered ? scanner.list(row, 0, room) : 0;
  if (numbered && scanner.accept('}')) {
    if (found >= width) return found;
    const reason = `frame ${frame} has ${found} values, but the hierarchy needs ${width}`;
    throw scanner.error('short-frame', reason, start, `${width} values`);
  }
  if (frame === 0 || !scanner.skipCutNumber())
    throw scanner.unexpected(numbered ? 'a number or "}"' : 'a frame');
  scanner.warn('truncated', `dropped frame ${frame}, in which the file ends`, start);
  return undefined;
}

function storeTranslations(out: Float32Array, start: number, row: Float64Array, columns: Int32Array): void {
  for (let i = 0; i < columns.length; i++) out[start + i] = row[columns[i]];
}

/** @returns whether any was much too long */
function storeRotations(out: Float32Array, start: number, row: Float64Array, columns: Int32Array): boolean {
  let tooLong = false;
  for (let i = 0, o = start; i < columns.length; i += 3, o += 4) {
    if (storeQuaternion(out, o, row[columns[i]], row[columns[i + 1]], row[columns[i + 2]])) tooLong = true;
  }
  return tooLong;
}
