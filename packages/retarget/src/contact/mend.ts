import { add, scale, subtract, type Vector3 } from '@ossein/core';
import { multiplyAt, pack, quatAt, vectorAt } from '../packed';
import { inverse, slerp } from '../rotation';
import type { Physique } from '../shape/physique';
import { SEGMENTS } from '../shape/segments';
import { doubles } from '../slabs';
import type { Copy } from '../transfer/transfer';
import type { Shape } from './shape';

/** A correction in the target's model space. */
export interface Mend {
  /** Packed, per segment. */
  readonly turns: Float64Array;
  readonly shift: Vector3;
}

/** @param shape a draft with the correction */
export function mendOf(physique: Physique, shape: Shape, correction: Float64Array): Mend {
  const changes = shape.surface.heap.view(shape.changes, SEGMENTS.length * 4);
  const world = pack([physique.world, inverse(physique.world)]);
  const turns = doubles(changes.length);
  for (let segment = 0; segment < SEGMENTS.length; segment++) {
    multiplyAt(turns, segment, world, 0, changes, segment);
    multiplyAt(turns, segment, turns, segment, world, 1);
  }
  return { turns, shift: physique.fromStage(vectorAt(correction, 0)) };
}

export function blendMends(a: Mend, b: Mend, share: number): Mend {
  return {
    turns: pack(SEGMENTS.map((_, s) => slerp(quatAt(a.turns, s), quatAt(b.turns, s), share))),
    shift: add(a.shift, scale(subtract(b.shift, a.shift), share)),
  };
}

/** Scratch. */
let rotations = new Float64Array(0);

/**
 * Valid until the next call.
 * @param carriers per joint, its segment
 */
export function applyMend(copy: Copy, { turns, shift }: Mend, carriers: Int8Array): Copy {
  if (rotations.length !== copy.rotations.length) rotations = new Float64Array(copy.rotations.length);
  for (let joint = 0; joint < carriers.length; joint++)
    multiplyAt(rotations, joint, turns, carriers[joint], copy.rotations, joint);
  return { rotations, centre: add(copy.centre, shift), root: copy.root };
}
