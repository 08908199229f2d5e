import type { Vector3 } from '@ossein/core';
import type { Demands } from './beat';
import type { Cue } from './cues';
import type { Hull } from './hull';
import type { Shape } from './shape';

/** What a point should move against: itself in the earlier shape, another point or a segment. -1 is none. */
export interface Reference {
  readonly isEarlier: boolean;
  readonly point: number;
  readonly segment: number;
}

export const reference = ({ isEarlier = false, point = -1, segment = -1 }): Reference => ({
  isEarlier,
  point,
  segment,
});
export const STAGE = reference({});

/** That a point of the surface should move back by `error` along the unit vector `way`. */
export interface Wish {
  readonly point: number;
  readonly way: Vector3;
  readonly error: number;
  /** The error that is as bad as turning a hinge by its own `give`. */
  readonly give: number;
  readonly against: Reference;
}

/** Keeps points of the surface out of one obstacle. */
export interface Barrier {
  /** One that only pushes: nothing is wrong once its error is above zero. */
  wish(moment: Moment, point: number): Wish;
}

/** One instant as it now stands, for goals to judge. */
export interface Moment {
  readonly cue: Cue;
  readonly demands: Demands;
  readonly shownRate: number;
  readonly hasFloor: boolean;
  readonly shape: Shape;
  /** In the frame that was shown before this one, if this one is shown. */
  readonly earlier?: Shape;
  readonly hulls: readonly Hull[];
  ask(wish: Wish): void;
  /** Sets up a barrier for a point that has crossed it. It stays for as long as it pushes. */
  bar(barrier: Barrier, point: number): void;
}

/** Says what is wrong at an instant. */
export type Goal = (moment: Moment) => void;

/** A wider `give` for an error beyond `limit`, so that a goal that cannot be met pulls no harder than it does there. */
export function yielding(give: number, error: number, limit: number): number {
  return give * Math.sqrt(Math.max(1, Math.abs(error) / limit));
}
