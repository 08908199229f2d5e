import { add, cross, dot, length, scale, subtract, unit, type Vector3 } from '@ossein/core';
import { carry, FORWARD, IDENTITY, inverse, LEFT, multiply, type Quat, rotate, UP } from '../rotation';
import { HANDS, SEGMENTS, type SegmentKind } from '../shape/segments';
import type { Stance } from '../stance';
import type { Transfer } from '../transfer/transfer';
import type { Row } from './least-squares';
import type { Shape, Spot } from './shape';
import type { Shell } from './shell';

/** How a kind of segment may be corrected. */
interface Freedom {
  /** What it turns about, in order, in the axes of `frame`. */
  readonly axes: readonly Vector3[];
  /** Per axis, a turn in radians that would begin to show. */
  readonly gives: readonly number[];
  readonly frame: 'own' | 'parent' | 'bone' | 'bend';
  /** Whether it keeps its direction when its parent turns. */
  readonly isSteady?: boolean;
}

const ANY = [LEFT, FORWARD, UP];
const TILT = [LEFT, FORWARD];
const FREEDOMS: Record<SegmentKind, Freedom> = {
  pelvis: { axes: ANY, gives: [0.05, 0.05, 0.05], frame: 'own' },
  chest: { axes: TILT, gives: [0.07, 0.05], frame: 'own' },
  head: { axes: TILT, gives: [0.14, 0.1], frame: 'own' },
  Shoulder: { axes: [UP, FORWARD], gives: [0.07, 0.07], frame: 'parent' },
  // A hanging arm makes room by swinging outward.
  UpperArm: { axes: [FORWARD, LEFT, UP], gives: [0.25, 0.13, 0.16], frame: 'parent', isSteady: true },
  LowerArm: { axes: [LEFT], gives: [0.16], frame: 'bend' },
  Hand: { axes: TILT, gives: [0.15, 0.15], frame: 'bone' },
  UpperLeg: { axes: ANY, gives: [0.12, 0.1, 0.06], frame: 'parent', isSteady: true },
  LowerLeg: { axes: [LEFT], gives: [0.024], frame: 'bend' },
  Foot: { axes: ANY, gives: [0.1, 0.1, 0.1], frame: 'own', isSteady: true },
};

/** A correction is a shift of the whole body along x, y and z, then an angle for each hinge. */
export const SHIFTS = 3;

interface Hinge extends Pick<Freedom, 'frame' | 'isSteady'> {
  readonly segment: number;
  readonly axis: Vector3;
  readonly give: number;
}

/** The plain copy in one frame. */
export interface Draft {
  readonly shape: Shape;
  /** Per hinge, on the stage. */
  readonly axes: readonly Vector3[];
  /** Per hinge of a knee or an elbow, its angle from straight. */
  readonly bends: readonly (number | undefined)[];
}

/** A draft with a correction. */
export interface Posture {
  readonly shape: Shape;
  readonly axes: readonly Vector3[];
}

/** Below this sine of its bend, the plane of a limb is unsure, and its anatomy decides. */
const STRAIGHT = 0.2;
/** The cosine of 30°. A limb that is bent backward by more is bending in earnest, about another axis. */
const OVERSTRETCHED = Math.sqrt(3) / 2;

/** The target as rigid segments on hinges, so that no correction can change a bone's length. */
export class Linkage {
  readonly hinges: readonly Hinge[];
  /** The numbers in a correction. */
  readonly size: number;
  /** Per segment, its first hinge; then their count. */
  private readonly firsts = [0];
  private readonly isSteady: readonly boolean[];

  constructor(
    readonly shell: Shell,
    private readonly transfer: Transfer,
  ) {
    const { tops, flesh } = shell.physique;
    // The shin stands in for a foot that has no skin, and does not turn with it.
    const isDriven = tops.map(
      (top, segment) =>
        top !== undefined &&
        transfer.drives(top) &&
        (SEGMENTS[segment].kind !== 'Foot' || flesh[segment].length > 0),
    );
    const bySegment = SEGMENTS.map(({ kind }, segment): Hinge[] => {
      const { axes, gives, frame, isSteady } = FREEDOMS[kind];
      return isDriven[segment]
        ? axes.map((axis, i) => ({ segment, axis, give: gives[i], frame, isSteady }))
        : [];
    });
    for (const [segment, { length }] of bySegment.entries()) this.firsts.push(this.firsts[segment] + length);
    this.hinges = bySegment.flat();
    this.size = SHIFTS + this.hinges.length;
    this.isSteady = bySegment.map((hinges) => hinges.some(({ isSteady }) => isSteady));
  }

