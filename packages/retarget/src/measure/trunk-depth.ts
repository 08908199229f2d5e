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
const CELLS = 12;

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
  const views: View[] = [];
  let deepest = 0;
  for (const vertex of vertices) {
    const point = pointAt(positions, vertex);
    let [depth, misses] = [Infinity, 0];
    for (let line = 0; line < LINES.length && depth > deepest; line++) {
      views[line] ??= new View(positions, trunk, rotate(turn, LINES[line]));
      for (const exit of views[line].exits(point)) {
        if (exit > 0) depth = Math.min(depth, exit);
        else if (line === 0 || ++misses > MOST_MISSES) depth = 0;
        else depth = Math.min(depth, views[line].margin(point));
      }
    }
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/** Triangles seen along one direction, sorted into a grid. */
class View {
  private readonly axes: readonly Vector3[];
  /** Per corner: across, up and along the view. */
  private readonly corners: Float32Array;
  private readonly low = [Infinity, Infinity];
  private readonly high = [-Infinity, -Infinity];
  private readonly cells: number[][] = Array.from({ length: CELLS * CELLS }, () => []);

  constructor(positions: Float32Array, triangles: Uint32Array, along: Vector3) {
    const across = unit(cross(along, Math.abs(along[1]) < 0.9 ? UP : LEFT));
    this.axes = [across, cross(along, across), along];
    const corners = new Float32Array(triangles.length * 3);
    this.axes.forEach(([x, y, z], axis) => {
      let [low, high] = [Infinity, -Infinity];
      for (let i = 0; i < triangles.length; i++) {
        const p = triangles[i] * 3;
        const value = x * positions[p] + y * positions[p + 1] + z * positions[p + 2];
        corners[i * 3 + axis] = value;
        if (value < low) low = value;
        if (value > high) high = value;
      }
      [this.low[axis], this.high[axis]] = [low, high];
    });
    for (let t = 0; t < corners.length; t += 9) {
      const left = this.cell(Math.min(corners[t], corners[t + 3], corners[t + 6]), 0);
      const right = this.cell(Math.max(corners[t], corners[t + 3], corners[t + 6]), 0);
      const bottom = this.cell(Math.min(corners[t + 1], corners[t + 4], corners[t + 7]), 1);
      const top = this.cell(Math.max(corners[t + 1], corners[t + 4], corners[t + 7]), 1);
      for (let row = bottom; row <= top; row++)
        for (let column = left; column <= right; column++) this.cells[row * CELLS + column].push(t);
    }
    this.corners = corners;
  }

  /** The distance from a point to the last triangle ahead, and behind; 0 where there is none. */
  exits(point: Vector3): [ahead: number, behind: number] {
    const { axes, low, high, corners: c } = this;
    const x = dot(point, axes[0]);
    const y = dot(point, axes[1]);
    const z = dot(point, axes[2]);
    let [ahead, behind] = [0, 0];
    if (!(x > low[0] && x < high[0] && y > low[1] && y < high[1])) return [0, 0];
    for (const t of this.cells[this.cell(y, 1) * CELLS + this.cell(x, 0)]) {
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
    return Math.min(along - this.low[2], this.high[2] - along);
  }

  private cell(value: number, axis: number): number {
    const share = (value - this.low[axis]) / (this.high[axis] - this.low[axis]);
    return Math.min(CELLS - 1, (share * CELLS) | 0);
  }
}
