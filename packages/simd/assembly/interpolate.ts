// Interpolates four joints at a time. A value is one vector per component, and `out` may be `from`.
import { dot3, inverseRoot, madd, minus, plus, signBits, times } from './lanes';

export function lerp(from: usize, to: usize, t: f32, out: usize): void {
  const weight = f32x4.splat(t);
  const x = v128.load(from);
  const y = v128.load(from, 16);
  const z = v128.load(from, 32);
  v128.store(out, madd(minus(v128.load(to), x), weight, x));
  v128.store(out, madd(minus(v128.load(to, 16), y), weight, y), 16);
  v128.store(out, madd(minus(v128.load(to, 32), z), weight, z), 32);
}

/** Down to this cos θ, three terms of the series are as good as float32. */
const SERIES_REACH: f32 = 0.95;
/** Enough to bring the widest arc within reach. */
const MOST_HALVINGS = 3;

/** Core's series for slerp. Where core turns to trigonometry, this halves the arc until the series holds. */
export function slerp(from: usize, to: usize, t: f32, out: usize): void {
  let ax = v128.load(from);
  let ay = v128.load(from, 16);
  let az = v128.load(from, 32);
  let aw = v128.load(from, 48);
  let bx = v128.load(to);
  let by = v128.load(to, 16);
  let bz = v128.load(to, 32);
  let bw = v128.load(to, 48);
  let cosine = madd(aw, bw, dot3(ax, ay, az, bx, by, bz));
  const flip = signBits(cosine);
  cosine = v128.xor(cosine, flip);
  bx = v128.xor(bx, flip);
  by = v128.xor(by, flip);
  bz = v128.xor(bz, flip);
  bw = v128.xor(bw, flip);

  const one = f32x4.splat(1);
  for (let i = 0; v128.any_true(f32x4.lt(cosine, f32x4.splat(SERIES_REACH))) && i < MOST_HALVINGS; i++) {
    const half = plus(one, cosine);
    const unit = inverseRoot(plus(half, half));
    cosine = times(half, unit);
    t *= 2;
    if (t < 1) {
      bx = times(plus(ax, bx), unit);
      by = times(plus(ay, by), unit);
      bz = times(plus(az, bz), unit);
      bw = times(plus(aw, bw), unit);
    } else {
      t -= 1;
      ax = times(plus(ax, bx), unit);
      ay = times(plus(ay, by), unit);
      az = times(plus(az, bz), unit);
      aw = times(plus(aw, bw), unit);
    }
  }

  const wa = sineRatio(1 - t, minus(one, cosine));
  const wb = sineRatio(t, minus(one, cosine));
  v128.store(out, madd(ax, wa, times(bx, wb)));
  v128.store(out, madd(ay, wa, times(by, wb)), 16);
  v128.store(out, madd(az, wa, times(bz, wb)), 32);
  v128.store(out, madd(aw, wa, times(bw, wb)), 48);
}

/** sin(tθ) / sin θ, where x = 1 - cos θ. */
function sineRatio(t: f32, x: v128): v128 {
  const first = t * (1 - t * t) * f32(1.0 / 3);
  const second = first * (4 - t * t) * f32(1.0 / 10);
  const third = second * (9 - t * t) * f32(1.0 / 21);
  const tail = madd(x, f32x4.splat(third), f32x4.splat(second));
  return madd(x, madd(x, tail, f32x4.splat(first)), f32x4.splat(t));
}
