import { add, cross, direction, dot, length, scale, unit, type Vector3 } from '@ossein/core';
import type { Address } from '../kernel/calls';
import { pack } from '../packed';
import { FORWARD, inverse, LEFT, rotate, UP } from '../rotation';
import { SEGMENTS, type SegmentKind } from '../shape/segments';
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

/** Below this sine of its bend, the plane of a limb is unsure, and its anatomy decides. */
const STRAIGHT = 0.2;
/** The cosine of 30°. A limb that is bent backward by more is bending in earnest, about another axis. */
const OVERSTRETCHED = Math.sqrt(3) / 2;

/** The target as rigid segments on hinges, so that no correction can change a bone's length. */
export class Linkage {
  readonly hinges: readonly Hinge[];
  /** The numbers in a correction. */
  readonly size: number;
  readonly address: Address;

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
    const firsts = [0];
    for (const [segment, { length }] of bySegment.entries()) firsts.push(firsts[segment] + length);
    this.hinges = bySegment.flat();
    this.size = SHIFTS + this.hinges.length;
    this.address = shell.heap.putRecord({
      parents: shell.heap.putIntegers(SEGMENTS.map(({ parent }) => parent)),
      isSteady: shell.heap.putIntegers(
        bySegment.map((hinges) => Number(hinges.some(({ isSteady }) => isSteady))),
      ),
      firsts: shell.heap.putIntegers(firsts),
    });
  }

  /** The kernel's `Draft`: the plain copy in one frame. */
  draft(stance: Stance): Address {
    const { heap, physique } = this.shell;
    const shape = this.shell.shape(stance);
    const bends = heap.allocate(this.hinges.length * 8);
    const axes = this.hinges.map(({ segment, frame, axis }, hinge) => {
      const { parent } = SEGMENTS[segment];
      if (frame === 'own') return rotate(shape.turn(segment), axis);
      // A collar bone turns too much to measure an arm against.
      if (frame === 'parent')
        return rotate(
          shape.turn(SEGMENTS[parent].kind === 'Shoulder' ? SEGMENTS[parent].parent : parent),
          axis,
        );
      const joint = physique.tops[frame === 'bend' ? parent : segment] ?? 0;
      const usual = rotate(inverse(physique.world), rotate(this.transfer.targetFrame(stance, joint), axis));
      if (frame === 'bone') return usual;
      const bend = bendOf(shape, segment, usual);
      heap.doubles[(bends >> 3) + hinge] = bend.angle;
      return bend.axis;
    });
    return heap.putRecord({ shape: shape.address, axes: heap.putDoubles(pack(axes)), bends });
  }
}

/**
 * The knee or the elbow at which a segment starts.
 * @param usual the axis that its anatomy gives
 */
function bendOf(shape: Shape, segment: number, usual: Vector3): { axis: Vector3; angle: number } {
  const corner = shape.pivot(segment);
  const upper = direction(shape.pivot(SEGMENTS[segment].parent), corner);
  const lower = direction(corner, shape.pivot(segment + 1));
  const normal = cross(upper, lower);
  const sign = dot(normal, usual) < 0 && dot(upper, lower) > OVERSTRETCHED ? -1 : 1;
  const sureness = (sign * length(normal)) / (length(normal) + STRAIGHT);
  const axis = unit(add(scale(usual, STRAIGHT), scale(normal, sureness)));
  const angle = Math.atan2(dot(normal, axis), dot(upper, lower));
  return { axis, angle: angle < -Math.PI / 2 ? angle + 2 * Math.PI : angle };
}
