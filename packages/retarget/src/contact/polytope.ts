import { unit, type Vector3 } from '@ossein/core';
import { pack } from '../packed';
import { FORWARD, LEFT, UP } from '../rotation';
import { doubles } from '../slabs';
import { spreadDirections } from './directions';

const AXES = pack([LEFT, UP, FORWARD, ...spreadDirections(24)]);
/** A slab is its axis, the middle of the solid along that, and half of its width. */
const SLAB = 5;
const SLABS_LENGTH = (AXES.length / 3) * SLAB;
/** In heights: faces that are this much farther than the nearest have a say in the way out. */
const ROUNDING = 0.015;

/** A convex solid between pairs of parallel planes, whose directions are always the same. Points are xyz in an array. */
export class Polytope {
  private readonly slabs = doubles(SLABS_LENGTH);
  /** The slab that the last point was farthest outside of, and so the first to try for the next. */
  private last = 0;

  /** Around some packed points. With none, everything is infinitely far from it. */
  constructor(points: Float64Array) {
    for (let axis = 0; axis < AXES.length / 3; axis += 3) this.fitThree(points, axis);
  }

  /** Of a point from the face that it is farthest outside of, or from any that is `enough` away. Negative inside. */
  distance(point: Float64Array, enough: number): number {
    const { slabs } = this;
    const x = point[0];
    const y = point[1];
    const z = point[2];
    let distance = -Infinity;
    const first = this.last;
    let s = first;
    do {
      const outside =
        Math.abs(slabs[s] * x + slabs[s + 1] * y + slabs[s + 2] * z - slabs[s + 3]) - slabs[s + 4];
      if (outside > distance) {
        distance = outside;
        this.last = s;
        if (distance >= enough) break;
      }
      s = s + SLAB < slabs.length ? s + SLAB : 0;
    } while (s !== first);
    return distance;
  }

  /** Writes the face that `distance` has just found for a point: its normal, and what to add for a distance. */
  writeFace(point: Float64Array, plane: Float64Array): void {
    const { slabs, last: s } = this;
    const side =
      slabs[s] * point[0] + slabs[s + 1] * point[1] + slabs[s + 2] * point[2] < slabs[s + 3] ? -1 : 1;
    for (let c = 0; c < 3; c++) plane[c] = side * slabs[s + c];
    plane[3] = -side * slabs[s + 3] - slabs[s + 4];
  }

  /** The way out from a point: a mean of the nearest faces, so that it turns smoothly, and the wider the deeper it is. */
  outward(point: Float64Array, distance: number): Vector3 {
    const { slabs } = this;
    const farthest = distance - ROUNDING - Math.max(0, -distance);
    const px = point[0];
    const py = point[1];
    const pz = point[2];
    let x = 0;
    let y = 0;
    let z = 0;
    for (let s = 0; s < slabs.length; s += SLAB) {
      const along = slabs[s] * px + slabs[s + 1] * py + slabs[s + 2] * pz - slabs[s + 3];
      const within = slabs[s + 4] + farthest;
      if (Math.abs(along) <= within) continue;
      const above = along > within ? along - within : 0;
      const below = -along > within ? -along - within : 0;
      const weight = above * above - below * below;
      x += weight * slabs[s];
      y += weight * slabs[s + 1];
      z += weight * slabs[s + 2];
    }
    return unit([x, y, z]);
  }

  /** Three slabs at a time share their loads. */
  private fitThree(points: Float64Array, first: number): void {
    const at = first * 3;
    const ax = AXES[at];
    const ay = AXES[at + 1];
    const az = AXES[at + 2];
    const bx = AXES[at + 3];
    const by = AXES[at + 4];
    const bz = AXES[at + 5];
    const cx = AXES[at + 6];
    const cy = AXES[at + 7];
    const cz = AXES[at + 8];
    let leastA = Infinity;
    let leastB = Infinity;
    let leastC = Infinity;
    let mostA = -Infinity;
    let mostB = -Infinity;
    let mostC = -Infinity;
    for (let i = 0; i < points.length; i += 3) {
      const x = points[i];
      const y = points[i + 1];
      const z = points[i + 2];
      const a = ax * x + ay * y + az * z;
      const b = bx * x + by * y + bz * z;
      const c = cx * x + cy * y + cz * z;
      if (a < leastA) leastA = a;
      if (a > mostA) mostA = a;
      if (b < leastB) leastB = b;
      if (b > mostB) mostB = b;
      if (c < leastC) leastC = c;
      if (c > mostC) mostC = c;
    }
    this.setSlab(first, leastA, mostA);
    this.setSlab(first + 1, leastB, mostB);
    this.setSlab(first + 2, leastC, mostC);
  }

  private setSlab(axis: number, least: number, most: number): void {
    const { slabs } = this;
    for (let c = 0; c < 3; c++) slabs[axis * SLAB + c] = AXES[axis * 3 + c];
    slabs[axis * SLAB + 3] = (most + least) / 2 || 0;
    slabs[axis * SLAB + 4] = (most - least) / 2;
  }
}
