import { allWithin, LARGEST_VALUE } from '@ossein/core';
import type { FbxObject } from '../scene/objects';
import type { Scene } from '../scene/open';
import { doublesOf, integersOf } from '../tree/record';
import { triangulate } from './triangulate';

/** A geometry's shape. A corner is one place in one polygon, and a point is what FBX calls a control point. */
export interface Polygons {
  /** xyz per point. */
  readonly points: Float64Array;
  /** Per corner, its point. */
  readonly cornerPoints: Int32Array;
  /** 0, 1, 2 and so on, one for each corner. */
  readonly cornerNumbers: Int32Array;
  /** Polygon p has the corners from `starts[p]` up to `starts[p + 1]`. */
  readonly starts: Int32Array;
  /** Three corners per triangle. */
  readonly triangles: Int32Array;
  /** Per triangle, its polygon. */
  readonly trianglePolygons: Int32Array;
}

/** What a corner takes over all the arrays that are made of it. */
const CORNER_BYTES = 32;

export function readPolygons({ record, name }: FbxObject, { report, budget }: Scene): Polygons {
  let points = doublesOf(record, 'Vertices');
  const pointCount = Math.floor(points.length / 3);
  report.checkLimit('vertices', pointCount, `the mesh "${name}"`);
  if (!allWithin(points, LARGEST_VALUE)) {
    report.warn(
      'non-finite-number',
      `the mesh "${name}" has positions that are not finite, which are read as 0`,
    );
    points = points.map((value) => (Math.abs(value) < LARGEST_VALUE ? value : 0));
  }
  const stored = integersOf(record, 'PolygonVertexIndex');
  budget.spend(stored.length * CORNER_BYTES, `the mesh "${name}"`);

  const corners = splitPolygons(stored);
  const { broken, ...cut } = cutPolygons(points.subarray(0, pointCount * 3), corners);
  if (broken > 0)
    report.warn(
      'invalid-triangle',
      `dropped ${broken} polygons of "${name}" that name vertices which do not exist`,
    );
  return { points: points.subarray(0, pointCount * 3), ...corners, ...cut };
}

type Corners = Pick<Polygons, 'cornerPoints' | 'cornerNumbers' | 'starts'>;

/** A polygon's last index is stored with its bits flipped. Some exporters forget that for the very last. */
function splitPolygons(stored: Int32Array): Corners {
  const last = stored.length - 1;
  const cornerPoints = new Int32Array(stored.length);
  const cornerNumbers = new Int32Array(stored.length);
  let count = Number(stored[last] >= 0);
  for (let corner = 0; corner <= last; corner++) {
    const sign = stored[corner] >> 31;
    cornerPoints[corner] = stored[corner] ^ sign;
    cornerNumbers[corner] = corner;
    count -= sign;
  }
  const starts = new Int32Array(count + 1);
  for (let corner = 0, polygon = 1; corner <= last; corner++) {
    starts[polygon] = corner + 1;
    polygon -= stored[corner] >> 31;
  }
  return { cornerPoints, cornerNumbers, starts };
}

/** @returns also how many polygons were left out for naming a point that does not exist */
function cutPolygons(
  points: Float64Array,
  { cornerPoints, cornerNumbers, starts }: Corners,
): Pick<Polygons, 'triangles' | 'trianglePolygons'> & { broken: number } {
  const polygonCount = starts.length - 1;
  const pointCount = points.length / 3;
  let most = 0;
  let areTriangles = true;
  for (let polygon = 0; polygon < polygonCount; polygon++) {
    const count = starts[polygon + 1] - starts[polygon];
    if (count > 2) most += count - 2;
    if (count !== 3) areTriangles = false;
  }
  const areSound = allUnder(cornerPoints, pointCount);
  if (areTriangles && areSound)
    return { triangles: cornerNumbers, trianglePolygons: cornerNumbers.subarray(0, most), broken: 0 };

  const triangles = new Int32Array(most * 3);
  const trianglePolygons = new Int32Array(most);
  let length = 0;
  let count = 0;
  let broken = 0;
  for (let polygon = 0; polygon < polygonCount; polygon++) {
    const start = starts[polygon];
    const end = starts[polygon + 1];
    if (areSound || allUnder(cornerPoints.subarray(start, end), pointCount))
      length = triangulate(points, cornerPoints, start, end, triangles, length);
    else broken++;
    for (; count * 3 < length; count++) trianglePolygons[count] = polygon;
  }
  return {
    triangles: triangles.subarray(0, length),
    trianglePolygons: trianglePolygons.subarray(0, count),
    broken,
  };
}

/** Whether every index is from 0 up to `count`. */
export function allUnder(indices: Int32Array, count: number): boolean {
  for (let i = 0; i < indices.length; i++) if (indices[i] >>> 0 >= count) return false;
  return true;
}
