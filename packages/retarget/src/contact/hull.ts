import type { Vector3 } from '@ossein/core';
import { multiplyAt, rotateAt } from '../packed';
import type { Hollows } from './hollows';
import { PATCHES } from './patches';
import { Polytope } from './polytope';
import type { Shape } from './shape';

/** Where skin comes nearest to a hull, or goes deepest into it. */
export interface Approach {
  /** Negative inside. */
  readonly gap: number;
  /** Of the point of the surface. */
  readonly index: number;
}

/** How one point of the skin stands to a hull. */
export interface Bearing {
  readonly gap: number;
  /** The way out, in the axes of the hull's carrier. */
  readonly outward: Vector3;
}

/** The point at hand in a carrier's space, and the rows of the matrix that takes it there. */
const [local, matrix] = [new Float64Array(3), new Float64Array(12)];
/** Scratch: the face that a patch is outside of, a segment as a carrier sees it, and the points to enclose. */
const [plane, relative, offset] = [new Float64Array(4), new Float64Array(4), new Float64Array(3)];
let placed = new Float64Array(0);
/** Scratch: the points that may be near enough, and for each a distance that it is no nearer than. */
let [suspects, bounds] = [new Int32Array(256), new Float64Array(256)];

/** A solid that follows the segment that carries it: it is seen from that one's pivot, along its standing axes. */
export class Hull {
  /** @param hollowness the share of the hollows that is left, now that the solid is bent */
  constructor(
    private readonly carrier: number,
    private readonly solid: Polytope,
    readonly hollows?: Hollows,
    private readonly hollowness = 1,
  ) {}

  /** How a patch comes to the hull; nothing if the gap is wider than `within`. */
  approach(shape: Shape, patch: number, within: number): Approach | undefined {
    const { starts, balls, points } = shape.surface;
    if (starts[patch] === starts[patch + 1]) return undefined;
    look(shape, PATCHES[patch].segment, this.carrier);
    localize(balls, patch * 4);
    const farthest = within + balls[patch * 4 + 3];
    if (this.solid.distance(local, farthest) >= farthest) return undefined;
    this.solid.writeFace(local, plane);
    return this.nearest(points, starts[patch], starts[patch + 1], within);
  }

  /** @param index of a point of the patch */
  bearing(shape: Shape, patch: number, index: number): Bearing {
    look(shape, PATCHES[patch].segment, this.carrier);
    localize(shape.surface.points, index * 3);
    const distance = this.solid.distance(local, Infinity);
    return { gap: distance + this.hollow(), outward: this.solid.outward(local, distance) };
  }

  /** At `local`. */
  private hollow(): number {
    return this.hollows && this.hollowness > 0 ? this.hollowness * this.hollows.at(local) : 0;
  }

  /** No point is nearer to the hull than to `plane`, so the one that is nearest to that rules out most others. */
  private nearest(points: Float32Array, first: number, end: number, within: number): Approach | undefined {
    const m = matrix;
    const x = plane[0] * m[0] + plane[1] * m[4] + plane[2] * m[8];
    const y = plane[0] * m[1] + plane[1] * m[5] + plane[2] * m[9];
    const z = plane[0] * m[2] + plane[1] * m[6] + plane[2] * m[10];
    const reach = plane[0] * m[3] + plane[1] * m[7] + plane[2] * m[11] + plane[3];
    if (suspects.length < end - first)
      [suspects, bounds] = [new Int32Array(end - first), new Float64Array(end - first)];
    let count = 0;
    let likeliest = 0;
    for (let i = first; i < end; i++) {
      const bound = x * points[i * 3] + y * points[i * 3 + 1] + z * points[i * 3 + 2] + reach;
      if (bound >= within) continue;
      suspects[count] = i;
      bounds[count] = bound;
      if (bound < bounds[likeliest]) likeliest = count;
      count++;
    }

    let gap = within;
    let nearest = -1;
    for (let left = count, n = likeliest; left > 0; left--, n = n + 1 < count ? n + 1 : 0) {
      const least = bounds[n];
      if (least >= gap) continue;
      const i = suspects[n];
      localize(points, i * 3);
      const hollow = this.hollow();
      if (least + hollow >= gap) continue;
      const distance = this.solid.distance(local, gap - hollow) + hollow;
      if (distance >= gap) continue;
      gap = distance;
      nearest = i;
    }
    return nearest < 0 ? undefined : { gap, index: nearest };
  }
}

/** The solid around some patches, in a carrier's space. */
export function enclose(shape: Shape, patches: readonly number[], carrier: number): Polytope {
  const { points, starts } = shape.surface;
  if (placed.length < points.length) placed = new Float64Array(points.length);
  let o = 0;
  for (const patch of patches) {
    look(shape, PATCHES[patch].segment, carrier);
    for (let i = starts[patch]; i < starts[patch + 1]; i++) {
      localize(points, i * 3);
      for (let c = 0; c < 3; c++) placed[o++] = local[c];
    }
  }
  return new Polytope(placed.subarray(0, o));
}

/** Sets `matrix` for the points of a segment. */
function look({ changes, shifts, pivots, turns }: Shape, segment: number, carrier: number): void {
  multiplyAt(relative, 0, turns, carrier, changes, segment, -1);
  for (let c = 0; c < 3; c++) offset[c] = shifts[segment * 3 + c] - pivots[carrier * 3 + c];
  rotateAt(offset, 0, turns, carrier, offset, 0, -1);
  const x = relative[0];
  const y = relative[1];
  const z = relative[2];
  const w = relative[3];
  const m = matrix;
  m[0] = 1 - 2 * (y * y + z * z);
  m[1] = 2 * (x * y - w * z);
  m[2] = 2 * (x * z + w * y);
  m[3] = offset[0];
  m[4] = 2 * (x * y + w * z);
  m[5] = 1 - 2 * (x * x + z * z);
  m[6] = 2 * (y * z - w * x);
  m[7] = offset[1];
  m[8] = 2 * (x * z - w * y);
  m[9] = 2 * (y * z + w * x);
  m[10] = 1 - 2 * (x * x + y * y);
  m[11] = offset[2];
}

function localize(points: Float32Array, at: number): void {
  const m = matrix;
  const x = points[at];
  const y = points[at + 1];
  const z = points[at + 2];
  local[0] = m[0] * x + m[1] * y + m[2] * z + m[3];
  local[1] = m[4] * x + m[5] * y + m[6] * z + m[7];
  local[2] = m[8] * x + m[9] * y + m[10] * z + m[11];
}
