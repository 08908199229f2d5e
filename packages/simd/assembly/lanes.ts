// Arithmetic on four floats at a time.

export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** a · b + c, fused in the relaxed build. */
export function madd(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f32x4.relaxed_madd(a, b, c);
  return plus(times(a, b), c);
}

export function dot3(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return madd(ax, bx, madd(ay, by, times(az, bz)));
}

/** a · b - c · d */
export function cross(a: v128, b: v128, c: v128, d: v128): v128 {
  return minus(times(a, b), times(c, d));
}

/** The sum of the four lanes, in each of them. */
export function sumLanes(a: v128): v128 {
  const pairs = plus(a, v128.shuffle<f32>(a, a, 2, 3, 0, 1));
  return plus(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2));
}

/** Keeps a zero from dividing, and is lost in the rounding of anything else. */
export const TINY: f32 = 1e-30;

export function inverseRoot(square: v128): v128 {
  return f32x4.div(f32x4.splat(1), f32x4.sqrt(plus(square, f32x4.splat(TINY))));
}

/** All bits clear but the sign, in the lanes that are negative. */
export function signBits(a: v128): v128 {
  return i32x4.shl(f32x4.lt(a, f32x4.splat(0)), 31);
}

// The four parts of a 4×4 transpose. Their inner shuffles repeat, and are computed once.

export function xs(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.shuffle<f64>(zipLow(a, b), zipLow(c, d), 0, 2);
}

export function ys(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.shuffle<f64>(zipLow(a, b), zipLow(c, d), 1, 3);
}

export function zs(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.shuffle<f64>(zipHigh(a, b), zipHigh(c, d), 0, 2);
}

export function ws(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.shuffle<f64>(zipHigh(a, b), zipHigh(c, d), 1, 3);
}

function zipLow(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

function zipHigh(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

/** Stores four xyzw vectors, `stride` bytes apart. */
export function storeTransposed(out: usize, stride: usize, x: v128, y: v128, z: v128, w: v128): void {
  v128.store(out, xs(x, y, z, w));
  v128.store(out + stride, ys(x, y, z, w));
  v128.store(out + stride * 2, zs(x, y, z, w));
  v128.store(out + stride * 3, ws(x, y, z, w));
}

export function storeRows(out: usize, first: v128, second: v128, third: v128): void {
  v128.store(out, first);
  v128.store(out, second, 16);
  v128.store(out, third, 32);
}

/** Stores four tightly packed xyz. */
export function storeTriples(out: usize, x: v128, y: v128, z: v128): void {
  const xy = v128.shuffle<f32>(x, y, 0, 2, 4, 6);
  const yz = v128.shuffle<f32>(y, z, 1, 3, 5, 7);
  const zx = v128.shuffle<f32>(z, x, 0, 2, 5, 7);
  storeRows(
    out,
    v128.shuffle<f32>(xy, zx, 0, 2, 4, 6),
    v128.shuffle<f32>(yz, xy, 0, 2, 5, 7),
    v128.shuffle<f32>(zx, yz, 1, 3, 5, 7),
  );
}
