import { add, dot, mean, scale, subtract, type Vector3 } from '@ossein/core';

// In heights, in the space of a hull: from its carrier's pivot, with +Y along the standing body.

const [ROW_HEIGHT, BEARINGS] = [0.03, 16];
/** The share of a hollow that an arm may take. Cells are coarse, the skin moves, and what juts out around it must be cleared. */
const TRUST = 0.4;
const WAYS = Array.from({ length: BEARINGS }, (_, b): Vector3 => {
  const angle = (2 * Math.PI * b) / BEARINGS;
  return [Math.sin(angle), 0, Math.cos(angle)];
});

/**
 * How far a trunk's skin lies inside its hull, by height and bearing. An elbow hangs in the hollow of a waist, and
 * would be held out from the body if the hull were taken for the skin. Each level slice is taken to be convex, so
 * that no hand is let in between two pouches on a belt.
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
    // Per row, how far its skin reaches from the centre along each bearing.
    const reaches = new Float32Array(this.rows * BEARINGS);
    for (let i = 0; i < corners.length; i += 3) {
      for (const [x, y, z] of outline(corners[i], corners[i + 1], corners[i + 2])) {
        const first = Math.floor(this.row(y)) * BEARINGS;
        for (let b = 0; b < BEARINGS; b++) {
          const reach = (x - this.centre[0]) * WAYS[b][0] + (z - this.centre[2]) * WAYS[b][2];
          if (reach > reaches[first + b]) reaches[first + b] = reach;
        }
      }
    }
    this.depths = reaches.map((_, cell) => {
      const [row, way] = [Math.floor(cell / BEARINGS), WAYS[cell % BEARINGS]];
      const radius = Math.min(
        ...WAYS.map((side, b) =>
          dot(side, way) > 0.1 ? reaches[row * BEARINGS + b] / dot(side, way) : Infinity,
        ),
      );
      const [x, , z] = add(this.centre, scale(way, radius));
      return radius > 0 ? TRUST * Math.max(0, depthOf([x, this.bottom + (row + 0.5) * ROW_HEIGHT, z])) : 0;
    });
  }

  /** Changes smoothly from one cell's middle to the next. */
  at(x: number, y: number, z: number): number {
    const row = this.row(y) - 0.5;
    const bearing = (Math.atan2(x - this.centre[0], z - this.centre[2]) / (2 * Math.PI) + 1) * BEARINGS;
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
}

/** Points along a triangle's edges, near enough to each other that no row is stepped over. */
function outline(...corners: Vector3[]): Vector3[] {
  return corners.flatMap((from, i) => {
    const edge = subtract(corners[(i + 1) % 3], from);
    const steps = Math.ceil((2 * Math.abs(edge[1])) / ROW_HEIGHT);
    return steps > 1
      ? Array.from({ length: steps }, (_, step) => add(from, scale(edge, step / steps)))
      : [from];
  });
}
