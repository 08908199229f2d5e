import { allWithin } from '@ossein/core';

/** 0, 1, 2 and so on. */
export function sequence(length: number): Uint32Array {
  const out = new Uint32Array(length);
  for (let i = 0; i < length; i++) out[i] = i;
  return out;
}

export function allFinite(values: ArrayLike<number>): boolean {
  return allWithin(values, Infinity);
}

/** NaN becomes 0. */
export function clampToUnit(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}
