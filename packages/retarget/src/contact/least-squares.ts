import { Band } from './cholesky';
import { Rows } from './rows';

/**
 * Linear least squares over consecutive keys, each with an unknown for every part. No term joins unknowns that are
 * more than `depth` keys apart, so the normal equations are a band, and time and memory grow in step with the keys.
 * Every term is `weight (error + slopes · step)²`.
 */
export class BandedLeastSquares {
  readonly rows = new Rows();
  private depth = 0;
  private reach = 0;
  /** Entry (i, j), for j from i - reach to i, is at `(i + 1) * reach + j`. */
  private entries = new Float64Array(0);
  /** Downhill, from the terms that have been added since the last `solve`. */
  private pulls = new Float64Array(0);
  /** Per part, as bits: itself, and those that terms tie it to. Halving a group makes it four times as quick. */
  private readonly groups: Int32Array;
  private readonly band = new Band();
  /** The unknowns that are in `band`. */
  private chosen = new Int32Array(0);

  /** @param width the parts of a key, up to 31 */
  constructor(readonly width: number) {
    this.groups = new Int32Array(width);
  }

  /** Makes room for another problem. Memory is kept from one to the next, since fresh pages are slow. */
  resize(keyCount: number, depth: number): void {
    this.depth = depth;
    this.reach = depth * this.width;
    this.pulls = new Float64Array(keyCount * this.width);
    this.chosen = new Int32Array(this.pulls.length);
    const size = this.pulls.length * (this.reach + 1);
    if (size > this.entries.length) this.entries = new Float64Array(size);
  }

  /** Starts over for some keys. Until the next call, no others can be solved for. */
  clear(keys: readonly number[]): void {
    const size = this.width * (this.reach + 1);
    for (const key of keys) this.entries.fill(0, key * size, (key + 1) * size);
    this.pulls.fill(0);
    this.rows.rewind(0);
    for (let part = 0; part < this.width; part++) this.groups[part] = 1 << part;
  }

  /** A term with the slopes of one of `rows`. A negative weight takes it away again. */
  add(row: number, error: number, weight: number): void {
    const { entries, pulls, reach, width } = this;
    const { unknowns, slopes, starts } = this.rows;
    const first = starts[row];
    const end = starts[row + 1];
    let parts = 0;
    for (let a = first; a < end; a++) {
      const i = unknowns[a];
      const weighted = weight * slopes[a];
      const start = (i + 1) * reach;
      pulls[i] -= weighted * error;
      for (let b = first; b <= a; b++) entries[(start + unknowns[b]) | 0] += weighted * slopes[b];
      parts |= 1 << (i % width);
    }
    if (parts !== 0 && parts & ~this.groups[31 - Math.clz32(parts)]) this.tie(parts);
  }

  /** A term on one unknown. */
  addValue(i: number, error: number, weight: number): void {
    this.entries[(i + 1) * this.reach + i] += weight;
    this.pulls[i] -= weight * error;
  }

  /** A term on an unknown less that of the key before. */
  addSpeed(i: number, error: number, weight: number): void {
    const before = i - this.width;
    this.addValue(before, -error, weight);
    this.addValue(i, error, weight);
    this.entries[(i + 1) * this.reach + before] -= weight;
  }

  /** A term on the change of that speed, from the key before to the key after. */
  addAcceleration(i: number, error: number, weight: number): void {
    const { entries, reach, width } = this;
    const before = i - width;
    const after = i + width;
    this.addValue(before, error, weight);
    this.addValue(i, -error / 2, 4 * weight);
    this.addValue(after, error, weight);
    entries[(i + 1) * reach + before] -= 2 * weight;
    entries[(after + 1) * reach + i] -= 2 * weight;
    entries[(after + 1) * reach + before] += weight;
  }

  /**
   * Adds to `steps` the step that makes the sum of the terms least. A later call adds the further step for terms
   * that have come or gone since.
   * @param keys those that may move, in order
   */
  solve(keys: readonly number[], steps: Float64Array): void {
    const { band, chosen } = this;
    for (const group of new Set(this.groups)) {
      const count = this.choose(keys, group);
      if (count === 0) continue;
      this.gather(count, (this.depth * count) / keys.length);
      band.solve();
      for (let n = 0; n < count; n++) steps[chosen[n]] += band.values[n];
    }
    this.pulls.fill(0);
  }

  private tie(parts: number): void {
    const { groups } = this;
    const joined = groups.reduce((bits, group) => (group & parts ? bits | group : bits), 0);
    for (let part = 0; part < groups.length; part++) if (groups[part] & parts) groups[part] = joined;
  }

  /** Lists a group's unknowns at some keys, and counts them; none if nothing pulls at them. */
  private choose(keys: readonly number[], group: number): number {
    const { chosen, pulls, width } = this;
    let count = 0;
    let isPulled = false;
    for (let k = 0; k < keys.length; k++) {
      for (let part = 0, i = keys[k] * width; part < width; part++, i++) {
        if (!(group & (1 << part))) continue;
        chosen[count++] = i;
        isPulled ||= pulls[i] !== 0;
      }
    }
    return isPulled ? count : 0;
  }

  private gather(count: number, bandReach: number): void {
    const { band, chosen, entries, pulls, reach } = this;
    band.reset(count, bandReach);
    const { entries: gathered, values } = band;
    for (let n = 0, first = 0; n < count; n++) {
      const i = chosen[n];
      const from = (i + 1) * reach;
      const to = band.rowOf(n);
      while (chosen[first] < i - reach) first++;
      for (let m = first; m <= n; m++) gathered[to + m] = entries[from + chosen[m]];
      values[n] = pulls[i];
    }
  }
}
