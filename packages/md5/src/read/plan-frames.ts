import type { Scanner } from '@ossein/text';
import type { JointList } from './joints';
import { isIndex } from './syntax';

/** A row is a frame's numbers and then, from `room` on, the baseframe's. This says where each component is in it. */
export interface FramePlan {
  /** How many numbers a frame must hold. */
  readonly width: number;
  /** How many it may hold. */
  readonly room: number;
  readonly translations: TrackPlan;
  readonly rotations: TrackPlan;
}

export interface TrackPlan {
  /** Those with any component flagged. */
  readonly joints: Uint32Array;
  /** Three per joint. */
  readonly columns: Int32Array;
  /** The same components in the baseframe. */
  readonly baseColumns: Int32Array;
}

/** Room for a frame's numbers beyond six per joint. */
const SPARE_COMPONENTS = 1024;

export function planFrames(scanner: Scanner, { order, records }: JointList): FramePlan {
  const room = order.length * 6 + SPARE_COMPONENTS;
  const lists = [0, 1].map(() => ({ joints: [] as number[], columns: [] as number[], base: [] as number[] }));
  let width = 0;
  let flagged = 0;
  order.forEach((record, joint) => {
    const bits = records.values[record * 3 + 1];
    let column = records.values[record * 3 + 2];
    if (!isIndex(bits, 64) || (bits > 0 && !isIndex(column, room - 6))) {
      const reason = `joint ${record} has flags ${bits} and start index ${column}, which no frame can satisfy`;
      const expected = 'flags 0 to 63, and a start index';
      throw scanner.error('index-out-of-range', reason, records.offsets[record], expected);
    }
    for (let first = 0; first < 6; first += 3) {
      if (!(bits & (0b111 << first))) continue;
      const { joints, columns, base } = lists[first / 3];
      joints.push(joint);
      for (let component = first; component < first + 3; component++) {
        const isFlagged = (bits >> component) & 1;
        const baseColumn = room + record * 6 + component;
        columns.push(isFlagged ? column++ : baseColumn);
        base.push(baseColumn);
        flagged += isFlagged;
      }
      width = Math.max(width, column);
    }
  });
  // Otherwise a small file could fill any amount of memory.
  if (flagged > width * 8) {
    const reason = `the hierarchy flags ${flagged} components, but its start indices cover only ${width}`;
    throw scanner.error('index-out-of-range', reason, records.offsets[0]);
  }
  const [translations, rotations] = lists.map(({ joints, columns, base }) => ({
    joints: new Uint32Array(joints),
    columns: new Int32Array(columns),
    baseColumns: new Int32Array(base),
  }));
  return { width, room, translations, rotations };
}
