import { cross, unit, type Vector3 } from '@ossein/core';
import { pack } from '../packed';
import { LEFT, UP } from '../rotation';

/** Across and up the view. A row of them is kept as the bits of one integer. */
const CELLS = 24;
const NONE = -1;

/** Triangles seen along one direction after another, to find what lies ahead of some points and behind them. */
export class Silhouette {
  /** Per point that was asked about: the distance to the last triangle ahead, then behind; 0 where there is none. */
  readonly exits: Float64Array;
  /** Per point: across, up and along the view. */
  private readonly seen: Float32Array;
  /** The box around the triangles. */
  private readonly low = new Float64Array(3);
  private readonly high = new Float64Array(3);
  /** Per corner, its column and its row, each as a bit. */
  private readonly places: Int32Array;
  /** The points in a cell are a linked list: per cell its first, and per point the next. */
  private readonly firsts = new Int32Array(CELLS * CELLS);
  private readonly nexts: Int32Array;
  /** Per row, the cells that have any. */
  private readonly filled = new Int32Array(CELLS);

  /**
   * @param points the corners of the triangles, then any others
   * @param triangles three indices each
   */
  constructor(
    private readonly points: Float32Array,
    private readonly cornerCount: number,
    private readonly triangles: Uint32Array,
  ) {
    this.seen = new Float32Array(points.length);
    this.places = new Int32Array(cornerCount * 2);
    this.nexts = new Int32Array(points.length / 3);
    this.exits = new Float64Array(this.nexts.length * 2);
  }

  /** Finds the exits of some points, given by index. */
  look(along: Vector3, asked: readonly number[]): void {
    const across = unit(cross(along, Math.abs(along[1]) < 0.9 ? UP : LEFT));
    const axes = pack([across, cross(along, across), along]);
    for (let axis = 0; axis < 3; axis++) this.project(axes, axis, asked);
    const rows = this.sort(asked);
    if (rows !== 0) this.cover(rows);
  }

  /** How far a point that was asked about is from being past all of the triangles, either way. */
  margin(point: number): number {
    const along = this.seen[point * 3 + 2];
    return Math.min(along - this.low[2], this.high[2] - along);
  }

  private project(axes: Float64Array, axis: number, asked: readonly number[]): void {
    const { points, seen, cornerCount } = this;
    const x = axes[axis * 3];
    const y = axes[axis * 3 + 1];
    const z = axes[axis * 3 + 2];
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < cornerCount * 3; i += 3) {
      const value = x * points[i] + y * points[i + 1] + z * points[i + 2];
      seen[i + axis] = value;
      if (value < low) low = value;
      if (value > high) high = value;
    }
    this.low[axis] = low;
    this.high[axis] = high;
    for (let n = 0; n < asked.length; n++) {
      const i = asked[n] * 3;
      seen[i + axis] = x * points[i] + y * points[i + 1] + z * points[i + 2];
    }
  }

  /** Puts points and corners in their cells, and returns the rows that have points, as bits. */
  private sort(asked: readonly number[]): number {
    const { seen, low, high, places, firsts, nexts, filled, exits } = this;
    const left = low[0];
    const bottom = low[1];
    // A little under, so that what rounding has put on the far edge is in the last cell.
    const perX = (CELLS - 0.01) / (high[0] - left);
    const perY = (CELLS - 0.01) / (high[1] - bottom);
    firsts.fill(NONE);
    filled.fill(0);
    let rows = 0;
    for (let n = 0; n < asked.length; n++) {
      const point = asked[n];
      const x = seen[point * 3];
      const y = seen[point * 3 + 1];
      exits[point * 2] = exits[point * 2 + 1] = 0;
      if (!(x > left && x < high[0] && y > bottom && y < high[1])) continue;
      const column = ((x - left) * perX) | 0;
      const row = ((y - bottom) * perY) | 0;
      nexts[point] = firsts[row * CELLS + column];
      firsts[row * CELLS + column] = point;
      filled[row] |= 1 << column;
      rows |= 1 << row;
    }
    for (let i = 0; rows !== 0 && i < this.cornerCount; i++) {
      places[i * 2] = 1 << ((seen[i * 3] - left) * perX);
      places[i * 2 + 1] = 1 << ((seen[i * 3 + 1] - bottom) * perY);
    }
    return rows;
  }

  /** Tries each triangle on the points in the cells of its box. */
  private cover(filledRows: number): void {
    const { places, triangles, filled, firsts } = this;
    for (let t = 0; t < triangles.length; t += 3) {
      const i = triangles[t] * 2;
      const j = triangles[t + 1] * 2;
      const k = triangles[t + 2] * 2;
      let rows = spanOf(places[i + 1] | places[j + 1] | places[k + 1]) & filledRows;
      if (rows === 0) continue;
      const columns = spanOf(places[i] | places[j] | places[k]);
      for (; rows !== 0; rows ^= 1 << highest(rows)) {
        const row = highest(rows);
        for (let left = columns & filled[row]; left !== 0; left ^= 1 << highest(left))
          this.cross(t, firsts[row * CELLS + highest(left)]);
      }
    }
  }

  /** Of one triangle, with the points of one cell. */
  private cross(t: number, first: number): void {
    const { seen: s, triangles, nexts, exits } = this;
    const i = triangles[t] * 3;
    const j = triangles[t + 1] * 3;
    const k = triangles[t + 2] * 3;
    const ix = s[i];
    const iy = s[i + 1];
    const jx = s[j];
    const jy = s[j + 1];
    const kx = s[k];
    const ky = s[k + 1];
    for (let point = first; point !== NONE; point = nexts[point]) {
      const x = s[point * 3];
      const y = s[point * 3 + 1];
      const a = (jx - x) * (ky - y) - (jy - y) * (kx - x);
      const b = (kx - x) * (iy - y) - (ky - y) * (ix - x);
      if (a * b < 0) continue;
      const c = (ix - x) * (jy - y) - (iy - y) * (jx - x);
      if (b * c < 0 || a * c < 0 || a + b + c === 0) continue;
      const crossing = (a * s[i + 2] + b * s[j + 2] + c * s[k + 2]) / (a + b + c) - s[point * 3 + 2];
      const exit = point * 2 + (crossing > 0 ? 0 : 1);
      exits[exit] = Math.max(exits[exit], Math.abs(crossing));
    }
  }
}

const highest = (bits: number): number => 31 - Math.clz32(bits);
/** Every bit from the lowest that is set to the highest. */
const spanOf = (bits: number): number => (2 << highest(bits)) - (bits & -bits);
