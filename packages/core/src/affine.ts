// Affine transforms as three rows of four floats, the last column being the translation.
// gl-matrix has no such type. Offsets count floats, and `out` may alias an input.

/** out = a · b */
export function multiplyAffine(
  out: Float32Array,
  o: number,
  a: Float32Array,
  i: number,
  b: Float32Array,
  j: number,
): void {
  const b00 = b[j];
  const b01 = b[j + 1];
  const b02 = b[j + 2];
  const b03 = b[j + 3];
  const b10 = b[j + 4];
  const b11 = b[j + 5];
  const b12 = b[j + 6];
  const b13 = b[j + 7];
  const b20 = b[j + 8];
  const b21 = b[j + 9];
  const b22 = b[j + 10];
  const b23 = b[j + 11];
  for (let row = 0; row < 12; row += 4) {
    const x = a[i + row];
    const y = a[i + row + 1];
    const z = a[i + row + 2];
    out[o + row] = x * b00 + y * b10 + z * b20;
    out[o + row + 1] = x * b01 + y * b11 + z * b21;
    out[o + row + 2] = x * b02 + y * b12 + z * b22;
    out[o + row + 3] = x * b03 + y * b13 + z * b23 + a[i + row + 3];
  }
}

/** A flattened transform has no inverse; only its translation is undone. */
export function invertAffine(out: Float32Array, o: number, m: Float32Array, i: number): void {
  const [a, b, c, x, d, e, f, y, g, h, k, z] = m.subarray(i, i + 12);
  const determinant = a * (e * k - f * h) + b * (f * g - d * k) + c * (d * h - e * g);
  const invertible = Math.abs(determinant) > 1e-30;
  const adjugate = [
    [e * k - f * h, c * h - b * k, b * f - c * e],
    [f * g - d * k, a * k - c * g, c * d - a * f],
    [d * h - e * g, b * g - a * h, a * e - b * d],
  ];
  adjugate.forEach((cofactors, row) => {
    const [p, q, r] = cofactors.map((value, column) =>
      invertible ? value / determinant : +(row === column),
    );
    out.set([p, q, r, -(p * x + q * y + r * z)], o + row * 4);
  });
}
