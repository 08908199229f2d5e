// Moves vertices by their matrices, four at a time. Results are staged and then packed by loops of their
// own: short loops fit the registers, and let the processor overlap one quad with the next.
import { QUAD_POINT, SAME_MATRIX, STAGE_ADDRESS, STAGED_QUAD_BYTES } from '../src/skin-layout';
import { dot3, inverseRoot, madd, plus, storeTransposed, storeTriples, times, ws, xs, ys, zs } from './lanes';

// Where the parts of a quad lie. Its directions are normals, tangents or both, as wanted.
const POINT: usize = QUAD_POINT;
const FIRST_DIRECTION: usize = 64;
const SECOND_DIRECTION: usize = 112;
const TRIPLES_BYTES: usize = 48;

/** Moves `count` quads from `at`, the first being number `quad`. Returns where it stopped reading. */
export function moveBatch(
  at: usize,
  quad: u32,
  count: u32,
  positions: usize,
  normals: usize,
  tangents: usize,
): usize {
  const stride: usize = FIRST_DIRECTION + (normals ? 48 : 0) + (tangents ? 64 : 0);
  const end: usize = STAGE_ADDRESS + count * STAGED_QUAD_BYTES;
  if (normals && tangents) stageQuads(at, stride, end, 2);
  if (!normals !== !tangents) stageQuads(at, stride, end, 1);
  if (!normals && !tangents) stageQuads(at, stride, end, 0);

  let staged: usize = STAGE_ADDRESS;
  let out: usize = quad * TRIPLES_BYTES;
  do {
    storeTriples(positions + out, v128.load(staged), v128.load(staged, 16), v128.load(staged, 32));
    if (normals) {
      const x = v128.load(staged, 48);
      const y = v128.load(staged, 64);
      const z = v128.load(staged, 80);
      const unit = inverseRoot(dot3(x, y, z, x, y, z));
      storeTriples(normals + out, times(x, unit), times(y, unit), times(z, unit));
    }
    out += TRIPLES_BYTES;
    staged += STAGED_QUAD_BYTES;
  } while (staged < end);
  if (tangents)
    packTangents(STAGE_ADDRESS + (normals ? 96 : 48), end, at + stride - 16, stride, tangents + quad * 64);
  return at + count * stride;
}

/** `directions` and `sameMatrix` are constants that compile the branches away; see skin.ts on `else`. */
function stageQuads(at: usize, stride: usize, end: usize, directions: u32): void {
  let staged: usize = STAGE_ADDRESS;
  do {
    const same = load<i32>(at, 4) === SAME_MATRIX;
    if (same) stageQuad(at, staged, directions, true);
    if (!same) stageQuad(at, staged, directions, false);
    at += stride;
    staged += STAGED_QUAD_BYTES;
  } while (staged < end);
}

function stageQuad(at: usize, staged: usize, directions: u32, sameMatrix: bool): void {
  const x = v128.load(at, POINT);
  const y = v128.load(at, POINT + 16);
  const z = v128.load(at, POINT + 32);
  const u = directions > 0 ? v128.load(at, FIRST_DIRECTION) : x;
  const v = directions > 0 ? v128.load(at, FIRST_DIRECTION + 16) : y;
  const w = directions > 0 ? v128.load(at, FIRST_DIRECTION + 32) : z;
  stageRow(at, 0, staged, directions, sameMatrix, x, y, z, u, v, w);
  stageRow(at, 16, staged, directions, sameMatrix, x, y, z, u, v, w);
  stageRow(at, 32, staged, directions, sameMatrix, x, y, z, u, v, w);
}

/** Stages one component of the point (x, y, z), of the direction (u, v, w) and of a second direction. */
function stageRow(
  at: usize,
  row: usize,
  staged: usize,
  directions: u32,
  sameMatrix: bool,
  x: v128,
  y: v128,
  z: v128,
  u: v128,
  v: v128,
  w: v128,
): void {
  const first = load<usize>(at) + row;
  let mx: v128;
  let my: v128;
  let mz: v128;
  let translation: v128;
  if (sameMatrix) {
    mx = v128.load32_splat(first);
    my = v128.load32_splat(first, 4);
    mz = v128.load32_splat(first, 8);
    translation = v128.load32_splat(first, 12);
  } else {
    const a = v128.load(first);
    const b = v128.load(load<usize>(at, 4) + row);
    const c = v128.load(load<usize>(at, 8) + row);
    const d = v128.load(load<usize>(at, 12) + row);
    mx = xs(a, b, c, d);
    my = ys(a, b, c, d);
    mz = zs(a, b, c, d);
    translation = ws(a, b, c, d);
  }
  v128.store(staged + row, plus(madd(mx, x, times(my, y)), madd(mz, z, translation)));
  if (directions > 0) v128.store(staged + row, dot3(mx, my, mz, u, v, w), 48);
  if (directions > 1) {
    const tx = v128.load(at, SECOND_DIRECTION);
    const ty = v128.load(at, SECOND_DIRECTION + 16);
    const tz = v128.load(at, SECOND_DIRECTION + 32);
    v128.store(staged + row, dot3(mx, my, mz, tx, ty, tz), 96);
  }
}

/** `sides` is the address of the first quad's w. */
function packTangents(staged: usize, end: usize, sides: usize, stride: usize, out: usize): void {
  do {
    const x = v128.load(staged);
    const y = v128.load(staged, 16);
    const z = v128.load(staged, 32);
    const unit = inverseRoot(dot3(x, y, z, x, y, z));
    storeTransposed(out, 16, times(x, unit), times(y, unit), times(z, unit), v128.load(sides));
    out += 64;
    sides += stride;
    staged += STAGED_QUAD_BYTES;
  } while (staged < end);
}
