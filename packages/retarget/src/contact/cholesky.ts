/**
 * A symmetric, positive definite system of equations whose entries lie within `reach` of the diagonal.
 * It is stored and factored in tiles of two by two, which halves the loads; so its sizes are rounded up to even.
 */
export class Band {
  /** Entry (i, j), for j from i - reach - 1 to i, is at `rowOf(i) + j`. */
  entries = new Float64Array(0);
  /** The right-hand side, and after `solve` the solution. */
  values = new Float64Array(0);
  private count = 0;
  private reach = 0;

  /** Starts again with zeros. */
  reset(count: number, reach: number): void {
    this.count = count + (count & 1);
    this.reach = reach + (reach & 1);
    const size = this.count * (this.reach + 2);
    if (size > this.entries.length) this.entries = new Float64Array(size);
    else this.entries.fill(0, 0, size);
    if (this.count > this.values.length) this.values = new Float64Array(this.count);
    else this.values.fill(0, 0, this.count);
  }

  rowOf(i: number): number {
    return (i + 1) * (this.reach + 1);
  }

  /** By Cholesky's method, in place. An unknown that is undetermined, as by rounding, comes out as zero. */
  solve(): void {
    const { entries, values, count, reach } = this;
    for (let i = 0; i < count; i += 2) factorRows(entries, values, i, reach);
    for (let i = count - 2; i >= 0; i -= 2) substituteBack(entries, values, i, reach);
  }
}

/** The masks show the compiler that no index can overflow. */
const [ROW_BITS, REACH_BITS] = [0x3fffff, 0xff];

const reciprocalRoot = (pivot: number): number => (pivot > 0 ? 1 / Math.sqrt(pivot) : 0);

/** Two rows of the factor, whose diagonal keeps its reciprocals, and of the forward substitution. */
function factorRows(f: Float64Array, values: Float64Array, row: number, reach: number): void {
  const i = row & ROW_BITS;
  const stride = (reach + 1) & REACH_BITS;
  const first = (i > reach ? i - reach : 0) & ROW_BITS;
  const p = (i + 1) * stride;
  const q = p + stride;
  let upper = values[i];
  let lower = values[i + 1];
  for (let j = first; j <= i; j += 2) {
    const a = ((j & ROW_BITS) + 1) * stride;
    const b = a + stride;
    let pa = f[p + j];
    let pb = f[p + j + 1];
    let qa = f[q + j];
    let qb = f[q + j + 1];
    for (let k = first; k < j; k += 2) {
      const p0 = f[p + k];
      const p1 = f[p + k + 1];
      const q0 = f[q + k];
      const q1 = f[q + k + 1];
      const a0 = f[a + k];
      const a1 = f[a + k + 1];
      const b0 = f[b + k];
      const b1 = f[b + k + 1];
      pa -= p0 * a0 + p1 * a1;
      pb -= p0 * b0 + p1 * b1;
      qa -= q0 * a0 + q1 * a1;
      qb -= q0 * b0 + q1 * b1;
    }
    if (j < i) {
      f[p + j] = pa *= f[a + j];
      f[q + j] = qa *= f[a + j];
      f[p + j + 1] = pb = (pb - pa * f[b + j]) * f[b + j + 1];
      f[q + j + 1] = qb = (qb - qa * f[b + j]) * f[b + j + 1];
      upper -= pa * values[j] + pb * values[j + 1];
      lower -= qa * values[j] + qb * values[j + 1];
    } else {
      f[p + i] = pa = reciprocalRoot(pa);
      f[q + i] = qa *= pa;
      f[q + i + 1] = qb = reciprocalRoot(qb - qa * qa);
      values[i] = upper *= pa;
      values[i + 1] = (lower - qa * upper) * qb;
    }
  }
}

function substituteBack(f: Float64Array, values: Float64Array, i: number, reach: number): void {
  const p = (i + 1) * (reach + 1);
  const q = p + reach + 1;
  const lower = values[i + 1] * f[q + i + 1];
  const upper = (values[i] - f[q + i] * lower) * f[p + i];
  values[i] = upper;
  values[i + 1] = lower;
  for (let j = i > reach ? i - reach : 0; j < i; j++) values[j] -= f[p + j] * upper + f[q + j] * lower;
}
