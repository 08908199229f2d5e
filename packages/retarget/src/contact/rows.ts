/** Each term's derivatives by the unknowns that it depends on, in their order. The last row is the one being written. */
export class Rows {
  unknowns = new Int32Array(256);
  slopes = new Float64Array(256);
  /** Per row, its first entry; then their count. */
  readonly starts = [0, 0];
  last = 0;

  /** Quickest in ascending order. */
  push(unknown: number, slope: number): void {
    const { starts, last } = this;
    const end = starts[last + 1];
    if (end === this.slopes.length) this.grow();
    const { unknowns, slopes } = this;
    let at = end;
    while (at > starts[last] && unknowns[at - 1] >= unknown) at--;
    if (at < end && unknowns[at] === unknown) {
      slopes[at] += slope;
      return;
    }
    for (let i = starts[last + 1]++; i > at; i--) {
      unknowns[i] = unknowns[i - 1];
      slopes[i] = slopes[i - 1];
    }
    unknowns[at] = unknown;
    slopes[at] = slope;
  }

  /** Returns the number of the last row, and begins another. */
  keep(): number {
    this.starts[this.last + 2] = this.starts[this.last + 1];
    return this.last++;
  }

  /** Empties a row, by default the last, and drops any after it. */
  rewind(row = this.last): void {
    this.last = row;
    this.starts[row + 1] = this.starts[row];
  }

  /** How a step would change a term. */
  times(row: number, steps: Float64Array): number {
    const { unknowns, slopes } = this;
    let sum = 0;
    for (let i = this.starts[row], end = this.starts[row + 1]; i < end; i++)
      sum += slopes[i] * steps[unknowns[i]];
    return sum;
  }

  private grow(): void {
    const { unknowns, slopes } = this;
    this.unknowns = new Int32Array(unknowns.length * 2);
    this.slopes = new Float64Array(slopes.length * 2);
    this.unknowns.set(unknowns);
    this.slopes.set(slopes);
  }
}
