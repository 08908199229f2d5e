import { multiplyAt, pack } from '../packed';
import type { Quat } from '../rotation';
import { doubles } from '../slabs';
import type { Stance } from '../stance';

/** Shows the rotation of some part of a body: that of `joint` in model space, times `turn`. */
export interface Gauge {
  readonly joint: number;
  readonly turn: Quat;
}

/** Reads many gauges at once. */
export class Gauges {
  private readonly joints: readonly number[];
  private readonly turns: Float64Array;
  private readonly view: Float64Array;

  /** @param view from model space to the space of the readings */
  constructor(gauges: readonly Gauge[], view: Quat) {
    this.joints = gauges.map(({ joint }) => joint);
    this.turns = pack(gauges.map(({ turn }) => turn));
    this.view = pack([view]);
  }

  /** A rotation for each gauge, packed. */
  read({ rotations }: Stance, out: Float64Array = doubles(this.turns.length)): Float64Array {
    const { joints, turns, view } = this;
    for (let i = 0; i < joints.length; i++) {
      multiplyAt(out, i, rotations, joints[i], turns, i);
      multiplyAt(out, i, view, 0, out, i);
    }
    return out;
  }
}
