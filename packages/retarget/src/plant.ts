import { runsOf } from './contacts';
import {
  add,
  fade,
  IDENTITY,
  inverse,
  mean,
  multiply,
  type Quat,
  rotate,
  scale,
  slerp,
  subtract,
  type Vec,
  ZERO,
} from './math';

/** One frame of a target's foot before locking, with +Y up. */
export interface FootFrame {
  readonly ankle: Vec;

  readonly rotation: Quat;
  /** From the ankle. */
  readonly ball: Vec;
  readonly sole: readonly Vec[];
}

/** Per frame, whether each end of the source's foot is planted. */
export interface FootContacts {
  readonly heel: readonly boolean[];
  readonly ball: readonly boolean[];
}

/** Where the ankle goes, and the turn to add to the foot. */
export interface FootGoal {
  readonly ankle: Vec;
  readonly turn: Quat;
}

export const BLEND_SECONDS = 0.25;

export function soleHeight({ ankle, sole }: FootFrame, turn: Quat = IDENTITY): number {
  return ankle[1] + sole.reduce((low, point) => Math.min(low, rotate(turn, point)[1]), Infinity);
}

/** Holds a foot through its contacts: on its ankle while the heel is down, then rolling over its ball. */
export function plantFoot(
  frames: readonly FootFrame[],
  { heel, ball }: FootContacts,
  frameRate: number,
): FootGoal[] {
  const blend = BLEND_SECONDS * frameRate;
  const heldTurns = new Array<Quat | undefined>(frames.length);
  for (const [first, last] of runsOf(heel.map((down, frame) => down && ball[frame]))) {
    const held = frames[(first + last) >> 1].rotation;
    for (let f = first; f <= last; f++) heldTurns[f] = multiply(held, inverse(frames[f].rotation));
  }
  const turns = bridge(heldTurns, blend, IDENTITY, slerp);

  const heldShifts = new Array<Vec | undefined>(frames.length);
  for (const [first, last] of runsOf(heel.map((down, frame) => down || ball[frame]))) {
    const shifts = [ZERO];
    for (let f = first + 1; f <= last; f++) {
      const pivot = (at: number): Vec =>
        ball[f - 1] && ball[f] && !(heel[f - 1] && heel[f])
          ? add(frames[at].ankle, rotate(turns[at], frames[at].ball))
          : frames[at].ankle;
      shifts.push(add(shifts[shifts.length - 1], subtract(pivot(f - 1), pivot(f))));
    }
    const [x, , z] = mean(shifts);
    for (const [i, shift] of shifts.entries())
      heldShifts[first + i] = [shift[0] - x, -soleHeight(frames[first + i], turns[first + i]), shift[2] - z];
  }
  const shifts = bridge(heldShifts, blend, ZERO, (a, b, t) => add(a, scale(subtract(b, a), t)));

  return frames.map((frame, f) => {
    const [x, y, z] = shifts[f];
    return { ankle: add(frame.ankle, [x, Math.max(y, -soleHeight(frame, turns[f])), z]), turn: turns[f] };
  });
}

/** Fills the gaps between corrections: easing out to `none` and in again, or across a short gap, straight over. */
function bridge<Value>(
  held: readonly (Value | undefined)[],
  blendFrames: number,
  none: Value,
  mix: (a: Value, b: Value, t: number) => Value,
): Value[] {
  const values = Array.from(held, (value) => value ?? none);
  for (const [first, last] of runsOf(Array.from(held, (value) => value === undefined))) {
    const [before, after] = [held[first - 1], held[last + 1]];
    const gap = last - first + 2;
    for (let f = first; f <= last; f++) {
      const [since, until] = [f - first + 1, last + 1 - f];
      if (before && after && gap < 2 * blendFrames) values[f] = mix(after, before, fade(since / gap));
      else
        values[f] = mix(
          mix(none, before ?? none, fade(since / blendFrames)),
          after ?? none,
          fade(until / blendFrames),
        );
    }
  }
  return values;
}
