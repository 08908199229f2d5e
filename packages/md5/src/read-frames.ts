import type { Tracks } from '@ossein/core';
import type { Scanner } from '@ossein/text';
import { type JointList, storeQuaternion, warnOfLongQuaternion } from './joints';
import { isIndex } from './syntax';
import type { Table } from './table';

export interface Frames {
  readonly count: number;
  /** How many numbers the first frame holds. */
  readonly width: number;
  readonly tracks: { readonly translations: Tracks; readonly rotations: Tracks };
}

/** Where each number of a frame goes. */
interface Plan {
  /** For each flagged component, its index in a frame, then its index among the joints' six each. */
  readonly moves: Int32Array;
  /** How many numbers a frame must hold. */
  readonly width: number;
  readonly translating: Uint32Array;
  readonly rotating: Uint32Array;
}

const TRANSLATION_FLAGS = 0b000111;
const ROTATION_FLAGS = 0b111000;
/** Room for a frame's numbers beyond six per joint. */
const SPARE_COMPONENTS = 1024;

/** Reads a run of `frame` blocks. */
export function readFrames(scanner: Scanner, joints: JointList, baseframe: Table): Frames {
  const { order } = joints;
  const row = new Float64Array(order.length * 6 + SPARE_COMPONENTS);
  const plan = planFrames(scanner, joints, row.length);
  const { moves, translating, rotating } = plan;
  const base = Float64Array.from(row.subarray(0, order.length * 6), (_, i) => {
    return baseframe.values[order[Math.floor(i / 6)] * 6 + (i % 6)];
  });
  const components = base.slice();

  // Each number takes two bytes or more; the last frame may be cut short.
  const capacity = Math.min(scanner.countBlocks(), Math.ceil(scanner.bytes.length / (2 * plan.width + 1)));
  scanner.limit('clipBytes', capacity * (translating.length * 3 + rotating.length * 4) * 4);
  const translations = new Float32Array(capacity * translating.length * 3);
  const rotations = new Float32Array(capacity * rotating.length * 4);

  let count = 0;
  let width = 0;
  for (; scanner.accept('frame'); count++) {
    const start = scanner.offset;
    const found = readFrame(scanner, count, row, plan.width);
    if (found === undefined) break;
    if (count === 0) width = found;
    if (found !== width)
      scanner.warn('long-frame', `frame ${count} has ${found} values, where frame 0 has ${width}`, start);
    if (scanner.nanOffset >= 0)
      scanner.warn(
        'non-finite-number',
        'used the baseframe for numbers that are not finite',
        scanner.nanOffset,
      );
    moveComponents(components, row, base, moves);
    storeTranslations(translations, count, components, translating);
    if (storeRotations(rotations, count, components, rotating)) warnOfLongQuaternion(scanner, start);
  }
  const tracks = {
    translations: { joints: translating, values: translations },
    rotations: { joints: rotating, values: rotations },
  };
  return { count, width, tracks };
}

function planFrames(scanner: Scanner, { order, records }: JointList, room: number): Plan {
  const moves: number[] = [];
  const flags = order.map((record) => records.values[record * 3 + 1]);
  let width = 0;
  order.forEach((record, joint) => {
    const bits = records.values[record * 3 + 1];
    let column = records.values[record * 3 + 2];
    if (!isIndex(bits, 64) || (bits > 0 && !isIndex(column, room - 6))) {
      const reason = `joint ${record} has flags ${bits} and start index ${column}, which no frame can satisfy`;
      throw scanner.error(
        'index-out-of-range',
        reason,
        records.offsets[record],
        'flags 0 to 63, and a start index',
      );
    }
    for (let component = 0; component < 6; component++) {
      if (bits & (1 << component)) moves.push(column++, joint * 6 + component);
    }
    if (bits > 0) width = Math.max(width, column);
  });
  // Otherwise a small file could fill any amount of memory.
  if (moves.length / 2 > width * 8) {
    const reason = `the hierarchy flags ${moves.length / 2} components, but its start indices cover only ${width}`;
    throw scanner.error('index-out-of-range', reason, records.offsets[0]);
  }
  const having = (mask: number): Uint32Array =>
    Uint32Array.from(flags.keys()).filter((joint) => flags[joint] & mask);
  return {
    moves: Int32Array.from(moves),
    width,
    translating: having(TRANSLATION_FLAGS),
    rotating: having(ROTATION_FLAGS),
  };
}

/** Reads a block into `row`, and returns how many numbers it held; nothing if the file is cut off in it. */
function readFrame(scanner: Scanner, frame: number, row: Float64Array, needed: number): number | undefined {
  const start = scanner.offset;
  const numbered = scanner.list(row, 0, 1) === 1 && scanner.accept('{');
  if (numbered && row[0] !== frame)
    scanner.warn('records-out-of-order', 'took frames in sequence, and not by their numbers', start);
  const found = numbered ? scanner.list(row, 0, row.length) : 0;
  if (numbered && scanner.accept('}')) {
    if (found >= needed) return found;
    const reason = `frame ${frame} has ${found} values, but the hierarchy needs ${needed}`;
    throw scanner.error('short-frame', reason, start, `${needed} values`);
  }
  if (frame === 0 || !scanner.skipCutNumber())
    throw scanner.unexpected(numbered ? 'a number or "}"' : 'a frame');
  scanner.warn('truncated', `dropped frame ${frame}, in which the file ends`, start);
  return undefined;
}

function moveComponents(
  components: Float64Array,
  row: Float64Array,
  base: Float64Array,
  moves: Int32Array,
): void {
  for (let i = 0; i < moves.length; i += 2) {
    const value = row[moves[i]];
    components[moves[i + 1]] = Number.isNaN(value) ? base[moves[i + 1]] : value;
  }
}

function storeTranslations(
  out: Float32Array,
  frame: number,
  components: Float64Array,
  joints: Uint32Array,
): void {
  for (let i = 0, o = frame * joints.length * 3; i < joints.length; i++, o += 3) {
    out[o] = components[joints[i] * 6];
    out[o + 1] = components[joints[i] * 6 + 1];
    out[o + 2] = components[joints[i] * 6 + 2];
  }
}

/** @returns whether any was much too long */
function storeRotations(
  out: Float32Array,
  frame: number,
  components: Float64Array,
  joints: Uint32Array,
): boolean {
  let tooLong = false;
  for (let i = 0, o = frame * joints.length * 4; i < joints.length; i++, o += 4) {
    if (storeQuaternion(out, o, components, joints[i] * 6 + 3)) tooLong = true;
  }
  return tooLong;
}
