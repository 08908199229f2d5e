import type { Vector3 } from '@ossein/core';
import type { Address } from '../kernel/calls';
import { startsOf } from '../packed';
import { FORWARD, inverse, LEFT, multiply, rotate, UP } from '../rotation';
import { SEGMENTS, type SegmentKind } from '../shape/segments';
import type { Stance } from '../stance';
import type { Transfer } from '../transfer/transfer';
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

/** The target as rigid segments on hinges, so that no correction can change a bone's length. */
export class Linkage {
  readonly hinges: readonly Hinge[];
  /** The numbers in a correction. */
  readonly size: number;
  readonly address: Address;

  constructor(
    readonly shell: Shell,
    transfer: Transfer,
  ) {
    const { heap } = shell;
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
    this.hinges = bySegment.flat();
    this.size = SHIFTS + this.hinges.length;
    const bases = this.hinges.map(baseOf);
    this.address = heap.putRecord({
      parents: heap.putIntegers(SEGMENTS.map(({ parent }) => parent)),
      isSteady: heap.putIntegers(bySegment.map((hinges) => Number(hinges.some(({ isSteady }) => isSteady)))),
      firsts: heap.putIntegers(startsOf(bySegment)),
      axes: heap.putDoubles(
        this.hinges.flatMap((hinge, i) => standingAxis(hinge, bases[i], shell, transfer)),
      ),
      bases: heap.putIntegers(bases),
      isBend: heap.putIntegers(this.hinges.map(({ frame }) => Number(frame === 'bend'))),
    });
  }

  /** The kernel's `Draft`: the plain copy in one frame. */
  draft(stance: Stance): Address {
    const { heap } = this.shell;
    const draft = heap.putRecord({
      shape: this.shell.shape(stance).address,
      axes: heap.allocate(this.hinges.length * 24),
      bends: heap.allocate(this.hinges.length * 8),
    });
    heap.kernel.findHinges(draft, this.address);
    return draft;
  }
}

/** The segment that a hinge's axis turns with. A collar bone turns too much to measure an arm against. */
function baseOf({ segment, frame }: Hinge): number {
  if (frame === 'own' || frame === 'bone') return segment;
  const { parent } = SEGMENTS[segment];
  return SEGMENTS[parent].kind === 'Shoulder' ? SEGMENTS[parent].parent : parent;
}

/** In the standing axes of its base. */
function standingAxis(
  { frame, axis }: Hinge,
  base: number,
  { physique, rest }: Shell,
  transfer: Transfer,
): Vector3 {
  if (frame === 'own' || frame === 'parent') return axis;
  const anatomical = transfer.targetFrame(physique.body.reference, physique.tops[base] ?? 0);
  return rotate(inverse(multiply(physique.world, rest.turn(base))), rotate(anatomical, axis));
}
