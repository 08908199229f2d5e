// Affine transforms as three rows of four floats, the last column being the translation.
// gl-matrix has no such type. `out` may alias an input.

/** The mask changes no joint index; it tells the compiler that sums with the offset cannot overflow. */
export const offsetOf = (joint: number): number => (joint & 0xffffff) * 12;

/** A view of one joint's transform. */
export const affineOf = (transforms: Float32Array, joint: number): Float32Array =>
  transforms.subarray(offsetOf(joint), offsetOf(joint + 1));

/** out = a · b, for each transform in `b`. The rows are written out, as V8 optimises innermost loops best. */
export function multiplyAffines(out: Float32Array, a: Float32Array, b: Float32Array): void {
  const end = b.length & 0xfffffff;
  for (let o = 0; o < end; o += 12) {
    const b00 = b[o];
    const b01 = b[o + 1];
    const b02 = b[o + 2];
    const b03 = b[o + 3];
    const b10 = b[o + 4];
    const b11 = b[o + 5];
    const b12 = b[o + 6];
    const b13 = b[o + 7];
    const b20 = b[o + 8];
    const b21 = b[o + 9];
    const b22 = b[o + 10];
    const b23 = b[o + 11];
    let x = a[o];
    let y = a[o + 1];
    let z = a[o + 2];
    out[o] = x * b00 + y * b10 + z * b20;
    out[o + 1] = x * b01 + y * b11 + z * b21;
    out[o + 2] = x * b02 + y * b12 + z * b22;
    out[o + 3] = x * b03 + y * b13 + z * b23 + a[o + 3];
    x = a[o + 4];
    y = a[o + 5];
    z = a[o + 6];
    out[o + 4] = x * b00 + y * b10 + z * b20;
    out[o + 5] = x * b01 + y * b11 + z * b21;
    out[o + 6] = x * b02 + y * b12 + z * b22;
    out[o + 7] = x * b03 + y * b13 + z * b23 + a[o + 7];
    x = a[o + 8];
    y = a[o + 9];
    z = a[o + 10];
    out[o + 8] = x * b00 + y * b10 + z * b20;
    out[o + 9] = x * b01 + y * b11 + z * b21;
    out[o + 10] = x * b02 + y * b12 + z * b22;
    out[o + 11] = x * b03 + y * b13 + z * b23 + a[o + 11];
  }
}

/** Inverts each transform in `m`. A flattened one has no inverse; only its translation is undone. */
export function invertAffines(out: Float32Array, m: Float32Array): void {
  for (let o = 0; o < m.length; o += 12) {
    const a = m[o];
    const b = m[o + 1];
    const c = m[o + 2];
    const x = m[o + 3];
    const d = m[o + 4];
    const e = m[o + 5];
    const f = m[o + 6];
    const y = m[o + 7];
    const g = m[o + 8];
    const h = m[o + 9];
    const k = m[o + 10];
    const z = m[o + 11];
    const determinant = a * (e * k - f * h) + b * (f * g - d * k) + c * (d * h - e * g);
    if (Math.abs(determinant) > 1e-30) {
      const s = 1 / determinant;
      setRow(out, o, (e * k - f * h) * s, (c * h - b * k) * s, (b * f - c * e) * s, x, y, z);
      setRow(out, o + 4, (f * g - d * k) * s, (a * k - c * g) * s, (c * d - a * f) * s, x, y, z);
      setRow(out, o + 8, (d * h - e * g) * s, (b * g - a * h) * s, (a * e - b * d) * s, x, y, z);
    } else {
      out.set([1, 0, 0, -x, 0, 1, 0, -y, 0, 0, 1, -z], o);
    }
  }
}

/** A row (p, q, r) of an inverse, with what it takes to undo the translation (x, y, z). */
function setRow(
  out: Float32Array,
  o: number,
  p: number,
  q: number,
  r: number,
  x: number,
  y: number,
  z: number,
): void {
  out[o] = p;
  out[o + 1] = q;
  out[o + 2] = r;
  out[o + 3] = -(p * x + q * y + r * z);
}
