import type { Address } from '../kernel/calls';
import type { Cue, Script } from './cues';
import type { Fault } from './findings';
import type { Hull } from './hull';

/** What a review has asked of one beat, beyond the usual. */
export interface Demands {
  /** Whether it has asked anything. */
  isBlamed: boolean;
  /** From 1 up. Divides the `give` of the terms that guard against each fault. */
  readonly firmness: Record<Fault, number>;
  /** In heights: how much farther the arms must keep from the trunk's hull. */
  clearance: number;
}

/** The plain copy at the instant of a cue. */
export interface Beat extends Demands {
  readonly cue: Cue;
  readonly draft: Address;
  /** The cue's frame, counted from the start of its span. */
  readonly frame: number;
  /** Once a pass has fitted them. */
  hulls?: readonly Hull[];
}

/** Consecutive keys that are solved together. `isLoop` is whether the last must get the correction of the first. */
export interface Span extends Omit<Script, 'cues' | 'isClosed'> {
  /** Whether it is never shown, so that nothing can pop in it. */
  readonly isSketch: boolean;
  readonly beats: readonly Beat[];
  /** Those of the beats that are at keys. */
  readonly keys: readonly Beat[];
  /** Per key; a pass improves them in place. Between two keys, a player blends theirs. */
  readonly corrections: readonly Address[];
  /** Keys whose corrections are already decided. */
  readonly pins: ReadonlyMap<number, Float64Array>;
}
