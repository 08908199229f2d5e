import { type Backend, type BandKernel, chooseBackend, createBandKernel } from '@ossein/simd';
import { TypeScriptBand } from './cholesky';
import { Rows } from './rows';

/**
 * Linear least squares over consecutive keys, each with an unknown for every part. No term joins unknowns that are
 * more than `depth` keys apart, so the normal equations are a band, and time and memory grow in step with the keys.
 * Every term is `weight (error + slopes · step)²`.
 */
export class BandedLeastSquares {
  readonly rows = new Rows();
  private readonly reach: number;
  private readonly band: BandKernel;
  /** The band's. The pulls are downhill, from the terms that have been added since the last `solve`. */
  private readonly entries: Float64Array;
  private readonly pulls: Float64Array;
  /** Per part, as bits: itself, and those that terms tie it to. Two halves are solved four times as fast as their whole. */
  private readonly groups: Int32Array;
  /** Per unknown, the bit of its part. */
  private readonly bits: Int32Array;

  /** @param width the parts of a key, up to 31 */
  constructor(
    keyCount: number,
    readonly width: number,
    private readonly depth: number,
    backend?: Backend,
  ) {
    const [size, reach] = [keyCount * width, depth * width];
    this.reach = reach;
    this.band = chooseBackend(
      backend,
      () => createBandKernel(size, reach),
      () => new TypeScriptBand(size, reach),
    ).kernel;
    this.entries = this.band.entries;
    this.pulls = this.band.pulls;
    this.groups = new Int32Array(width);
    this.bits = new Int32Array(size);
    for (let i = 0; i < size; i++) this.bits[i] = 1 << (i % width);
  }

  /** Gives its memory back, after which it cannot be used. */
  release(): void {
    this.band.release();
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
    const { entries, pulls, reach, bits } = this;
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
      parts |= bits[i];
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
    const { band } = this;
    const { chosen, solution } = band;
    for (const group of new Set(this.groups)) {
      const count = this.choose(keys, group);
      if (count === 0) continue;
      band.solve(count, (this.depth * count) / keys.length);
      for (let n = 0; n < count; n++) steps[chosen[n]] += solution[n];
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
    const { pulls, width } = this;
    const { chosen } = this.band;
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
}
