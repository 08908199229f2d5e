// Stands in for lanes.ts in the build that becomes JavaScript.
import { Singles } from './arrays';

export type Lanes = f32;
export const LANES = 1;

export function lanesAt(values: Singles, i: i32): Lanes {
  return values[i];
}

export function setLanes(values: Singles, i: i32, a: Lanes): void {
  values[i] = a;
}

export function splat(value: f32): Lanes {
  return value;
}

export function madd(a: Lanes, b: Lanes, c: Lanes): Lanes {
  return a * b + c;
}

export function beyond(a: Lanes, middle: Lanes, halfWidth: Lanes): Lanes {
  return abs(a - middle) - halfWidth;
}

export function lesser(a: Lanes, b: Lanes): Lanes {
  return b < a ? b : a;
}

export function greater(a: Lanes, b: Lanes): Lanes {
  return a < b ? b : a;
}

export function leastLane(a: Lanes): f32 {
  return a;
}

export function greatestLane(a: Lanes): f32 {
  return a;
}

export function atMost(a: Lanes, b: Lanes): i32 {
  return i32(a <= b);
}
