import {
  type AxisColumn,
  type Clip,
  type ClipTiming,
  createClip,
  EulerConverter,
  LARGEST_VALUE,
  type Tracks,
} from '@ossein/core';
import type { Scanner } from '@ossein/text';
import type { Channel, Hierarchy } from './hierarchy';

/** Whether position channels stand in place of a joint's OFFSET, or are added to it. */
export type PositionRule = 'replace' | 'add';

/** Translations or scales. Component i of a frame is `row[columns[i]] + addends[i]`. */
interface VectorTracks {
  readonly joints: Uint32Array;
  readonly columns: Int32Array;
  readonly addends: Float64Array;
  values: Float32Array;
}

/** Turns rows of channel values into a clip's tracks, one row at a time. */
export class TrackBuilder {
  /** The frame to add, then one zero, which absent channels read. */
  readonly row: Float64Array;
  /** Per column, the value that leaves its joint at rest. */
  private readonly restRow: Float64Array;
  private readonly translations: VectorTracks;
  private readonly scales: VectorTracks;
  private readonly rotatingJoints: Uint32Array;
  private readonly eulers: EulerConverter;
  private rotations = new Float32Array();

  constructor(
    private readonly scanner: Scanner,
    private readonly hierarchy: Hierarchy,
    private readonly rootRule: PositionRule = 'replace',
    private readonly jointRule?: PositionRule,
  ) {
    const { channels, skeleton } = hierarchy;
    this.restRow = new Float64Array(channels.length + 1);
    channels.forEach(({ joint, kind, axis }, column) => {
      if (kind === 'position') this.restRow[column] = skeleton.rest.translations[joint * 3 + axis];
      if (kind === 'scale') this.restRow[column] = 1;
    });
    this.row = new Float64Array(channels.length + 1);
    this.translations = planVectors(channels, 'position', skeleton.rest.translations);
    this.scales = planVectors(channels, 'scale', skeleton.rest.scales);

    const rotating = groupByJoint(channels, 'rotation');
    this.rotatingJoints = Uint32Array.from(rotating, ([joint]) => joint);
    this.eulers = new EulerConverter(rotating.map(([, listed]) => listed));
  }

  /** Makes room for so many frames, discarding any added before. */
  reserve(frameCount: number): void {
    const { translations, scales } = this;
    const rotationFloats = this.rotatingJoints.length * 4;
    const floats = translations.columns.length + rotationFloats + scales.columns.length;
    this.scanner.limit('clipBytes', floats * frameCount * 4);
    // A first row that is short has no frame before it to draw on, and is completed as NaN is.
    this.row.fill(NaN, 0, -1);
    this.rotations = new Float32Array(rotationFloats * frameCount);
    translations.values = new Float32Array(translations.columns.length * frameCount);
    scales.values = new Float32Array(scales.columns.length * frameCount);
  }

  /** Stores `row`. `nanOffset` is where its first NaN stands in the file, or -1. */
  add(frame: number, nanOffset: number): void {
    const { row, rotations } = this;
    if (frame === 0) this.applyPositionRules();
    if (nanOffset >= 0)
      this.scanner.warn('non-finite-number', 'used rest values for numbers that are not finite', nanOffset);
    if (nanOffset >= 0 || frame === 0) {
      for (let i = 0; i < row.length; i++) if (Number.isNaN(row[i])) row[i] = this.restRow[i];
    }
    storeVectors(this.translations, frame, row);
    storeVectors(this.scales, frame, row);
    this.eulers.convert(rotations, frame * this.rotatingJoints.length * 4, row);
  }

  finish(timing: ClipTiming): Clip {
    const { translations, scales } = this;
    const rotations = { joints: this.rotatingJoints, values: this.rotations };
    this.checkScales(scales);
    return createClip(timing, this.hierarchy.skeleton.rest, { translations, rotations, scales });
  }

  /** Decides by frame 0 whether joints' position channels are deltas, and plans for what is added. */
  private applyPositionRules(): void {
    const { channels, skeleton } = this.hierarchy;
    const { row, restRow } = this;
    const offsetOf = ({ joint, axis }: Channel): number => skeleton.rest.translations[joint * 3 + axis];
    const isRoot = ({ joint }: Channel): boolean => skeleton.parents[joint] < 0;
    let fromZero = 0;
    let fromOffset = 0;
    channels.forEach((channel, column) => {
      if (channel.kind !== 'position' || isRoot(channel) || Number.isNaN(row[column])) return;
      fromZero += Math.abs(row[column]);
      fromOffset += Math.abs(row[column] - offsetOf(channel));
    });
    const jointRule = this.jointRule ?? (fromZero < fromOffset ? 'add' : 'replace');
    if (jointRule === 'add' && !this.jointRule) {
      const message = "joints' position channels look like deltas, and were added to their OFFSETs";
      this.scanner.warn('positions-added', `${message}; set the jointPositions option if they are not`);
    }
    const { columns, addends } = this.translations;
    columns.forEach((column, i) => {
      const channel = channels.at(column);
      if (!channel || (isRoot(channel) ? this.rootRule : jointRule) !== 'add') return;
      addends[i] = offsetOf(channel);
      restRow[column] = 0;
    });
  }

  private checkScales({ joints, values }: Tracks): void {
    const { parents } = this.hierarchy.skeleton;
    const largest = new Float64Array(parents.length).fill(1);
    for (let i = 0; i < values.length; i++) {
      const joint = joints[Math.floor(i / 3) % joints.length];
      largest[joint] = Math.max(largest[joint], Math.abs(values[i]));
    }
    parents.forEach((parent, joint) => {
      if (parent >= 0) largest[joint] *= largest[parent];
      if (largest[joint] > LARGEST_VALUE)
        throw this.scanner.error(
          'invalid-scale',
          `scale channels enlarge joint ${joint} beyond all measure`,
          0,
        );
    });
  }
}

/** The joints that have channels of a kind, ascending, each with those channels. */
function groupByJoint(channels: readonly Channel[], kind: Channel['kind']): [number, AxisColumn[]][] {
  const groups = new Map<number, AxisColumn[]>();
  channels.forEach((channel, column) => {
    if (channel.kind !== kind) return;
    const group = groups.get(channel.joint) ?? [];
    group.push({ column, axis: channel.axis });
    groups.set(channel.joint, group);
  });
  return [...groups].sort(([a], [b]) => a - b);
}

function planVectors(channels: readonly Channel[], kind: Channel['kind'], rest: Float32Array): VectorTracks {
  const groups = groupByJoint(channels, kind);
  const columns = new Int32Array(groups.length * 3).fill(channels.length);
  const addends = new Float64Array(columns.length);
  groups.forEach(([joint, listed], track) => {
    addends.set(rest.subarray(joint * 3, joint * 3 + 3), track * 3);
    for (const { column, axis } of listed) {
      columns[track * 3 + axis] = column;
      addends[track * 3 + axis] = 0;
    }
  });
  return {
    joints: Uint32Array.from(groups, ([joint]) => joint),
    columns,
    addends,
    values: new Float32Array(),
  };
}

function storeVectors({ columns, addends, values }: VectorTracks, frame: number, row: Float64Array): void {
  const start = frame * columns.length;
  for (let i = 0; i < columns.length; i++) values[start + i] = row[columns[i]] + addends[i];
}
