import { add, cross, direction, dot, length, scale, unit, type Vector3 } from '@ossein/core';
import { pack, rotateAt, setVector, vectorAt } from '../packed';
import { FORWARD, inverse, LEFT, rotate, UP } from '../rotation';
import { SEGMENTS, type SegmentKind } from '../shape/segments';
import { doubles } from '../slabs';
import type { Stance } from '../stance';
import type { Transfer } from '../transfer/transfer';
import type { Shape } from './shape';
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
  /** Packed, per hinge, on the stage. */
  readonly axes: Float64Array;
  /** Per hinge of a knee or an elbow, its angle from straight; 0 for the others. */
  readonly bends: readonly number[];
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
  readonly firsts = [0];
  /** Per segment. */
  readonly isSteady: readonly boolean[];
  /** Packed, per hinge, in its frame. */
  private readonly axes: Float64Array;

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
    this.axes = pack(this.hinges.map(({ axis }) => axis));
    this.size = SHIFTS + this.hinges.length;
    this.isSteady = bySegment.map((hinges) => hinges.some(({ isSteady }) => isSteady));
  }

  /** @param points to be filled */
  draft(stance: Stance, points: Float32Array): Draft {
    const shape = this.shell.shape(stance, points);
    const axes = doubles(this.axes.length);
    const bends = this.hinges.map(({ segment, frame, axis }, hinge) => {
      const { parent } = SEGMENTS[segment];
      if (frame === 'own' || frame === 'parent') {
        // A collar bone turns too much to measure an arm against.
        const base =
          frame === 'own' ? segment : SEGMENTS[parent].kind === 'Shoulder' ? SEGMENTS[parent].parent : parent;
        rotateAt(axes, hinge, shape.turns, base, this.axes, hinge);
        return 0;
      }
      const { tops, world } = this.shell.physique;
      const joint = tops[frame === 'bend' ? parent : segment] ?? 0;
      const usual = rotate(inverse(world), rotate(this.transfer.targetFrame(stance, joint), axis));
      const bend = frame === 'bend' ? bendOf(shape, segment, usual) : { axis: usual, angle: 0 };
      setVector(axes, hinge, bend.axis);
      return bend.angle;
    });
    return { shape, axes, bends };
  }
}

/**
 * The knee or the elbow at which a segment starts.
 * @param usual the axis that its anatomy gives
 */
function bendOf({ pivots }: Shape, segment: number, usual: Vector3): { axis: Vector3; angle: number } {
  const corner = vectorAt(pivots, segment);
  const upper = direction(vectorAt(pivots, SEGMENTS[segment].parent), corner);
  const lower = direction(corner, vectorAt(pivots, segment + 1));
  const normal = cross(upper, lower);
  const sign = dot(normal, usual) < 0 && dot(upper, lower) > OVERSTRETCHED ? -1 : 1;
  const sureness = (sign * length(normal)) / (length(normal) + STRAIGHT);
  const axis = unit(add(scale(usual, STRAIGHT), scale(normal, sureness)));
  const angle = Math.atan2(dot(normal, axis), dot(upper, lower));
  return { axis, angle: angle < -Math.PI / 2 ? angle + 2 * Math.PI : angle };
}
