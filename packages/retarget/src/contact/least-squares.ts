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
      let pivot = band[row + i];
      let step = pulls[i];
      for (let j = first; j < i; j++) {
        const above = (j + 1) * reach;
        // Unrolled, with indices that are known to be small integers: this loop is a tenth of all retargeting.
        let sum = band[row + j];
        let a = (row + first) | 0;
        let b = (above + first) | 0;
        const end = (row + j) | 0;
        for (; a + 3 < end; a = (a + 4) | 0, b = (b + 4) | 0)
          sum -=
            factor[a] * factor[b] +
            factor[a + 1] * factor[b + 1] +
            (factor[a + 2] * factor[b + 2] + factor[a + 3] * factor[b + 3]);
        for (; a < end; a++, b++) sum -= factor[a] * factor[b];
        const entry = sum * factor[above + j];
        factor[row + j] = entry;
        pivot -= entry * entry;
        step -= entry * steps[j];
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
}
