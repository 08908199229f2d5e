// Interpolates four joints at a time. A value is one vector per component, `t` has a lane for each
// joint, and `out` may be either end.
import { SERIES_ADDRESS, SERIES_BYTES } from '../src/pose-layout';
import { dot3, inverseRoot, madd, minus, plus, signBits, storeRows, times } from './lanes';

export function lerp(from: usize, to: usize, t: v128, out: usize): void {
  const x = v128.load(from);
  const y = v128.load(from, 16);
  const z = v128.load(from, 32);
  v128.store(out, madd(minus(v128.load(to), x), t, x));
  v128.store(out, madd(minus(v128.load(to, 16), y), t, y), 16);
  v128.store(out, madd(minus(v128.load(to, 32), z), t, z), 32);
}

/** Down to this cos θ, three terms of the series are as good as float32. */
const SERIES_REACH: f32 = 0.95;
/** Enough to bring the widest arc within reach. */
const MOST_HALVINGS = 3;

/** Sets the `t` of every `slerp` that follows. What depends on `t` alone is worked out once, here. */
export function prepareSlerp(t: v128): void {
  writeSeries(SERIES_ADDRESS, t);
}

/** Core's series for slerp. Where core turns to trigonometry, this halves the arc until the series holds. */
export function slerp(from: usize, to: usize, out: usize): void {
  let ax = v128.load(from);
  let ay = v128.load(from, 16);
  let az = v128.load(from, 32);
  let aw = v128.load(from, 48);
  let bx = v128.load(to);
  let by = v128.load(to, 16);
  let bz = v128.load(to, 32);
  let bw = v128.load(to, 48);
  let cosine = madd(aw, bw, dot3(ax, ay, az, bx, by, bz));
  let flip = signBits(cosine);
  cosine = v128.xor(cosine, flip);
  const one = f32x4.splat(1);
  let series: usize = SERIES_ADDRESS;
  if (isWide(cosine)) {
    bx = v128.xor(bx, flip);
    by = v128.xor(by, flip);
    bz = v128.xor(bz, flip);
    bw = v128.xor(bw, flip);
    flip = f32x4.splat(0);
    let rest = v128.load(series);
    for (let i = 0; i < MOST_HALVINGS && isWide(cosine); i++) {
      const half = plus(one, cosine);
      const unit = inverseRoot(plus(half, half));
      cosine = times(half, unit);
      rest = plus(rest, rest);
      // The middle of the arc replaces whichever end is farther from the wanted point.
      const early = f32x4.lt(rest, one);
      rest = minus(rest, v128.andnot(one, early));
      const x = times(plus(ax, bx), unit);
      const y = times(plus(ay, by), unit);
      const z = times(plus(az, bz), unit);
      const w = times(plus(aw, bw), unit);
      ax = v128.bitselect(ax, x, early);
      ay = v128.bitselect(ay, y, early);
      az = v128.bitselect(az, z, early);
      aw = v128.bitselect(aw, w, early);
      bx = v128.bitselect(x, bx, early);
      by = v128.bitselect(y, by, early);
      bz = v128.bitselect(z, bz, early);
      bw = v128.bitselect(w, bw, early);
    }
    series += SERIES_BYTES;
    writeSeries(series, rest);
  }
  const wa = sineRatio(series + 64, minus(one, cosine));
  const wb = v128.xor(sineRatio(series, minus(one, cosine)), flip);
  v128.store(out, madd(ax, wa, times(bx, wb)));
  v128.store(out, madd(ay, wa, times(by, wb)), 16);
  v128.store(out, madd(az, wa, times(bz, wb)), 32);
  v128.store(out, madd(aw, wa, times(bw, wb)), 48);
}

function isWide(cosine: v128): bool {
  return v128.any_true(f32x4.lt(cosine, f32x4.splat(SERIES_REACH)));
}

/** sin(tθ) / sin θ, where x = 1 - cos θ, from the four coefficients for t. */
function sineRatio(terms: usize, x: v128): v128 {
  const tail = madd(x, v128.load(terms, 48), v128.load(terms, 32));
  return madd(x, madd(x, tail, v128.load(terms, 16)), v128.load(terms));
}

/** The coefficients for t, and then for 1 - t. */
function writeSeries(out: usize, t: v128): void {
  writeTerms(out, t);
  writeTerms(out + 64, minus(f32x4.splat(1), t));
}

function writeTerms(out: usize, t: v128): void {
  const square = times(t, t);
  const first = nextTerm(t, square, 1);
  const second = nextTerm(first, square, 2);
  storeRows(out, t, first, second);
  v128.store(out, nextTerm(second, square, 3), 48);
}

/** Coefficient `n` of the series, from the one before it and t². */
function nextTerm(previous: v128, square: v128, n: f32): v128 {
  return times(times(previous, minus(f32x4.splat(n * n), square)), f32x4.splat(1 / (n * (2 * n + 1))));
}
