import { add, dot, subtract, type Vector3 } from '@ossein/core';
import type { Address } from '../kernel/calls';
import type { Heap } from '../kernel/heap';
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
 * @param triangles three indices of corners each
 * @param depthOf a place in the hull
 */
export function putHollows(
  heap: Heap,
  corners: readonly Vector3[],
  triangles: readonly number[],
  depthOf: (place: Vector3) => number,
): Address {
  const heights = corners.map((corner) => corner[1]);
  const bottom = heights.reduce((least, y) => Math.min(least, y), 0);
  const top = heights.reduce((most, y) => Math.max(most, y), bottom);
  const meanOf = (c: number): number =>
    triangles.reduce((sum, i) => sum + corners[i][c], 0) / (triangles.length || 1);
  const foot: Vector3 = [meanOf(0), bottom, meanOf(2)];
  const rows = Math.floor((top - bottom) / ROW_HEIGHT) + 1;
  const reaches = findReaches(
    rows,
    corners.map((corner) => subtract(corner, foot)),
    triangles,
  );
  const depths = reaches.map((_, cell) => {
    const [row, way] = [Math.floor(cell / BEARINGS), WAYS[cell % BEARINGS]];
    const radius = WAYS.reduce(
      (least, side, b) =>
        dot(side, way) > 0.1 ? Math.min(least, reaches[row * BEARINGS + b] / dot(side, way)) : least,
      Infinity,
    );
    const place = add(foot, [way[0] * radius, (row + 0.5) * ROW_HEIGHT, way[2] * radius]);
    return radius > 0 ? TRUST * Math.max(0, depthOf(place)) : 0;
  });
  return heap.putRecord(
    { rows, bearings: BEARINGS, depths: heap.putSingles(depths), foot: heap.putDoubles(foot) },
    { rowHeight: ROW_HEIGHT },
  );
}

/** Per row, how far its skin reaches along each bearing. Corners are given from the foot of the rows. */
function findReaches(rows: number, corners: readonly Vector3[], triangles: readonly number[]): Float32Array {
  const reaches = new Float32Array(rows * BEARINGS);
  const widen = (x: number, y: number, z: number): void => {
    const first = Math.floor(y / ROW_HEIGHT) * BEARINGS;
    for (let b = 0; b < BEARINGS; b++) {
      const reach = x * PACKED_WAYS[b * 3] + z * PACKED_WAYS[b * 3 + 2];
      if (reach > reaches[first + b]) reaches[first + b] = reach;
    }
  };
  for (const corner of corners) widen(corner[0], corner[1], corner[2]);
  // Points along an edge are near enough to each other that no row is stepped over.
  triangles.forEach((corner, i) => {
    const a = corners[corner];
    const b = corners[triangles[i % 3 === 2 ? i - 2 : i + 1]];
    const steps = Math.ceil((2 * Math.abs(b[1] - a[1])) / ROW_HEIGHT);
    for (let step = 1; step < steps; step++) {
      const share = step / steps;
      widen(a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share);
    }
  });
  return reaches;
}
