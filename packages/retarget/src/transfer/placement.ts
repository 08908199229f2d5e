import { type Clip, percentile, type Vector3 } from '@ossein/core';
import { Shell } from '../contact/shell';
import { findFloor } from '../shape/floor';
import { Physique } from '../shape/physique';
import { type Stance, sampleStances } from '../stance';
import type { Transfer } from './transfer';

const SAMPLES = 24;
/** In heights: a person's ankle over the floor, and the rise of the hips over which a stand becomes a jump. */
const [ANKLE_HEIGHT, TAKE_OFF] = [0.04, 0.02];

/** Where the target's hips go. All of a source's clips share one floor, which becomes the target's zero. */
export class Placement {
  readonly source: Shell;
  readonly target: Shell;
  /** On the source's stage. */
  readonly floor: number;
  /** The source's legs on its stage, and the target's against them on its own. Steps scale with this. */
  private readonly leg: number;
  readonly legRatio: number;
  /** What the target must then be raised by to stand on the floor. */
  private readonly lift: number = 0;

  constructor(transfer: Transfer, clips: readonly Clip[]) {
    const source = new Shell(transfer.heap, new Physique(transfer.source));
    const target = new Shell(transfer.heap, new Physique(transfer.target, false));
    [this.source, this.target] = [source, target];
    this.floor = findFloor(source.physique, clips, (stance) => source.lowest(stance));
    const stances = sampleStances(source.physique.model.skeleton, clips, SAMPLES);
    const legs = stances.map((stance) => transfer.source.legLength(stance));
    this.leg = percentile(legs, 0.5) / source.physique.height;
    this.legRatio =
      transfer.target.legLength(transfer.target.figure.rest) / target.physique.height / this.leg;
    const gaps = stances.map((stance) => {
      const copied = transfer.pose(transfer.copy(stance, this.centre(stance)));
      // A source that sinks into its floor does not take the target with it.
      return Math.max(0, source.lowest(stance) - this.floor) * this.legRatio - target.lowest(copied);
    });
    this.lift = percentile(gaps, 0.5);
  }

  /** The point between the target's hip joints, in its model space: the source's, scaled with the legs. */
  centre(stance: Stance): Vector3 {
    const [x, y, z] = this.sourceCentre(stance);
    return this.target.physique.fromStage([
      x * this.legRatio,
      y * this.legRatio + this.lift,
      z * this.legRatio,
    ]);
  }

  /** The same, but what is above a stand scales with the whole body, so that a jump looks as high. */
  jumpingCentre(stance: Stance): Vector3 {
    const [x, y, z] = this.sourceCentre(stance);
    const rise = y - this.leg - ANKLE_HEIGHT;
    const jump = (rise + Math.hypot(rise, TAKE_OFF)) / 2;
    return this.target.physique.fromStage([
      x * this.legRatio,
      (y - jump) * this.legRatio + jump + this.lift,
      z * this.legRatio,
    ]);
  }

  private sourceCentre(stance: Stance): Vector3 {
    const { physique } = this.source;
    const [x, y, z] = physique.toStage(physique.body.centre(stance, 'UpperLeg'));
    return [x, y - this.floor, z];
  }
}
