// Each function reads `count` blends of `influences` joints from `at`, writes their matrices to
// consecutive slots from `slot`, and returns where it stopped reading.
import { madd, sumLanes, times } from './lanes';

export const MATRIX_BYTES: usize = 48;

/**
 * A blend is its joints' addresses, then their weights. `unrolled` is a constant that compiles the
 * branches away: the same as `influences`, or 5 for anything more.
 */
export function blendLinear(at: usize, slot: usize, count: u32, influences: u32, unrolled: u32): usize {
  const end = slot + count * MATRIX_BYTES;
  do {
    // Loads are the bottleneck, so four weights come in one.
    const weights = v128.load(at + influences * 4);
    let joint = load<usize>(at);
    let weight = v128.shuffle<f32>(weights, weights, 0, 0, 0, 0);
    let row0 = times(v128.load(joint), weight);
    let row1 = times(v128.load(joint, 16), weight);
    let row2 = times(v128.load(joint, 32), weight);
    if (unrolled > 1) {
      joint = load<usize>(at, 4);
      weight = v128.shuffle<f32>(weights, weights, 1, 1, 1, 1);
      row0 = madd(v128.load(joint), weight, row0);
      row1 = madd(v128.load(joint, 16), weight, row1);
      row2 = madd(v128.load(joint, 32), weight, row2);
    }
    if (unrolled > 2) {
      joint = load<usize>(at, 8);
      weight = v128.shuffle<f32>(weights, weights, 2, 2, 2, 2);
      row0 = madd(v128.load(joint), weight, row0);
      row1 = madd(v128.load(joint, 16), weight, row1);
      row2 = madd(v128.load(joint, 32), weight, row2);
    }
    if (unrolled > 3) {
      joint = load<usize>(at, 12);
      weight = v128.shuffle<f32>(weights, weights, 3, 3, 3, 3);
      row0 = madd(v128.load(joint), weight, row0);
      row1 = madd(v128.load(joint, 16), weight, row1);
      row2 = madd(v128.load(joint, 32), weight, row2);
    }
    if (unrolled > 4) {
      for (let i: u32 = 4; i < influences; i++) {
        joint = load<usize>(at + i * 4);
        weight = v128.load32_splat(at + (influences + i) * 4);
        row0 = madd(v128.load(joint), weight, row0);
        row1 = madd(v128.load(joint, 16), weight, row1);
        row2 = madd(v128.load(joint, 32), weight, row2);
      }
    }
    v128.store(slot, row0);
    v128.store(slot, row1, 16);
    v128.store(slot, row2, 32);
    at += influences * 8;
    slot += MATRIX_BYTES;
  } while (slot < end);
  return at;
}

/**
 * For a vertex whose influences each have their own position, a weight is (weight · xyz, weight).
 * The exact sum becomes the matrix's translation, and the vertex is stored as the origin.
 */
export function blendOwnPositions(at: usize, slot: usize, count: u32, influences: u32): usize {
  for (const end = slot + count * MATRIX_BYTES; slot < end; slot += MATRIX_BYTES) {
    let row0 = f32x4.splat(0);
    let row1 = row0;
    let row2 = row0;
    let x = row0;
    let y = row0;
    let z = row0;
    const last = at + influences * 4;
    let points = last;
    do {
      const joint = load<usize>(at);
      const point = v128.load(points);
      const weight = v128.shuffle<f32>(point, point, 3, 3, 3, 3);
      const joint0 = v128.load(joint);
      const joint1 = v128.load(joint, 16);
      const joint2 = v128.load(joint, 32);
      row0 = madd(joint0, weight, row0);
      row1 = madd(joint1, weight, row1);
      row2 = madd(joint2, weight, row2);
      x = madd(joint0, point, x);
      y = madd(joint1, point, y);
      z = madd(joint2, point, z);
      at += 4;
      points += 16;
    } while (at < last);
    at = points;
    v128.store(slot, withSum(row0, x));
    v128.store(slot, withSum(row1, y), 16);
    v128.store(slot, withSum(row2, z), 32);
  }
  return at;
}

/** `row`, with the sum of the four `terms` in its last lane. */
function withSum(row: v128, terms: v128): v128 {
  return v128.shuffle<f32>(row, sumLanes(terms), 0, 1, 2, 7);
}
