// Skins a mesh chunk by chunk: blends each distinct set of influences into a matrix slot, then moves the
// vertices by their slots, a batch at a time. src/skin-plan.ts lays out the input.
import {
  BATCH_QUADS,
  DUAL_BYTES,
  MATRIX_BYTES,
  OWN_POSITIONS_RUN,
  SHARED_JOINTS_RUN,
} from '../src/skin-layout';
import { blendLinear, blendOwnPositions, blendSharedJoints } from './blend';
import { blendDualQuaternions, dualQuaternionsToMatrices } from './dual-quaternion';
import { moveBatch } from './move';

export { addTarget } from './morph';

/** `normals` or `tangents` is 0 where it is not wanted. */
export function skin(
  blends: usize,
  quads: usize,
  quadCount: u32,
  dualQuaternion: bool,
  positions: usize,
  normals: usize,
  tangents: usize,
): void {
  for (let quad: u32 = 0; quad < quadCount; ) {
    const end = quad + load<u32>(blends);
    blends = blendChunk(blends + 4, dualQuaternion);
    while (quad < end) {
      const count = min<u32>(end - quad, BATCH_QUADS);
      quads = moveBatch(quads, quad, count, positions, normals, tangents);
      quad += count;
    }
  }
}

/** Reads runs of (count, influences, kind, blends), up to a count of 0. */
function blendChunk(at: usize, dualQuaternion: bool): usize {
  let slot: usize = 0;
  for (let count = load<u32>(at); count > 0; count = load<u32>(at)) {
    const influences = load<u32>(at, 4);
    const kind = load<i32>(at, 8);
    at += 12;
    if (dualQuaternion) at = blendDualQuaternions(at, slot, count, influences);
    else if (kind === OWN_POSITIONS_RUN) at = blendOwnPositions(at, slot, count, influences);
    else if (kind === SHARED_JOINTS_RUN) {
      // With `else`, the optimiser would fold these into one loop that tests the count as it goes.
      if (influences === 2) at = blendSharedJoints(at, slot, count, 2);
      if (influences === 3) at = blendSharedJoints(at, slot, count, 3);
      if (influences === 4) at = blendSharedJoints(at, slot, count, 4);
    } else {
      if (influences === 1) at = blendLinear(at, slot, count, 1, 1);
      if (influences === 2) at = blendLinear(at, slot, count, 2, 2);
      if (influences === 3) at = blendLinear(at, slot, count, 3, 3);
      if (influences === 4) at = blendLinear(at, slot, count, 4, 4);
      if (influences > 4) at = blendLinear(at, slot, count, influences, 5);
    }
    slot += count * (dualQuaternion ? DUAL_BYTES : MATRIX_BYTES);
  }
  if (dualQuaternion) dualQuaternionsToMatrices(slot);
  return at + 4;
}
