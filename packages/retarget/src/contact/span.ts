import type { Address } from '../kernel/calls';
import type { Beat } from './beat';
import type { Script } from './cues';

/** Consecutive keys that are solved together. `isLoop` is whether the last must get the correction of the first. */
export interface Span extends Omit<Script, 'cues' | 'isClosed'> {
  /** Whether it is never shown, so that nothing can pop or slide in it. */
  readonly isSketch: boolean;
  readonly beats: readonly Beat[];
  /** Those of the beats that are at keys. */
  readonly keys: readonly Beat[];
  /** Per key; a pass improves them in place. Between two keys, a player blends theirs. */
  readonly corrections: readonly Address[];
  /** Keys whose corrections are already decided. */
  readonly pins: ReadonlyMap<number, Float64Array>;
}
