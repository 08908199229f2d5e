import { add, dot, scale, type Vector3 } from '@ossein/core';
import { pack } from '../packed';

// In heights, in the space of a hull: from its carrier's pivot, with +Y along the standing body.

const [ROW_HEIGHT, BEARINGS] = [0.03, 16];
/** The share of a hollow that an arm may take. Cells are coarse, the skin moves, and what juts out around it must be cleared. */
const TRUST = 0.4;
const WAYS = Array.from({ length: BEARINGS }, (_, b): Vector3 => {
  const angle = (2 * Math.PI * b) / BEARINGS;
  return [Math.sin(angle), 0, Math.cos(angle)];
});
const PACKED_WAYS = pack(WAYS);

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
   * @param corners of the trunk's triangles, packed, three by three
   * @param depthOf a point in the hull
   */
  constructor(corners: Float64Array, depthOf: (point: Vector3) => number) {
    let [x, z, bottom, top] = [0, 0, 0, -Infinity];
    for (let i = 0; i < corners.length; i += 3) {
      x += corners[i];
      z += corners[i + 2];
      bottom = Math.min(bottom, corners[i + 1]);
      top = Math.max(top, corners[i + 1]);
    }
    this.centre = scale([x, 0, z], 3 / (corners.length || 1));
    this.bottom = bottom;
    this.rows = Math.floor(Math.max(0, this.row(top))) + 1;
    // Per row, how far its skin reaches from the centre along each bearing.
    const reaches = new Float32Array(this.rows * BEARINGS);
    for (let i = 0; i < corners.length; i += 3) this.widen(reaches, corners, i, i % 9 === 6 ? i - 6 : i + 3);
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
  at(point: Float64Array): number {
    const row = this.row(point[1]) - 0.5;
    const bearing = turnOf(point[0] - this.centre[0], point[2] - this.centre[2]) * BEARINGS;
    const below = Math.floor(row);
    return this.around(below, bearing) * (below + 1 - row) + this.around(below + 1, bearing) * (row - below);
  }

  /** Takes in points along an edge, near enough to each other that no row is stepped over. */
  private widen(reaches: Float32Array, corners: Float64Array, from: number, to: number): void {
    const rise = corners[to + 1] - corners[from + 1];
    const steps = Math.max(1, Math.ceil((2 * Math.abs(rise)) / ROW_HEIGHT));
    for (let step = 0; step < steps; step++) {
      const share = step / steps;
      const x = corners[from] + (corners[to] - corners[from]) * share - this.centre[0];
      const z = corners[from + 2] + (corners[to + 2] - corners[from + 2]) * share - this.centre[2];
      const first = Math.floor(this.row(corners[from + 1] + rise * share)) * BEARINGS;
      for (let b = 0; b < BEARINGS; b++) {
        const reach = x * PACKED_WAYS[b * 3] + z * PACKED_WAYS[b * 3 + 2];
        if (reach > reaches[first + b]) reaches[first + b] = reach;
      }
    }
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

/** `atan2(x, z)` in turns from 0 to 1, within a quarter of a degree, and several times as quick. */
function turnOf(x: number, z: number): number {
  const across = Math.abs(x);
  const along = Math.abs(z);
  const tangent = across < along ? across / along : along / (across || 1);
  const eighth = tangent * (0.125 + 0.0434 * (1 - tangent));
  const quarter = across < along ? eighth : 0.25 - eighth;
  const half = z < 0 ? 0.5 - quarter : quarter;
  return x < 0 ? 1 - half : half;
}
