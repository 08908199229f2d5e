import { add, cross, dot, scale, unit, type Vector3 } from '@ossein/core';
import { FORWARD, LEFT, type Quat, rotate, UP } from '../rotation';
import { pointAt } from '../shape/skin';

/** Lines through a point, for a trunk that stands along +Y and faces +Z. The first runs from back to front. */
const LINES: Vector3[] = [
  FORWARD,
  LEFT,
  UP,
  ...[LEFT, UP].flatMap((axis) => [-1, 1].map((sign) => unit(add(FORWARD, scale(axis, sign))))),
];
/** A trunk is open where the limbs and the neck leave it, so this many rays from inside may meet nothing. */
const MOST_MISSES = 4;
const CELLS = 32;

/**
 * How deep the deepest of some vertices is inside a trunk's triangles: the shortest way out past the last of
 * them, so that a body under its clothes counts as one solid. The solver knows only a hull, and shares none of this.
 * @param turn how the trunk is turned
 */
export function trunkDepth(
  positions: Float32Array,
  trunk: Uint32Array,
  vertices: Uint32Array,
  turn: Quat,
): number {
  const front = new View(positions, trunk, rotate(turn, LINES[0]), vertices);
  const enclosed = vertices.filter((vertex) => Math.min(...front.exits(pointAt(positions, vertex))) > 0);
  const views = [front];
  let deepest = 0;
  for (const vertex of enclosed) {
    const point = pointAt(positions, vertex);
    let [depth, misses] = [Infinity, 0];
    for (let line = 0; line < LINES.length && depth > deepest; line++) {
      views[line] ??= new View(positions, trunk, rotate(turn, LINES[line]), enclosed);
      for (const exit of views[line].exits(point)) {
        if (exit > 0) depth = Math.min(depth, exit);
        else depth = ++misses > MOST_MISSES ? 0 : Math.min(depth, views[line].margin(point));
      }
    }
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/** Points seen along some axes, and the box around them. */
interface Projection {
  readonly points: Float32Array;
  readonly low: readonly number[];
  readonly high: readonly number[];
}

function project(positions: Float32Array, vertices: Uint32Array, axes: readonly Vector3[]): Projection {
  const points = new Float32Array(vertices.length * 3);
  const [low, high]: number[][] = [[], []];
  axes.forEach(([x, y, z], axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (let i = 0; i < vertices.length; i++) {
      const p = vertices[i] * 3;
      const value = x * positions[p] + y * positions[p + 1] + z * positions[p + 2];
      points[i * 3 + axis] = value;
      if (value < least) least = value;
      if (value > most) most = value;
    }
    [low[axis], high[axis]] = [least, most];
  });
  return { points, low, high };
}

/** Triangles seen along one direction, sorted into the cells of a grid. */
class View {
  /** Across, up and along the view. */
  private readonly axes: readonly Vector3[];
  private readonly corners: Projection;
  /** Only the cells in which a vertex will be asked about have a list. */
  private readonly cells = new Array<number[] | undefined>(CELLS * CELLS);

  constructor(positions: Float32Array, triangles: Uint32Array, along: Vector3, asked: Uint32Array) {
    const across = unit(cross(along, Math.abs(along[1]) < 0.9 ? UP : LEFT));
    this.axes = [across, cross(along, across), along];
    this.corners = project(positions, triangles, this.axes);
    let isAsked = false;
    for (const vertex of asked) {
      const cell = this.cellOf(pointAt(positions, vertex));
      if (cell < 0) continue;
      this.cells[cell] ??= [];
      isAsked = true;
    }
    const c = this.corners.points;
    for (let t = 0; isAsked && t < c.length; t += 9) {
      const left = this.cell(Math.min(c[t], c[t + 3], c[t + 6]), 0);
      const right = this.cell(Math.max(c[t], c[t + 3], c[t + 6]), 0);
      const bottom = this.cell(Math.min(c[t + 1], c[t + 4], c[t + 7]), 1);
      const top = this.cell(Math.max(c[t + 1], c[t + 4], c[t + 7]), 1);
      for (let row = bottom; row <= top; row++)
        for (let column = left; column <= right; column++) this.cells[row * CELLS + column]?.push(t);
    }
  }

  /** The distance from a point to the last triangle ahead, and behind; 0 where there is none. */
  exits(point: Vector3): [ahead: number, behind: number] {
    const cell = this.cellOf(point);
    if (cell < 0) return [0, 0];
    const c = this.corners.points;
    const x = dot(point, this.axes[0]);
    const y = dot(point, this.axes[1]);
    const z = dot(point, this.axes[2]);
    let ahead = 0;
    let behind = 0;
    for (const t of this.cells[cell] ?? []) {
      const a = (c[t + 3] - x) * (c[t + 7] - y) - (c[t + 4] - y) * (c[t + 6] - x);
      const b = (c[t + 6] - x) * (c[t + 1] - y) - (c[t + 7] - y) * (c[t] - x);
      const d = (c[t] - x) * (c[t + 4] - y) - (c[t + 1] - y) * (c[t + 3] - x);
      if (a * b < 0 || b * d < 0 || a * d < 0 || a + b + d === 0) continue;
      const crossing = (a * c[t + 2] + b * c[t + 5] + d * c[t + 8]) / (a + b + d) - z;
      ahead = Math.max(ahead, crossing);
      behind = Math.max(behind, -crossing);
    }
    return [ahead, behind];
  }

  /** How far a point is from being past all of the triangles, either way. */
  margin(point: Vector3): number {
    const along = dot(point, this.axes[2]);
    return Math.min(along - this.corners.low[2], this.corners.high[2] - along);
  }

  /** -1 for a point that is beside all of the triangles. */
  private cellOf(point: Vector3): number {
    const { low, high } = this.corners;
    const x = dot(point, this.axes[0]);
    const y = dot(point, this.axes[1]);
    const isWithin = x > low[0] && x < high[0] && y > low[1] && y < high[1];
    return isWithin ? this.cell(y, 1) * CELLS + this.cell(x, 0) : -1;
  }

  private cell(value: number, axis: number): number {
    const { low, high } = this.corners;
    return Math.min(CELLS - 1, (((value - low[axis]) / (high[axis] - low[axis])) * CELLS) | 0);
  }
}
