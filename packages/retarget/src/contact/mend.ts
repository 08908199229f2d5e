import { add, scale, subtract, type Vector3 } from '@ossein/core';
import { inverse, multiply, type Quat, slerp } from '../rotation';
import type { Physique } from '../shape/physique';
import type { Copy } from '../transfer/transfer';
import type { Shape } from './shape';

/** A correction in the target's model space. */
export interface Mend {
  /** Per segment. */
  readonly turns: readonly Quat[];
  readonly shift: Vector3;
}

/** @param shape a draft with the correction */
export function mendOf(physique: Physique, { changes }: Shape, correction: Float64Array): Mend {
  return {
    turns: changes.map((change) => multiply(multiply(physique.world, change), inverse(physique.world))),
    shift: physique.fromStage([correction[0], correction[1], correction[2]]),
  };
}

export function blendMends(a: Mend, b: Mend, share: number): Mend {
  return {
    turns: a.turns.map((turn, segment) => slerp(turn, b.turns[segment], share)),
    shift: add(a.shift, scale(subtract(b.shift, a.shift), share)),
  };
}

/** @param carriers per joint, its segment */
export function applyMend(copy: Copy, { turns, shift }: Mend, carriers: Int8Array): Copy {
  const rotations = new Map<number, Quat>();
  for (const [joint, rotation] of copy.rotations)
    rotations.set(joint, multiply(turns[carriers[joint]], rotation));
  return { ...copy, rotations, centre: add(copy.centre, shift) };
}
