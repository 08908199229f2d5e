/** One term's derivatives by the unknowns that it depends on, in their order. */
export class Row {
  constructor(
    readonly unknowns: number[] = [],
    readonly slopes: number[] = [],
    public length = 0,
  ) {}

  /** Quickest in ascending order. */
  push(unknown: number, slope: number): void {
    const { unknowns, slopes, length } = this;
    let at = length;
    while (at > 0 && unknowns[at - 1] >= unknown) at--;
    if (at < length && unknowns[at] === unknown) {
      slopes[at] += slope;
      return;
    }
    for (let i = this.length++; i > at; i--) {
      unknowns[i] = unknowns[i - 1];
      slopes[i] = slopes[i - 1];
    }
    unknowns[at] = unknown;
    slopes[at] = slope;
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
