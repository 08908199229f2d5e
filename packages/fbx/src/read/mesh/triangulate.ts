import earcut from 'earcut';

/** Cutting a polygon can take time in the square of its corners, so one with more than this becomes a fan. */
const MOST_CORNERS_TO_CUT = 2 ** 14;

/** Writes the triangles of the polygon with corners `start` up to `end` to `out` at `at`, and returns their end. */
export function triangulate(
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
