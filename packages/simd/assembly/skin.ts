// Skins a mesh chunk by chunk in two passes: blend each distinct set of influences into a matrix slot,
// then move the vertices by their slots, four at a time. src/skin-plan.ts lays out the input.
import { blendLinear, blendOwnPositions, MATRIX_BYTES } from './blend';
import { blendDualQuaternions, DUAL_BYTES, dualQuaternionsToMatrices } from './dual-quaternion';
import { dot3, inverseRoot, madd, storeTransposed, times, ws, xs, ys, zs } from './lanes';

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
    for (; quad < end; quad++) quads = moveQuad(quads, quad, positions, normals, tangents);
  }
}

/** Reads runs of (count, influences, whether they have own positions, blends), up to a count of 0. */
function blendChunk(at: usize, dualQuaternion: bool): usize {
  let slot: usize = 0;
  for (let count = load<u32>(at); count > 0; count = load<u32>(at)) {
    const influences = load<u32>(at, 4);
    const ownPositions = load<bool>(at, 8);
    at += 12;
    if (dualQuaternion) at = blendDualQuaternions(at, slot, count, influences);
    else if (ownPositions) at = blendOwnPositions(at, slot, count, influences);
    else if (influences === 1) at = blendLinear(at, slot, count, 1, 1);
    else if (influences === 2) at = blendLinear(at, slot, count, 2, 2);
    else if (influences === 3) at = blendLinear(at, slot, count, 3, 3);
    else if (influences === 4) at = blendLinear(at, slot, count, 4, 4);
    else at = blendLinear(at, slot, count, influences, 5);
    slot += count * (dualQuaternion ? DUAL_BYTES : MATRIX_BYTES);
  }
  if (dualQuaternion) dualQuaternionsToMatrices(slot);
  return at + 4;
}

/** A quad is four matrix addresses, then one vector for each component of each wanted attribute. */
function moveQuad(at: usize, quad: u32, positions: usize, normals: usize, tangents: usize): usize {
  const first = load<usize>(at);
  const second = load<usize>(at, 4);
  const third = load<usize>(at, 8);
  const fourth = load<usize>(at, 12);
  let x = v128.load(at, 16);
  let y = v128.load(at, 32);
  let z = v128.load(at, 48);
  at += 64;

  let a = v128.load(first);
  let b = v128.load(second);
  let c = v128.load(third);
  let d = v128.load(fourth);
  const m00 = xs(a, b, c, d);
  const m01 = ys(a, b, c, d);
  const m02 = zs(a, b, c, d);
  const px = madd(m00, x, madd(m01, y, madd(m02, z, ws(a, b, c, d))));
  a = v128.load(first, 16);
  b = v128.load(second, 16);
  c = v128.load(third, 16);
  d = v128.load(fourth, 16);
  const m10 = xs(a, b, c, d);
  const m11 = ys(a, b, c, d);
  const m12 = zs(a, b, c, d);
  const py = madd(m10, x, madd(m11, y, madd(m12, z, ws(a, b, c, d))));
  a = v128.load(first, 32);
  b = v128.load(second, 32);
  c = v128.load(third, 32);
  d = v128.load(fourth, 32);
  const m20 = xs(a, b, c, d);
  const m21 = ys(a, b, c, d);
  const m22 = zs(a, b, c, d);
  const pz = madd(m20, x, madd(m21, y, madd(m22, z, ws(a, b, c, d))));
  storeTriples(positions + quad * 48, px, py, pz);

  if (normals) {
    x = v128.load(at);
    y = v128.load(at, 16);
    z = v128.load(at, 32);
    const nx = dot3(m00, m01, m02, x, y, z);
    const ny = dot3(m10, m11, m12, x, y, z);
    const nz = dot3(m20, m21, m22, x, y, z);
    const unit = inverseRoot(dot3(nx, ny, nz, nx, ny, nz));
    storeTriples(normals + quad * 48, times(nx, unit), times(ny, unit), times(nz, unit));
    at += 48;
  }
  if (tangents) {
    x = v128.load(at);
    y = v128.load(at, 16);
    z = v128.load(at, 32);
    const tx = dot3(m00, m01, m02, x, y, z);
    const ty = dot3(m10, m11, m12, x, y, z);
    const tz = dot3(m20, m21, m22, x, y, z);
    const unit = inverseRoot(dot3(tx, ty, tz, tx, ty, tz));
    const side = v128.load(at, 48);
    storeTransposed(tangents + quad * 64, 16, times(tx, unit), times(ty, unit), times(tz, unit), side);
    at += 64;
  }
  return at;
}

/** Stores four tightly packed xyz. */
function storeTriples(out: usize, x: v128, y: v128, z: v128): void {
  const xy = v128.shuffle<f32>(x, y, 0, 2, 4, 6);
  const yz = v128.shuffle<f32>(y, z, 1, 3, 5, 7);
  const zx = v128.shuffle<f32>(z, x, 0, 2, 5, 7);
  v128.store(out, v128.shuffle<f32>(xy, zx, 0, 2, 4, 6));
  v128.store(out, v128.shuffle<f32>(yz, xy, 0, 2, 5, 7), 16);
  v128.store(out, v128.shuffle<f32>(zx, yz, 1, 3, 5, 7), 32);
}
