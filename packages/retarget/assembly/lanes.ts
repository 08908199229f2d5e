// Four floats at a time. Loops step by `LANES`, so the same source also builds with lanes.scalar.ts.
import { from, Singles } from './arrays';

export type Lanes = v128;
export const LANES = 4;

export function lanesAt(values: Singles, i: i32): Lanes {
  return v128.load(changetype<usize>(from(values, i)));
}

export function setLanes(values: Singles, i: i32, a: Lanes): void {
  v128.store(changetype<usize>(from(values, i)), a);
}

export function splat(value: f32): Lanes {
  return f32x4.splat(value);
}

/** a · b + c, never fused: every host must choose the same points. */
export function madd(a: Lanes, b: Lanes, c: Lanes): Lanes {
  return f32x4.add(f32x4.mul(a, b), c);
}

/** How far `a` is outside of a range. */
export function beyond(a: Lanes, middle: Lanes, halfWidth: Lanes): Lanes {
  return f32x4.sub(f32x4.abs(f32x4.sub(a, middle)), halfWidth);
}

export function lesser(a: Lanes, b: Lanes): Lanes {
  return f32x4.pmin(a, b);
}

export function greater(a: Lanes, b: Lanes): Lanes {
  return f32x4.pmax(a, b);
}

export function leastLane(a: Lanes): f32 {
  const pairs = lesser(a, v128.shuffle<f32>(a, a, 2, 3, 0, 1));
  return f32x4.extract_lane(lesser(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2)), 0);
}

export function greatestLane(a: Lanes): f32 {
  return -leastLane(f32x4.neg(a));
}

/** A bit for each lane in which `a` is no more than `b`. */
export function atMost(a: Lanes, b: Lanes): i32 {
  return i32x4.bitmask(f32x4.le(a, b));
}
