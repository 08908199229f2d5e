import type { Address } from '../kernel/calls';
import { doubles } from '../slabs';
import type { Cue } from './cues';
import { FAULTS, type Fault } from './findings';
import type { Hull } from './hull';

/** What has been asked of a beat, beyond the usual. */
export interface Demands {
  /** In heights: how much farther the arms must keep from the trunk's hull. */
  readonly clearance: number;
  /** From 1 up. Divides the `give` of the terms that guard against a fault. */
  firmness(fault: Fault): number;
}

/** Each time that a fault is insisted on, the terms against it become this much firmer. */
const FIRMER = 2.5;

/** The plain copy at the instant of a cue. */
export class Beat implements Demands {
  /** Once a pass has fitted them. */
  hulls?: readonly Hull[];
  clearance: number;
  /** Per fault, in the order of `FAULTS`. */
  private readonly firmnesses = doubles(FAULTS.length).fill(1);

  /**
   * @param frame the cue's, counted from the start of its span
   * @param isWatched whether every goal is asked here, however quiet the motion is
   */
  constructor(
    readonly cue: Cue,
    readonly draft: Address,
    readonly frame: number,
    public isWatched = false,
  ) {
    // Given here and not at the field, so that the engine does not take it for an integer.
    this.clearance = 0;
  }

  firmness(fault: Fault): number {
    return this.firmnesses[FAULTS.indexOf(fault)];
  }

  insist(fault: Fault): void {
    this.isWatched = true;
    this.firmnesses[FAULTS.indexOf(fault)] *= FIRMER;
  }
}
