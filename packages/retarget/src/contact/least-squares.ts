/** One term's derivatives by the unknowns that it depends on. */
export class Row {
  constructor(
    readonly unknowns: number[] = [],
    readonly slopes: number[] = [],
    public length = 0,
  ) {}

  push(unknown: number, slope: number): void {
    for (let i = 0; i < this.length; i++) {
      if (this.unknowns[i] !== unknown) continue;
      this.slopes[i] += slope;
      return;
    }
    this.unknowns[this.length] = unknown;
    this.slopes[this.length++] = slope;
  }

  copy(): Row {
    return new Row(this.unknowns.slice(0, this.length), this.slopes.slice(0, this.length), this.length);
  }

  /** How a step would change the term. */
  times(steps: Float64Array): number {
    let sum = 0;
    for (let i = 0; i < this.length; i++) sum += this.slopes[i] * steps[this.unknowns[i]];
    return sum;
  }
}

/**
 * Linear least squares in which no term joins unknowns more than `reach` apart, as when they are listed frame
 * by frame. The normal equations are then a band, so time and memory grow in step with their number.
 */
export class BandedLeastSquares {
  /** Entry (i, j), for j from i - reach to i, is at `(i + 1) * reach + j`. */
  private readonly band: Float64Array;
  /** Laid out likewise. */
  private readonly factor: Float64Array;
  /** Downhill, from the terms that have been added since the last `solve`. */
  private readonly pulls: Float64Array;
  private readonly steps: Float64Array;

  constructor(
    private readonly count: number,
    private readonly reach: number,
  ) {
    this.band = new Float64Array(count * (reach + 1));
    this.factor = new Float64Array(this.band.length);
    this.pulls = new Float64Array(count);
    this.steps = new Float64Array(count);
  }

  clear(): void {
    this.band.fill(0);
    this.pulls.fill(0);
  }

  /** Adds the term `((error + row · step) / give)²`, and empties the row. */
  add(row: Row, error: number, give: number): void {
    this.weigh(row, error, 1 / (give * give));
    row.length = 0;
  }

  /** Adds the term `weight (error + row · step)²`. A negative weight takes it away again. */
  weigh(row: Row, error: number, weight: number): void {
    const { band, pulls, reach } = this;
    const { unknowns, slopes, length } = row;
    for (let a = 0; a < length; a++) {
      const i = unknowns[a];
      const weighted = weight * slopes[a];
      const start = (i + 1) * reach;
      pulls[i] -= weighted * error;
      for (let b = 0; b < length; b++)
        if (unknowns[b] <= i) band[start + unknowns[b]] += weighted * slopes[b];
    }
  }

  /**
   * The step that makes the sum of the terms least, by Cholesky's method. Valid until the next call, which gives
   * the further step for terms that have come or gone since.
   * @param isFree false for an unknown that must stay as it is, which then costs no time
   */
  solve(isFree: (unknown: number) => boolean): Float64Array {
    const { band, factor, pulls, steps, reach, count } = this;
    for (let i = 0; i < count; i++) {
      const row = (i + 1) * reach;
      if (!isFree(i)) {
        factor[row + i] = steps[i] = 0;
        continue;
      }
      const first = Math.max(0, i - reach);
      this.eliminate(i, first);
      let pivot = band[row + i];
      let step = pulls[i];
      for (let j = first; j < i; j++) {
        pivot -= factor[row + j] * factor[row + j];
        step -= factor[row + j] * steps[j];
      }
      // The diagonal keeps its reciprocal. An unknown that rounding has left undetermined stays where it is.
      factor[row + i] = pivot > 0 ? 1 / Math.sqrt(pivot) : 0;
      steps[i] = step * factor[row + i];
    }
    for (let i = count - 1; i >= 0; i--) {
      const row = (i + 1) * reach;
      const step = steps[i] * factor[row + i];
      steps[i] = step;
      if (step === 0) continue;
      for (let j = Math.max(0, i - reach); j < i; j++) steps[j] -= factor[row + j] * step;
    }
    pulls.fill(0);
    return steps;
  }

  /** Row `i` of the factor up to its diagonal. Four entries at a time share their loads: this is a tenth of all retargeting. */
  private eliminate(i: number, first: number): void {
    const { band, factor: f, reach } = this;
    const row = ((i + 1) * reach) | 0;
    let j = first;
    for (; (i - j) % 4 !== 0; j++) {
      const above = (j + 1) * reach;
      let sum = band[row + j];
      for (let k = first; k < j; k++) sum -= f[row + k] * f[above + k];
      f[row + j] = sum * f[above + j];
    }
    for (; j < i; j += 4) {
      const a = ((j + 1) * reach) | 0;
      const b = (a + reach) | 0;
      const c = (b + reach) | 0;
      const d = (c + reach) | 0;
      let w = band[row + j];
      let x = band[row + j + 1];
      let y = band[row + j + 2];
      let z = band[row + j + 3];
      for (let k = first; k < j; k++) {
        const entry = f[(row + k) | 0];
        w -= entry * f[(a + k) | 0];
        x -= entry * f[(b + k) | 0];
        y -= entry * f[(c + k) | 0];
        z -= entry * f[(d + k) | 0];
      }
      f[row + j] = w *= f[a + j];
      f[row + j + 1] = x = (x - w * f[b + j]) * f[b + j + 1];
      f[row + j + 2] = y = (y - w * f[c + j] - x * f[c + j + 1]) * f[c + j + 2];
      f[row + j + 3] = (z - w * f[d + j] - x * f[d + j + 1] - y * f[d + j + 2]) * f[d + j + 3];
    }
  }
}
