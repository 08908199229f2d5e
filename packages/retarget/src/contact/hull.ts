import { scale, subtract, unit, type Vector3 } from '@ossein/core';
import { quat, vec3 } from 'gl-matrix';
import { FORWARD, inverse, LEFT, type Quat, rotate, UP } from '../rotation';
import { spreadDirections } from './directions';
import { Hollows } from './hollows';
import { PATCHES } from './patches';
import { type Shape, type SkinSpot, skinSpot } from './shape';

/** Where skin comes nearest to a hull, or goes deepest into it. */
export interface Approach {
  /** Negative inside. */
  readonly gap: number;
  readonly spot: SkinSpot;
  /** The way out, in the axes of the hull's carrier. */
  readonly outward: Vector3;
}

const AXES = [LEFT, UP, FORWARD, ...spreadDirections(24)];
const FACES = AXES.flatMap((axis) => [scale(axis, -1), axis]);
/** In heights: faces that are this much farther than the nearest have a say in the way out. */
const ROUNDING = 0.015;
const FLAT_AXES = Float64Array.from(AXES.flat());

/** The point at hand in the hull's space, and the rows of the matrix that takes it there. */
const [local, matrix] = [new Float64Array(3), new Float64Array(12)];
/** Scratch for `look`. */
const [unturn, relative, offset]: [Quat, Quat, vec3] = [
  [0, 0, 0, 1],
  [0, 0, 0, 1],
  [0, 0, 0],
];

/** A convex solid around some patches, between pairs of parallel planes. It follows the segment that carries it. */
export class Hull {
  /** Per face, its distance from the carrier's pivot. */
  private readonly offsets = new Float32Array(FACES.length).fill(-Infinity);
  /** The face that the last point was farthest outside of, and so the first to try for the next. */
  private face = 0;
  private hollows?: Hollows;
  /** The share of the hollows that is left, now that the solid is bent. */
  private hollowness = 0;

  constructor(
    shape: Shape,
    readonly carrier: number,
    patches: readonly number[],
  ) {
    const { offsets } = this;
    const { points, starts } = shape.surface;
    for (const patch of patches) {
      this.look(shape, PATCHES[patch].segment);
      for (let i = starts[patch]; i < starts[patch + 1]; i++) {
        localize(points, i * 3);
        for (let axis = 0; axis < AXES.length; axis++) {
          const along = alongAxis(axis);
          if (-along > offsets[axis * 2]) offsets[axis * 2] = -along;
          if (along > offsets[axis * 2 + 1]) offsets[axis * 2 + 1] = along;
        }
      }
    }
  }

  /** Takes the hollows of the skin that it was fitted to into account. */
  carve(shape: Shape, corners: readonly Vector3[]): void {
    const back = inverse(shape.turns[this.carrier]);
    const within = corners.map((corner) => rotate(back, subtract(corner, shape.pivots[this.carrier])));
    this.hollows = new Hollows(within, (point) => {
      local.set(point);
      return -this.distance(Infinity);
    });
    this.hollowness = 1;
  }

  /** Takes a share of the hollows of another hull of the same skin. */
  carveLike({ hollows }: Hull, share: number): void {
    this.hollows = hollows;
    this.hollowness = share;
  }

  /** How a patch comes to the hull; nothing if the gap is wider than `within`. */
  approach(shape: Shape, patch: number, within: number): Approach | undefined {
    const { starts, balls } = shape.surface;
    if (starts[patch] === starts[patch + 1]) return undefined;
    this.look(shape, PATCHES[patch].segment);
    localize(balls, patch * 4);
    const farthest = within + balls[patch * 4 + 3];
    if (this.distance(farthest) >= farthest) return undefined;
    return this.nearest(shape, PATCHES[patch].segment, starts[patch], starts[patch + 1], within);
  }

  /** How one point of the surface comes to it. */
  approachOf(shape: Shape, { segment, index }: SkinSpot): Approach | undefined {
    this.look(shape, segment);
    return this.nearest(shape, segment, index, index + 1, Infinity);
  }

