import { add, cross, dot, scale, unit, type Vector3 } from '@ossein/core';
import { FORWARD, frameOf, LEFT, rotate, UP } from '../rotation';
import { findTrunkTriangles } from '../shape/flesh';
import type { Physique } from '../shape/physique';
import { segmentsOf } from '../shape/segments';
import { pointAt, Skin } from '../shape/skin';
import type { Stance } from '../stance';

/** Lines through a point, for a trunk that stands along +Y and faces +Z. The first runs from back to front. */
const LINES: Vector3[] = [
  FORWARD,
  LEFT,
  UP,
  ...[LEFT, UP].flatMap((axis) => [-1, 1].map((sign) => unit(add(FORWARD, scale(axis, sign))))),
];
/** A trunk is open where the limbs and the neck leave it, so this many rays from inside may meet nothing. */
const MOST_MISSES = 4;
/** Across and up a view. A row of them is kept as the bits of one integer. */
const CELLS = 24;

/**
 * Measures how deep hands and forearms are inside the trunk's triangles: the shortest way out past the last of
 * them, so that a body under its clothes counts as one solid.
 */
export class TrunkGauge {
  /** The trunk's vertices, then the arms'. */
  private readonly skin: Skin;
  private readonly points: Float32Array;
  private readonly arms: readonly number[];
  private readonly views: readonly View[];

  constructor(private readonly physique: Physique) {
    const { model, flesh } = physique;
    const corners = findTrunkTriangles(physique);
    const places = new Map([...new Set(corners)].map((vertex, place) => [vertex, place]));
    const arms = segmentsOf('LowerArm', 'Hand').flatMap((segment) => flesh[segment]);
    this.skin = new Skin(model, [...places.keys(), ...arms]);
    this.points = new Float32Array(this.skin.count * 3);
    this.arms = arms.map((_, i) => places.size + i);
    const triangles = Uint32Array.from(corners, (vertex) => places.get(vertex) ?? 0);
    this.views = LINES.map(() => new View(this.points, places.size, triangles));
  }

  /**
   * Of the deepest vertex.
   * @param negligible a depth that counts as none, which saves time
   */
  depth(stance: Stance, negligible = 0): number {
    const { physique, views } = this;
    this.skin.place(stance.transforms, physique.view, this.points);
    const up = physique.trunkAxis(stance);
    const turn = frameOf(up, cross(physique.toStage(physique.body.leftward(stance, 'UpperArm')), up));
    let inside = this.arms.map((vertex) => ({
      point: pointAt(this.points, vertex),
      depth: Infinity,
      misses: 0,
    }));
    for (let line = 0; line < LINES.length && inside.length > 0; line++) {
      const view = views[line];
      view.look(rotate(turn, LINES[line]), inside);
      inside = inside.filter((vertex) => {
        for (const exit of view.exits(vertex.point)) {
          if (exit > 0) vertex.depth = Math.min(vertex.depth, exit);
          else if (line === 0 || ++vertex.misses > MOST_MISSES) return false;
          else vertex.depth = Math.min(vertex.depth, view.margin(vertex.point));
        }
        return vertex.depth > negligible;
      });
    }
    return inside.reduce((deepest, { depth }) => Math.max(deepest, depth), 0);
  }
}

/** Triangles seen along one direction, sorted into the cells of a grid. */
class View {
  /** Across, up and along the view. */
  private axes: readonly Vector3[] = [];
  /** Per vertex, along the axes; and the box around them. */
  private readonly seen: Float32Array;
  private readonly low = new Float64Array(3);
  private readonly high = new Float64Array(3);
  /** Per vertex, its column and row. */
  private readonly places: Uint8Array;
  private readonly cells: number[][] = Array.from({ length: CELLS * CELLS }, () => []);
  /** Per row, the cells that will be asked about. No others are filled. */
  private readonly asked = new Int32Array(CELLS);

  /** @param count of the points that the triangles use */
  constructor(
    private readonly points: Float32Array,
    private readonly count: number,
    private readonly triangles: Uint32Array,
  ) {
    this.seen = new Float32Array(count * 3);
    this.places = new Uint8Array(count * 2);
  }

