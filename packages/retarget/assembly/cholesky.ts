// Cholesky's method for a band, two rows at a time.
import { Doubles } from './arrays';

/**
 * Turns a symmetric, positive definite band into its factor, and a right-hand side into the solution. An unknown that
 * is undetermined, as by rounding, becomes zero. Entry (i, j), for j from i - reach - 1 to i, is at
 * `(i + 1) * (reach + 1) + j`. Both sizes are even.
 */
export function factorAndSolve(band: Doubles, pulls: Doubles, count: i32, reach: i32): void {
  const factor = changetype<usize>(band);
  const values = changetype<usize>(pulls);
  const stride: usize = (reach + 1) * 8;
  for (let i = 0; i < count; i += 2) factorRows(factor, stride, values, max(0, i - reach) * 8, i * 8);
  for (let i = count - 2; i >= 0; i -= 2)
    substituteBack(factor, stride, values, max(0, i - reach) * 8, i * 8);
}

/** Columns, from `first` up to the diagonal `i`, are in bytes. A lane is a row. */
function factorRows(factor: usize, stride: usize, values: usize, first: usize, i: usize): void {
  const p = rowOf(factor, stride, i);
  const q = p + stride;
  let rest = v128.load(values + i);
  for (let j = first; j <= i; j += 16) {
    const a = rowOf(factor, stride, j);
    const b = a + stride;
    let pa = f64x2.splat(0);
    let pb = pa;
    let qa = pa;
    let qb = pa;
    for (let k = first; k < j; k += 16) {
      const pk = v128.load(p + k);
      const qk = v128.load(q + k);
      const ak = v128.load(a + k);
      const bk = v128.load(b + k);
      pa = f64x2.add(pa, f64x2.mul(pk, ak));
      pb = f64x2.add(pb, f64x2.mul(pk, bk));
      qa = f64x2.add(qa, f64x2.mul(qk, ak));
      qb = f64x2.add(qb, f64x2.mul(qk, bk));
    }
    let left = f64x2.sub(lows(v128.load(p + j), v128.load(q + j)), totals(pa, qa));
    let right = f64x2.sub(highs(v128.load(p + j), v128.load(q + j)), totals(pb, qb));
    if (j === i) {
      factorDiagonal(p + i, q + i, values + i, left, right, rest);
      break;
    }
    left = f64x2.mul(left, v128.load64_splat(a + j));
    right = f64x2.mul(less(right, left, b + j), v128.load64_splat(b + j, 8));
    v128.store(p + j, lows(left, right));
    v128.store(q + j, highs(left, right));
    rest = less(less(rest, left, values + j), right, values + j + 8);
  }
}

/** The diagonal keeps its reciprocals. */
function factorDiagonal(p: usize, q: usize, values: usize, left: v128, right: v128, rest: v128): void {
  const upperScale = reciprocalRoot(f64x2.extract_lane(left, 0));
  const between = f64x2.extract_lane(left, 1) * upperScale;
  const lowerScale = reciprocalRoot(f64x2.extract_lane(right, 1) - between * between);
  const upper = f64x2.extract_lane(rest, 0) * upperScale;
  store<f64>(p, upperScale);
  store<f64>(q, between);
  store<f64>(q, lowerScale, 8);
  store<f64>(values, upper);
  store<f64>(values, (f64x2.extract_lane(rest, 1) - between * upper) * lowerScale, 8);
}

function substituteBack(factor: usize, stride: usize, values: usize, first: usize, i: usize): void {
  const p = rowOf(factor, stride, i);
  const q = p + stride;
  const lower = load<f64>(values + i, 8) * load<f64>(q + i, 8);
  store<f64>(values + i, lower, 8);
  store<f64>(values + i, (load<f64>(values + i) - load<f64>(q + i) * lower) * load<f64>(p + i));
  for (let j = first; j < i; j += 16) {
    const rest = less(v128.load(values + j), v128.load(p + j), values + i);
    v128.store(values + j, less(rest, v128.load(q + j), values + i + 8));
  }
}

function rowOf(factor: usize, stride: usize, column: usize): usize {
  return factor + ((column >> 3) + 1) * stride;
}

function reciprocalRoot(pivot: f64): f64 {
  return pivot > 0 ? 1 / sqrt(pivot) : 0;
}

/** `a`, less `b` times the number at an address. */
function less(a: v128, b: v128, address: usize): v128 {
  return f64x2.sub(a, f64x2.mul(b, v128.load64_splat(address)));
}

function lows(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

function highs(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** The sum of the lanes of each. */
function totals(a: v128, b: v128): v128 {
  return f64x2.add(lows(a, b), highs(a, b));
}
