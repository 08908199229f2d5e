import { multiplyAt, rotateAt } from '../packed';
import { SEGMENTS } from '../shape/segments';
import { type Draft, type Linkage, SHIFTS } from './linkage';
import { PATCHES } from './patches';
import type { Shape } from './shape';

/** A draft with a correction. It is posed again and again in the same memory. */
export class Posture {
  /** Valid until the next `set`. */
  shape: Shape;
  /** Packed, per hinge, on the stage. */
  readonly axes: Float64Array;

  constructor(private readonly linkage: Linkage) {
    const { surface, changes, shifts, levels, pivots, turns, lowest } = linkage.shell.rest;
    this.shape = {
      surface,
      changes: changes.slice(),
      shifts: shifts.slice(),
      levels: levels.slice(),
      pivots: pivots.slice(),
      turns: turns.slice(),
      lowest,
    };
    this.axes = new Float64Array(linkage.hinges.length * 3);
  }

  set(draft: Draft, correction: Float64Array): Shape {
    const { changes, shifts, levels, pivots, turns } = this.shape;
    const plain = draft.shape;
    for (let segment = 0; segment < SEGMENTS.length; segment++) {
      const { parent } = SEGMENTS[segment];
      const at = segment * 3;
      if (parent < 0) for (let c = 0; c < 3; c++) pivots[at + c] = plain.pivots[at + c] + correction[c];
      else {
        rotateAt(pivots, segment, changes, parent, plain.pivots, segment);
        for (let c = 0; c < 3; c++) pivots[at + c] += shifts[parent * 3 + c];
      }
      this.turnHinges(segment, this.linkage.isSteady[segment] ? -1 : parent, draft.axes, correction);
      rotateAt(shifts, segment, changes, segment, plain.pivots, segment);
      for (let c = at; c < at + 3; c++) shifts[c] = pivots[c] - shifts[c];
      multiplyAt(turns, segment, changes, segment, plain.turns, segment);
      writeLevel(levels, changes, shifts, segment);
    }
    this.shape = {
      surface: plain.surface,
      changes,
      shifts,
      levels,
      pivots,
      turns,
      lowest: new Array(PATCHES.length),
    };
    return this.shape;
  }

  /**
   * Finds a segment's change, and the axis of each of its hinges once those before it have turned.
   * @param leader the segment whose change it starts from, or -1
   */
  private turnHinges(
    segment: number,
    leader: number,
    plainAxes: Float64Array,
    correction: Float64Array,
  ): void {
    const { axes } = this;
    const { changes } = this.shape;
    const { firsts } = this.linkage;
    let x = leader < 0 ? 0 : changes[leader * 4];
    let y = leader < 0 ? 0 : changes[leader * 4 + 1];
    let z = leader < 0 ? 0 : changes[leader * 4 + 2];
    let w = leader < 0 ? 1 : changes[leader * 4 + 3];
    for (let hinge = firsts[segment]; hinge < firsts[segment + 1]; hinge++) {
      const ax = plainAxes[hinge * 3];
      const ay = plainAxes[hinge * 3 + 1];
      const az = plainAxes[hinge * 3 + 2];
      // The change times the axis, as quaternions, gives both the turned axis and the next change.
      const px = w * ax + y * az - z * ay;
      const py = w * ay + z * ax - x * az;
      const pz = w * az + x * ay - y * ax;
      const pw = -x * ax - y * ay - z * az;
      axes[hinge * 3] = px * w - pw * x - py * z + pz * y;
      axes[hinge * 3 + 1] = py * w - pw * y - pz * x + px * z;
      axes[hinge * 3 + 2] = pz * w - pw * z - px * y + py * x;
      const half = correction[SHIFTS + hinge] / 2;
      if (half === 0) continue;
      // By their series, which within a half turn are good to six digits, and much quicker than the calls.
      const q = half * half;
      const sine =
        half * (1 - q * (1 / 6 - q * (1 / 120 - q * (1 / 5040 - q * (1 / 362880 - q * (1 / 39916800))))));
      const cosine = 1 - q * (1 / 2 - q * (1 / 24 - q * (1 / 720 - q * (1 / 40320 - q * (1 / 3628800)))));
      x = x * cosine + px * sine;
      y = y * cosine + py * sine;
      z = z * cosine + pz * sine;
      w = w * cosine + pw * sine;
    }
    changes[segment * 4] = x;
    changes[segment * 4 + 1] = y;
    changes[segment * 4 + 2] = z;
    changes[segment * 4 + 3] = w;
  }
}

function writeLevel(levels: Float64Array, q: Float64Array, shifts: Float64Array, segment: number): void {
  const at = segment * 4;
  levels[at] = 2 * (q[at] * q[at + 1] + q[at + 3] * q[at + 2]);
  levels[at + 1] = 1 - 2 * (q[at] * q[at] + q[at + 2] * q[at + 2]);
  levels[at + 2] = 2 * (q[at + 1] * q[at + 2] - q[at + 3] * q[at]);
  levels[at + 3] = shifts[segment * 3 + 1];
}