  /** Turns to a direction, ready for questions about some points. */
  look(along: Vector3, questions: readonly { readonly point: Vector3 }[]): void {
    const { asked, cells } = this;
    const across = unit(cross(along, Math.abs(along[1]) < 0.9 ? UP : LEFT));
    this.axes = [across, cross(along, across), along];
    for (let axis = 0; axis < 3; axis++) this.project(axis);
    asked.fill(0);
    for (const { point } of questions) {
      const cell = this.cellOf(point);
      if (cell < 0) continue;
      asked[(cell / CELLS) | 0] |= 1 << (cell % CELLS);
      cells[cell].length = 0;
    }
    if (asked.some((row) => row !== 0)) this.sort();
  }

  /** The distance from a point to the last triangle ahead, and behind; 0 where there is none. */
  exits(point: Vector3): [ahead: number, behind: number] {
    const cell = this.cellOf(point);
    if (cell < 0) return [0, 0];
    const { seen: s, triangles } = this;
    const x = dot(point, this.axes[0]);
    const y = dot(point, this.axes[1]);
    const z = dot(point, this.axes[2]);
    let ahead = 0;
    let behind = 0;
    for (const t of this.cells[cell]) {
      const i = triangles[t] * 3;
      const j = triangles[t + 1] * 3;
      const k = triangles[t + 2] * 3;
      const a = (s[j] - x) * (s[k + 1] - y) - (s[j + 1] - y) * (s[k] - x);
      const b = (s[k] - x) * (s[i + 1] - y) - (s[k + 1] - y) * (s[i] - x);
      const c = (s[i] - x) * (s[j + 1] - y) - (s[i + 1] - y) * (s[j] - x);
      if (a * b < 0 || b * c < 0 || a * c < 0 || a + b + c === 0) continue;
      const crossing = (a * s[i + 2] + b * s[j + 2] + c * s[k + 2]) / (a + b + c) - z;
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

  private project(axis: number): void {
    const { points, seen, count } = this;
    const [x, y, z] = this.axes[axis];
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < count * 3; i += 3) {
      const value = x * points[i] + y * points[i + 1] + z * points[i + 2];
      seen[i + axis] = value;
      if (value < low) low = value;
      if (value > high) high = value;
    }
    this.low[axis] = low;
    this.high[axis] = high;
  }

  private sort(): void {
    const { seen, places, triangles, asked, cells } = this;
    for (let i = 0; i < this.count; i++) {
      places[i * 2] = this.cell(seen[i * 3], 0);
      places[i * 2 + 1] = this.cell(seen[i * 3 + 1], 1);
    }
    for (let t = 0; t < triangles.length; t += 3) {
      const i = triangles[t] * 2;
      const j = triangles[t + 1] * 2;
      const k = triangles[t + 2] * 2;
      const left = Math.min(places[i], places[j], places[k]);
      const right = Math.max(places[i], places[j], places[k]);
      const columns = (-1 << left) & (-1 >>> (31 - right));
      const top = Math.max(places[i + 1], places[j + 1], places[k + 1]);
      for (let row = Math.min(places[i + 1], places[j + 1], places[k + 1]); row <= top; row++) {
        if ((asked[row] & columns) === 0) continue;
        for (let column = left; column <= right; column++)
          if (asked[row] & (1 << column)) cells[row * CELLS + column].push(t);
      }
    }
  }

  /** -1 for a point that is beside all of the triangles. */
  private cellOf(point: Vector3): number {
    const { low, high } = this;
    const x = dot(point, this.axes[0]);
    const y = dot(point, this.axes[1]);
    const isWithin = x > low[0] && x < high[0] && y > low[1] && y < high[1];
    return isWithin ? this.cell(y, 1) * CELLS + this.cell(x, 0) : -1;
  }

  private cell(value: number, axis: number): number {
    const share = (value - this.low[axis]) / (this.high[axis] - this.low[axis]);
    return Math.min(CELLS - 1, (share * CELLS) | 0);
  }
}