  private nearest(
    shape: Shape,
    segment: number,
    first: number,
    end: number,
    within: number,
  ): Approach | undefined {
    let gap = within;
    let nearest = -1;
    // The last face, taken back to the points, rules out most of them with a third of the work.
    const { points } = shape.surface;
    const normal = FACES[this.face];
    const m = matrix;
    const x = normal[0] * m[0] + normal[1] * m[4] + normal[2] * m[8];
    const y = normal[0] * m[1] + normal[1] * m[5] + normal[2] * m[9];
    const z = normal[0] * m[2] + normal[1] * m[6] + normal[2] * m[10];
    const reach = normal[0] * m[3] + normal[1] * m[7] + normal[2] * m[11] - this.offsets[this.face];
    for (let i = first; i < end; i++) {
      if (x * points[i * 3] + y * points[i * 3 + 1] + z * points[i * 3 + 2] + reach >= gap) continue;
      localize(points, i * 3);
      let distance = this.distance(gap);
      if (distance < gap && this.hollows)
        distance += this.hollowness * this.hollows.at(local[0], local[1], local[2]);
      if (distance >= gap) continue;
      gap = distance;
      nearest = i;
    }
    if (nearest < 0) return undefined;
    localize(points, nearest * 3);
    return { gap, spot: skinSpot(shape, segment, nearest), outward: this.outward(this.distance(Infinity)) };
  }

  /** The way out from `local`: a mean of the nearest faces, so that it turns smoothly, and the wider the deeper it is. */
  private outward(gap: number): Vector3 {
    const spread = ROUNDING + Math.max(0, -gap);
    let x = 0;
    let y = 0;
    let z = 0;
    for (let axis = 0; axis < AXES.length; axis++) {
      const along = alongAxis(axis);
      const below = Math.max(0, spread - along - this.offsets[axis * 2] - gap);
      const above = Math.max(0, spread + along - this.offsets[axis * 2 + 1] - gap);
      const weight = above * above - below * below;
      x += weight * FLAT_AXES[axis * 3];
      y += weight * FLAT_AXES[axis * 3 + 1];
      z += weight * FLAT_AXES[axis * 3 + 2];
    }
    return unit([x, y, z]);
  }

  /** Of `local` from the face that it is farthest outside of, or from any that is `enough` away. */
  private distance(enough: number): number {
    const { offsets } = this;
    let distance = -Infinity;
    for (let tried = 0, axis = this.face >> 1; tried < AXES.length && distance < enough; tried++) {
      const along = alongAxis(axis);
      const below = -along - offsets[axis * 2];
      const above = along - offsets[axis * 2 + 1];
      if (below > distance || above > distance) {
        distance = Math.max(above, below);
        this.face = axis * 2 + (above > below ? 1 : 0);
      }
      if (++axis === AXES.length) axis = 0;
    }
    return distance;
  }

  /** Sets `matrix` for the points of a segment. */
  private look({ changes, shifts, pivots, turns }: Shape, segment: number): void {
    const back = quat.conjugate(unturn, turns[this.carrier]);
    const q = quat.multiply(relative, back, changes[segment]);
    vec3.transformQuat(offset, vec3.subtract(offset, shifts[segment], pivots[this.carrier]), back);
    const m = matrix;
    m[0] = 1 - 2 * (q[1] * q[1] + q[2] * q[2]);
    m[1] = 2 * (q[0] * q[1] - q[3] * q[2]);
    m[2] = 2 * (q[0] * q[2] + q[3] * q[1]);
    m[3] = offset[0];
    m[4] = 2 * (q[0] * q[1] + q[3] * q[2]);
    m[5] = 1 - 2 * (q[0] * q[0] + q[2] * q[2]);
    m[6] = 2 * (q[1] * q[2] - q[3] * q[0]);
    m[7] = offset[1];
    m[8] = 2 * (q[0] * q[2] - q[3] * q[1]);
    m[9] = 2 * (q[1] * q[2] + q[3] * q[0]);
    m[10] = 1 - 2 * (q[0] * q[0] + q[1] * q[1]);
    m[11] = offset[2];
  }
}

function localize(points: Float32Array, at: number): void {
  const m = matrix;
  for (let row = 0, r = 0; row < 3; row++, r += 4)
    local[row] = m[r] * points[at] + m[r + 1] * points[at + 1] + m[r + 2] * points[at + 2] + m[r + 3];
}

function alongAxis(axis: number): number {
  return (
    FLAT_AXES[axis * 3] * local[0] + FLAT_AXES[axis * 3 + 1] * local[1] + FLAT_AXES[axis * 3 + 2] * local[2]
  );
}