  draft(stance: Stance): Draft {
    const shape = this.shell.shape(stance);
    const { pivots, turns } = shape;
    const { tops, world } = this.shell.physique;
    const bends: (number | undefined)[] = [];
    const axes = this.hinges.map(({ segment, frame, axis }, hinge) => {
      const { parent } = SEGMENTS[segment];
      if (frame === 'own') return rotate(turns[segment], axis);
      // A collar bone turns too much to measure an arm against.
      if (frame === 'parent')
        return rotate(turns[SEGMENTS[parent].kind === 'Shoulder' ? SEGMENTS[parent].parent : parent], axis);
      const joint = tops[frame === 'bend' ? parent : segment] ?? 0;
      const usual = rotate(inverse(world), rotate(this.transfer.targetFrame(stance, joint), axis));
      if (frame === 'bone') return usual;
      const upper = unit(subtract(pivots[segment], pivots[parent]));
      const lower = unit(subtract(pivots[segment + 1], pivots[segment]));
      const normal = cross(upper, lower);
      const sign = dot(normal, usual) < 0 && dot(upper, lower) > OVERSTRETCHED ? -1 : 1;
      const agreement = (sign * length(normal)) / (length(normal) + STRAIGHT);
      const bendAxis = unit(add(scale(usual, STRAIGHT), scale(normal, agreement)));
      const bend = Math.atan2(dot(normal, bendAxis), dot(upper, lower));
      bends[hinge] = bend < -Math.PI / 2 ? bend + 2 * Math.PI : bend;
      return bendAxis;
    });
    return { shape, axes, bends };
  }

  pose(draft: Draft, correction: Float64Array): Posture {
    const changes: Quat[] = [];
    const pivots: Vector3[] = [];
    const shifts: Vector3[] = [];
    const axes: Vector3[] = [];
    for (let segment = 0; segment < SEGMENTS.length; segment++) {
      const { parent } = SEGMENTS[segment];
      const pivot = draft.shape.pivots[segment];
      pivots.push(
        parent < 0
          ? add(pivot, [correction[0], correction[1], correction[2]])
          : carry(changes[parent], shifts[parent], pivot),
      );
      let change = parent < 0 || this.isSteady[segment] ? IDENTITY : changes[parent];
      for (let hinge = this.firsts[segment]; hinge < this.firsts[segment + 1]; hinge++) {
        const angle = correction[SHIFTS + hinge];
        axes.push(change === IDENTITY ? draft.axes[hinge] : rotate(change, draft.axes[hinge]));
        if (angle !== 0) change = turned(change, draft.axes[hinge], angle);
      }
      changes.push(change);
      shifts.push(subtract(pivots[segment], rotate(change, pivot)));
    }
    const { surface } = draft.shape;
    const turns = draft.shape.turns.map((turn, s) =>
      changes[s] === IDENTITY ? turn : multiply(changes[s], turn),
    );
    const palms = draft.shape.palms.map((palm, side) =>
      carry(changes[HANDS[side]], shifts[HANDS[side]], palm),
    );
    return { shape: { surface, changes, shifts, pivots, turns, palms }, axes };
  }

  /**
   * Adds to a row how fast each part of a correction moves a point of a segment along `way`.
   * @param unknowns per part of a correction, its unknown counted from `first`, or -1 if it is fixed
   */
  differentiate(
    posture: Posture,
    { segment, point, blend }: Spot,
    way: Vector3,
    row: Row,
    unknowns: Int32Array,
    first: number,
  ): void {
    for (let axis = 0; axis < SHIFTS; axis++)
      if (unknowns[axis] >= 0 && way[axis] !== 0) row.push(first + unknowns[axis], way[axis]);
    const { axes, shape } = posture;
    for (let part = 0; part < (blend?.length ?? 1); part++) {
      const weight = blend ? blend[part].weight : 1;
      let end = point;
      for (let at = blend ? blend[part].segment : segment; at >= 0; at = SEGMENTS[at].parent) {
        const pivot = shape.pivots[at];
        const x = (end[0] - pivot[0]) * weight;
        const y = (end[1] - pivot[1]) * weight;
        const z = (end[2] - pivot[2]) * weight;
        for (let hinge = this.firsts[at]; hinge < this.firsts[at + 1]; hinge++) {
          const unknown = unknowns[SHIFTS + hinge];
          if (unknown < 0) continue;
          const a = axes[hinge];
          const speed =
            way[0] * (a[1] * z - a[2] * y) + way[1] * (a[2] * x - a[0] * z) + way[2] * (a[0] * y - a[1] * x);
          row.push(first + unknown, speed);
        }
        if (this.isSteady[at]) end = pivot;
      }
    }
  }
}

/** A rotation that first turns about an axis. It is `multiply` written out, since that would allocate twice. */
function turned(q: Quat, axis: Vector3, angle: number): Quat {
  const sine = Math.sin(angle / 2);
  const x = axis[0] * sine;
  const y = axis[1] * sine;
  const z = axis[2] * sine;
  const w = Math.cos(angle / 2);
  return [
    q[3] * x + q[0] * w + q[1] * z - q[2] * y,
    q[3] * y + q[1] * w + q[2] * x - q[0] * z,
    q[3] * z + q[2] * w + q[0] * y - q[1] * x,
    q[3] * w - q[0] * x - q[1] * y - q[2] * z,
  ];
}
