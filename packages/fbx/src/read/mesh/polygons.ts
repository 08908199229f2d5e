import { allWithin, LARGEST_VALUE } from '@ossein/core';
import earcut from 'earcut';
import type { FbxObject } from '../scene/objects';
import type { Scene } from '../scene/open';
import { doublesOf, integersOf } from '../tree/record';

/** A geometry's shape. A corner is one place in one polygon, and a point is what FBX calls a control point. */
export interface Polygons {
  /** xyz per point. */
  readonly points: Float64Array;
  /** Per corner, its point. */
  readonly cornerPoints: Int32Array;
  /** Polygon p has the corners from `starts[p]` up to `starts[p + 1]`. */
  readonly starts: Int32Array;
  /** Three corners per triangle. */
  readonly triangles: Int32Array;
  /** Per triangle, its polygon. */
  readonly trianglePolygons: Int32Array;
}

/** Cutting a polygon can take time in the square of its corners, so one with more than this becomes a fan. */
const MOST_CORNERS_TO_CUT = 2 ** 14;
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

  const { cornerPoints, starts, mostTriangles } = splitPolygons(stored);
  const triangles = new Int32Array(mostTriangles * 3);
  const trianglePolygons = new Int32Array(mostTriangles);
  let length = 0;
  let broken = 0;
  for (let polygon = 0; polygon < starts.length - 1; polygon++) {
    const start = starts[polygon];
    const end = starts[polygon + 1];
    let corner = start;
    while (corner < end && cornerPoints[corner] < pointCount) corner++;
    if (corner < end) {
      broken++;
      continue;
    }
    let triangle = length / 3;
    length = triangulate(points, cornerPoints, start, end, triangles, length);
    for (; triangle * 3 < length; triangle++) trianglePolygons[triangle] = polygon;
  }
  if (broken > 0)
    report.warn(
      'invalid-triangle',
      `dropped ${broken} polygons of "${name}" that name vertices which do not exist`,
    );
  return {
    points: points.subarray(0, pointCount * 3),
    cornerPoints,
    starts,
    triangles: triangles.subarray(0, length),
    trianglePolygons: trianglePolygons.subarray(0, length / 3),
  };
}

/** A polygon's last index is stored with its bits flipped. Some exporters forget that for the very last. */
function splitPolygons(
  stored: Int32Array,
): Pick<Polygons, 'cornerPoints' | 'starts'> & { mostTriangles: number } {
  const cornerPoints = new Int32Array(stored.length);
  const starts = new Int32Array(stored.length + 1);
  let count = 0;
  let mostTriangles = 0;
  for (let corner = 0; corner < stored.length; corner++) {
    const index = stored[corner];
    cornerPoints[corner] = index < 0 ? ~index : index;
    if (index >= 0 && corner < stored.length - 1) continue;
    mostTriangles += Math.max(0, corner - starts[count] - 1);
    starts[++count] = corner + 1;
  }
  return { cornerPoints, starts: starts.subarray(0, count + 1), mostTriangles };
}

/** Writes the triangles of the polygon with corners `start` up to `end` to `out` at `at`, and returns their end. */
function triangulate(
  points: Float64Array,
  cornerPoints: Int32Array,
  start: number,
  end: number,
  out: Int32Array,
  at: number,
): number {
  const count = end - start;
  if (count > 4 && count <= MOST_CORNERS_TO_CUT) {
    const cut = cutPolygon(points, cornerPoints.subarray(start, end));
    // Fewer triangles mean that corners were passed over, which would open cracks once the mesh bends.
    const whole = cut.length === (count - 2) * 3 ? cut : restoreCorners(cut, count);
    if (whole.length > 0) {
      for (let i = 0; i < whole.length; i++) out[at + i] = start + whole[i];
      return at + whole.length;
    }
  }
  const hub = count === 4 && foldsOver(points, cornerPoints, start) ? 1 : 0;
  let o = at;
  for (let i = hub + 1; i < hub + count - 1; i++) {
    out[o++] = start + hub;
    out[o++] = start + i;
    out[o++] = start + (i + 1 < count ? i + 1 : 0);
  }
  return o;
}

/** Whether a quad's halves would face opposite ways if it were cut from its first corner. */
function foldsOver(p: Float64Array, cornerPoints: Int32Array, start: number): boolean {
  const a = cornerPoints[start] * 3;
  const b = cornerPoints[start + 1] * 3;
  const c = cornerPoints[start + 2] * 3;
  const d = cornerPoints[start + 3] * 3;
  let diagonal = 0;
  let bAlong = 0;
  let dAlong = 0;
  let bd = 0;
  for (let axis = 0; axis < 3; axis++) {
    const toB = p[b + axis] - p[a + axis];
    const toC = p[c + axis] - p[a + axis];
    const toD = p[d + axis] - p[a + axis];
    diagonal += toC * toC;
    bAlong += toB * toC;
    dAlong += toD * toC;
    bd += toB * toD;
  }
  // The other two corners lie on the same side of the diagonal.
  return bd * diagonal > bAlong * dAlong;
}

/** Triangles that wind as the polygon does, by the places of their corners in it. */
function cutPolygon(p: Float64Array, outline: Int32Array): number[] {
  const areas = [0, 1, 2].map((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    return outline.reduce((sum, point, i) => {
      const next = outline[(i + 1) % outline.length];
      return sum + (p[point * 3 + u] - p[next * 3 + u]) * (p[point * 3 + v] + p[next * 3 + v]);
    }, 0);
  });
  const sizes = areas.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  // Seen from the side on which it runs counter-clockwise, which is how earcut's triangles run.
  const flat = new Float64Array(outline.length * 2);
  outline.forEach((point, i) => {
    flat[i * 2] = p[point * 3 + ((axis + 1) % 3)] * Math.sign(areas[axis]);
    flat[i * 2 + 1] = p[point * 3 + ((axis + 2) % 3)];
  });
  return earcut(flat);
}

/** Joins each corner that no triangle uses to the edge that passes it by. */
function restoreCorners(cut: readonly number[], count: number): number[] {
  const used = new Set(cut);
  const whole = [...cut];
  for (const from of used) {
    let to = from + 1;
    while (!used.has(to % count)) to++;
    for (let corner = from + 1; corner < to; corner++) whole.push(from, corner % count, (corner + 1) % count);
  }
  return whole;
}
