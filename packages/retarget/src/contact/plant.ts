import { add, length, mean, scale, subtract, type Vector3, ZERO } from '@ossein/core';
import { IDENTITY, inverse, multiply, type Quat, rotate, slerp, swing, UP } from '../rotation';
import { blur, bridge, envelope, fade, runsOf } from './easing';

/** One frame of a target's foot before locking, with +Y up. */
export interface FootFrame {
  readonly ankle: Vector3;

  /** Its anatomical frame. */
  readonly rotation: Quat;
  /** From the ankle. */
  readonly ball: Vector3;
  /** xyz of each point, from the ankle. */
  readonly sole: Float32Array;
}

/** Per frame, whether each end of the source's foot is planted. */
export interface FootContacts {
  readonly heel: readonly boolean[];
  readonly ball: readonly boolean[];
}

/** Where the ankle goes, and the turn to add to the foot. */
export interface FootGoal {
  readonly ankle: Vector3;
  readonly turn: Quat;
}

export const BLEND_SECONDS = 0.25;

export function soleHeight({ ankle, sole }: FootFrame, turn: Quat = IDENTITY): number {
  const [x, y, z] = rotate(inverse(turn), UP);
  let low = Infinity;
  for (let i = 0; i < sole.length; i += 3)
    low = Math.min(low, x * sole[i] + y * sole[i + 1] + z * sole[i + 2]);
  return ankle[1] + low;
}

/** From ankle to toe tip, in leg lengths. */
const HUMAN_FOOT = 0.27;

/** The turn that tips a long foot less near the floor, so that its heel rises about as far as a person's. */
function levelling(frame: FootFrame, legLength: number): Quat {
  const { sole } = frame;
  let size = 0;
  for (let i = 0; i < sole.length; i += 3) size = Math.max(size, length([sole[i], sole[i + 1], sole[i + 2]]));
  if (size <= HUMAN_FOOT * legLength) return IDENTITY;
  const up = rotate(frame.rotation, UP);
  const nearFloor = fade(Math.max(0, soleHeight(frame)) / size) * fade(Math.max(0, -up[1]));
  return slerp(IDENTITY, swing(up, UP), nearFloor * (1 - (HUMAN_FOOT * legLength) / size));
}

/** Holds a foot through its contacts: on its ankle while the heel is down, then rolling over its ball. */
export function plantFoot(
  frames: readonly FootFrame[],
  { heel, ball }: FootContacts,
  frameRate: number,
  legLength: number,
): FootGoal[] {
  const blend = BLEND_SECONDS * frameRate;
  const levels = frames.map((frame) => levelling(frame, legLength));
  const levelled = (f: number): Quat => multiply(levels[f], frames[f].rotation);
  const heldTurns = new Array<Quat | undefined>(frames.length);
  for (const [first, last] of runsOf(heel.map((down, frame) => down && ball[frame]))) {
    for (let f = first; f <= last; f++)
      heldTurns[f] = multiply(levelled((first + last) >> 1), inverse(levelled(f)));
  }
  const turns = bridge(heldTurns, blend, IDENTITY, slerp).map((turn, f) => multiply(turn, levels[f]));

  const heldShifts = new Array<Vector3 | undefined>(frames.length);
  for (const [first, last] of runsOf(heel.map((down, frame) => down || ball[frame]))) {
    const shifts = [ZERO];
    for (let f = first + 1; f <= last; f++) {
      const pivot = (at: number): Vector3 =>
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

  // A swinging foot that is longer than the source's is lifted clear of the floor, in good time.
  const depths = frames.map((frame, f) => -soleHeight(frame, turns[f]) - shifts[f][1]);
  const lifts = envelope(depths, blend * 0.7);
  const nearContact = envelope(
    Array.from(heldShifts, (shift) => (shift ? 1 : 0)),
    blend * 0.4,
  );
  const rises = shifts.map(([, y], f) => y + Math.max(depths[f], lifts[f] * (1 - nearContact[f])));
  // Rolling from one point of the sole to the next leaves a dip with a corner, which would snap the knee.
  const rounded = blur(rises, blend * 0.35);
  return frames.map(({ ankle }, f) => {
    const rise = heel[f] ? rises[f] : Math.max(rises[f], rounded[f]);
    return { ankle: add(ankle, [shifts[f][0], rise, shifts[f][2]]), turn: turns[f] };
  });
}
