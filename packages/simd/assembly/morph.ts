// Adds a morph target to the vertices that move.ts reads. src/morph-plan.ts lays out the input.
import { madd, storeRows } from './lanes';

/**
 * For each of `count` addresses at `places`, adds `vectors` (3 or 6) offsets to the vectors there.
 * `weight` is the address of a float.
 */
export function addTarget(places: usize, offsets: usize, count: u32, vectors: u32, weight: usize): void {
  const w = v128.load32_splat(weight);
  for (const end = places + count * 4; places < end; places += 4, offsets += vectors * 16) {
    const place = load<usize>(places);
    addTriple(place, offsets, w);
    if (vectors > 3) addTriple(place + 48, offsets + 48, w);
  }
}

function addTriple(place: usize, offsets: usize, w: v128): void {
  storeRows(
    place,
    madd(v128.load(offsets), w, v128.load(place)),
    madd(v128.load(offsets, 16), w, v128.load(place, 16)),
    madd(v128.load(offsets, 32), w, v128.load(place, 32)),
  );
}
