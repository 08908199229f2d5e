import { scale, subtract, unit, type Vector3 } from '@ossein/core';
import { quat, vec3 } from 'gl-matrix';
import { FORWARD, inverse, LEFT, type Quat, rotate, UP } from '../rotation';
import { spreadDirections } from './directions';
import { Hollows } from './hollows';
import { PATCHES } from './patches';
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

const AXES = [LEFT, UP, FORWARD, ...spreadDirections(24)];
const FACES = AXES.flatMap((axis) => [scale(axis, -1), axis]);
/** In heights: faces that are this much farther than the nearest have a say in the way out. */
const ROUNDING = 0.015;
const AXIS_COUNT = AXES.length;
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
  private readonly offsets = new Float32Array(FACES.length);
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
    const placed: number[] = [];
    for (const patch of patches) {
      this.look(shape, PATCHES[patch].segment);
      for (let i = starts[patch]; i < starts[patch + 1]; i++) {
        localize(points, i * 3);
        placed.push(local[0], local[1], local[2]);
      }
    }
    for (let axis = 0; axis < AXES.length; axis++) {
      const x = FLAT_AXES[axis * 3];
      const y = FLAT_AXES[axis * 3 + 1];
      const z = FLAT_AXES[axis * 3 + 2];
      let least = Infinity;
      let most = -Infinity;
      for (let i = 0; i < placed.length; i += 3) {
        const along = x * placed[i] + y * placed[i + 1] + z * placed[i + 2];
        if (along < least) least = along;
        if (along > most) most = along;
      }
      offsets[axis * 2] = -least;
      offsets[axis * 2 + 1] = most;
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
    return this.nearest(shape, starts[patch], starts[patch + 1], within);
  }

  /** @param index of a point of the surface, which `segment` carries */
  bearing(shape: Shape, segment: number, index: number): Bearing {
    this.look(shape, segment);
    localize(shape.surface.points, index * 3);
    const distance = this.distance(Infinity);
    return { gap: distance + this.hollow(), outward: this.outward(distance) };
  }

  /** At `local`. */
  private hollow(): number {
    return this.hollows && this.hollowness > 0
      ? this.hollowness * this.hollows.at(local[0], local[1], local[2])
      : 0;
  }

  private nearest(shape: Shape, first: number, end: number, within: number): Approach | undefined {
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
      if (distance < gap) distance += this.hollow();
      if (distance >= gap) continue;
      gap = distance;
      nearest = i;
    }
    return nearest < 0 ? undefined : { gap, index: nearest };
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
    const x = local[0];
    const y = local[1];
    const z = local[2];
    let distance = -Infinity;
    let face = this.face;
    for (let tried = 0, axis = face >> 1; tried < AXIS_COUNT && distance < enough; tried++) {
      const along = FLAT_AXES[axis * 3] * x + FLAT_AXES[axis * 3 + 1] * y + FLAT_AXES[axis * 3 + 2] * z;
      const below = -along - offsets[axis * 2];
      const above = along - offsets[axis * 2 + 1];
      if (below > distance || above > distance) {
        distance = Math.max(above, below);
        face = axis * 2 + (above > below ? 1 : 0);
      }
      if (++axis === AXIS_COUNT) axis = 0;
    }
    this.face = face;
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
  const x = points[at];
  const y = points[at + 1];
  const z = points[at + 2];
  local[0] = m[0] * x + m[1] * y + m[2] * z + m[3];
  local[1] = m[4] * x + m[5] * y + m[6] * z + m[7];
  local[2] = m[8] * x + m[9] * y + m[10] * z + m[11];
}

function alongAxis(axis: number): number {
  return (
    FLAT_AXES[axis * 3] * local[0] + FLAT_AXES[axis * 3 + 1] * local[1] + FLAT_AXES[axis * 3 + 2] * local[2]
  );
}
