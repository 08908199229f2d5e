import type { BandKernel } from '@ossein/simd';

/**
 * The twin of the SIMD kernel. The factor is worked out in tiles of two by two, which halves the loads, so its sizes
 * are rounded up to even. Its entry (i, j), for j from i - reach - 1 to i, is at `(i + 1) * (reach + 1) + j`.
 */
export class TypeScriptBand implements BandKernel {
  readonly entries: Float64Array;
  readonly pulls: Float64Array;
  readonly chosen: Int32Array;
  readonly solution: Float64Array;
  private readonly factor: Float64Array;

  constructor(
    size: number,
    private readonly fullReach: number,
  ) {
    this.entries = new Float64Array(size * (fullReach + 1));
    this.pulls = new Float64Array(size);
    this.chosen = new Int32Array(size);
    this.solution = new Float64Array(even(size));
    this.factor = new Float64Array(even(size) * (even(fullReach) + 2));
  }

  solve(count: number, reach: number): void {
    const { factor, solution } = this;
    const [rows, columns] = [even(count), even(reach)];
    factor.fill(0, 0, rows * (columns + 2));
    solution.fill(0, count, rows);
    this.gather(count, columns + 1);
    for (let i = 0; i < rows; i += 2) factorRows(factor, solution, i, columns);
    for (let i = rows - 2; i >= 0; i -= 2) substituteBack(factor, solution, i, columns);
  }

  release(): void {}

  private gather(count: number, stride: number): void {
    const { entries, pulls, chosen, factor, solution, fullReach } = this;
    for (let n = 0, first = 0; n < count; n++) {
      const i = chosen[n];
      const from = (i + 1) * fullReach;
      const to = (n + 1) * stride;
      while (chosen[first] < i - fullReach) first++;
      for (let m = first; m <= n; m++) factor[to + m] = entries[from + chosen[m]];
      solution[n] = pulls[i];
    }
  }
}

const even = (size: number): number => size + (size & 1);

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
