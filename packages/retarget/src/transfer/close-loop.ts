import { add, dot, length, scale, subtract, type Vector3 } from '@ossein/core';
import { IDENTITY, inverse, multiply, slerp } from '../rotation';
import type { Copy } from './transfer';

/** The cosine of half of 5°. A joint whose ends differ by more is meant to end otherwise. */
const SAME_TURN = Math.cos((2.5 * Math.PI) / 180);

/**
 * Spreads the small gap between a loop's ends over its frames, since longer limbs would widen it.
 * @param widest in the target's units; more than this is travel
 * @returns what mends a copy by a share of the gap
 */
export function closeLoop(
  first: Copy,
  last: Copy,
  up: Vector3,
  widest: number,
): (copy: Copy, share: number) => Copy {
  const gaps = [...last.rotations]
    .map(([joint, end]) => ({ joint, turn: multiply(first.rotations.get(joint) ?? end, inverse(end)) }))
    .filter(({ turn }) => Math.abs(turn[3]) > SAME_TURN);
  const back = subtract(first.centre, last.centre);
  const shift = length(back) < widest ? back : scale(up, dot(back, up));
  return (copy, share) => {
    const rotations = new Map(copy.rotations);
    for (const { joint, turn } of gaps)
      rotations.set(joint, multiply(slerp(IDENTITY, turn, share), copy.rotations.get(joint) ?? IDENTITY));
    return { ...copy, rotations, centre: add(copy.centre, scale(shift, share)) };
  };
}
