import { add, distance, mean, scale, subtract, type Vector3 } from '@ossein/core';

// In heights, in the space of a hull: from its carrier's pivot, with +Y along the standing body.

const [ROW_HEIGHT, BEARINGS] = [0.03, 16];
/** The share of a hollow that is counted on, since cells are coarse and the skin moves. */
const TRUST = 0.8;
/** Between the points at which a triangle is looked at. */
const SPACING = ROW_HEIGHT / 2;

/**
 * How far a trunk's skin lies inside its hull, by height and bearing. An elbow hangs in the hollow of a waist, and
 * would be held out from the body if the hull were taken for the skin.
 */
export class Hollows {
  private readonly centre: Vector3;
  private readonly bottom: number;
  private readonly rows: number;
  private readonly depths: Float32Array;

  /**
   * @param corners of the trunk's triangles, three by three
   * @param depthOf a point in the hull
   */
  constructor(corners: readonly Vector3[], depthOf: (point: Vector3) => number) {
    this.centre = mean(corners);
    this.bottom = corners.reduce((least, [, y]) => Math.min(least, y), 0);
    this.rows = Math.floor(corners.reduce((most, [, y]) => Math.max(most, this.row(y)), 0)) + 1;
    const shallowest = new Float32Array(this.rows * BEARINGS).fill(Infinity);
    for (let i = 0; i < corners.length; i += 3) {
      for (const point of spreadOver(corners[i], corners[i + 1], corners[i + 2])) {
        const cell =
          Math.floor(this.row(point[1])) * BEARINGS +
          (Math.floor(this.bearing(point[0], point[2])) % BEARINGS);
        shallowest[cell] = Math.min(shallowest[cell], depthOf(point));
      }
    }
    this.depths = shallowest.map((depth) => (depth < Infinity ? Math.max(0, TRUST * depth) : 0));
  }

  /** Changes smoothly from one cell's middle to the next. */
  at(x: number, y: number, z: number): number {
    const row = this.row(y) - 0.5;
    const bearing = this.bearing(x, z) - 0.5 + BEARINGS;
    const below = Math.floor(row);
    return this.around(below, bearing) * (below + 1 - row) + this.around(below + 1, bearing) * (row - below);
  }

  private around(row: number, bearing: number): number {
    if (row < 0 || row >= this.rows) return 0;
    const first = Math.floor(bearing);
    const before = this.depths[row * BEARINGS + (first % BEARINGS)];
    return before + (this.depths[row * BEARINGS + ((first + 1) % BEARINGS)] - before) * (bearing - first);
  }

  private row(y: number): number {
    return (y - this.bottom) / ROW_HEIGHT;
  }

  private bearing(x: number, z: number): number {
    return (Math.atan2(x - this.centre[0], z - this.centre[2]) / (2 * Math.PI) + 0.5) * BEARINGS;
  }
}

function spreadOver(a: Vector3, b: Vector3, c: Vector3): Vector3[] {
  const steps = Math.ceil(Math.max(distance(a, b), distance(b, c), distance(c, a)) / SPACING);
  if (!(steps > 1)) return [a];
  const [toB, toC] = [b, c].map((corner) => scale(subtract(corner, a), 1 / steps));
  const points: Vector3[] = [];
  for (let i = 0; i <= steps; i++)
    for (let j = 0; i + j <= steps; j++) points.push(add(a, add(scale(toB, i), scale(toC, j))));
  return points;
}
