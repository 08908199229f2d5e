import { Doubles, erase, Integers, Singles } from './arrays';
import { Cloud, greatestOf, leastOf, measure } from './cloud';
import { Plane } from './geometry';

/** Across and up the view. A row of them is kept as the bits of one integer. */
const CELLS = 24;
const NONE = -1;

/** Triangles seen along one line after another, to find how deep some points are among them. */
@unmanaged
export class Silhouette {
  /** The corners of the triangles, then the others. Both counts are multiples of four. */
  points: Cloud;
  count: i32;
  cornerCount: i32;
  /** Three indices each. */
  triangles: Integers;
  triangleCount: i32;
  /** The points that may still be inside. */
  inside: Integers;
  insideCount: i32;
  /** Per point: its shortest way out so far, and how many rays from it have met nothing. */
  depths: Doubles;
  misses: Integers;
  /** Per point: across, up and along the view. */
  seen: Cloud;
  /** Per point: the distance to the last triangle ahead, then behind; 0 where there is none. */
  exits: Doubles;
  /** Per corner, its column and its row, each as a bit. */
  places: Integers;
  /** Per point, the next in its cell. */
  nexts: Integers;
}

/** Per cell its first point, and per row the cells that have any. */
const firsts = changetype<Integers>(memory.data(CELLS * CELLS * 4, 4));
const filled = changetype<Integers>(memory.data(CELLS * 4, 4));

/** In a new silhouette, takes every point that is no corner to be infinitely deep. */
export function suspectAll(silhouette: Silhouette): void {
  for (let point = silhouette.cornerCount; point < silhouette.count; point++) {
    silhouette.inside[silhouette.insideCount++] = point;
    silhouette.depths[point] = Infinity;
  }
}

/**
 * Takes in the two rays of a line from each point that may be inside, and returns the greatest depth that is left.
 * @param mostMisses a point is outside once more of its rays than this have met nothing
 * @param negligible a point that is no deeper is outside too
 */
export function lookAlong(
  silhouette: Silhouette,
  across: Plane,
  up: Plane,
  along: Plane,
  mostMisses: i32,
  negligible: f64,
): f64 {
  const seen = silhouette.seen;
  measure(silhouette.points, 0, silhouette.count, across, seen.xs);
  measure(silhouette.points, 0, silhouette.count, up, seen.ys);
  measure(silhouette.points, 0, silhouette.count, along, seen.zs);
  const rows = sort(silhouette);
  if (rows !== 0) cover(silhouette, rows);

  const nearest = leastOf(seen.zs, 0, silhouette.cornerCount);
  const farthest = greatestOf(seen.zs, 0, silhouette.cornerCount);
  let deepest: f64 = 0;
  let kept = 0;
  for (let n = 0; n < silhouette.insideCount; n++) {
    const point = silhouette.inside[n];
    let depth = silhouette.depths[point];
    for (let ray = point * 2; ray < point * 2 + 2; ray++) {
      const exit = silhouette.exits[ray];
      if (exit === 0) silhouette.misses[point]++;
      // A ray that meets nothing is out once it is past all of the triangles.
      depth = min(depth, exit > 0 ? exit : <f64>min(seen.zs[point] - nearest, farthest - seen.zs[point]));
    }
    if (silhouette.misses[point] > mostMisses || !(depth > negligible)) continue;
    silhouette.depths[point] = depth;
    silhouette.inside[kept++] = point;
    deepest = max(deepest, depth);
  }
  silhouette.insideCount = kept;
  return deepest;
}

/** Puts points and corners in their cells, and returns the rows that have points, as bits. */
function sort(silhouette: Silhouette): i32 {
  const xs = silhouette.seen.xs;
  const ys = silhouette.seen.ys;
  const cornerCount = silhouette.cornerCount;
  const left = leastOf(xs, 0, cornerCount);
  const right = greatestOf(xs, 0, cornerCount);
  const bottom = leastOf(ys, 0, cornerCount);
  const top = greatestOf(ys, 0, cornerCount);
  // A little under, so that what rounding has put on the far edge is in the last cell.
  const perX = (<f32>CELLS - 0.01) / (right - left);
  const perY = (<f32>CELLS - 0.01) / (top - bottom);
  memory.fill(changetype<usize>(firsts), 0xff, CELLS * CELLS * 4);
  erase(filled, CELLS);
  let rows = 0;
  for (let n = 0; n < silhouette.insideCount; n++) {
    const point = silhouette.inside[n];
    silhouette.exits[point * 2] = 0;
    silhouette.exits[point * 2 + 1] = 0;
    if (!(xs[point] > left && xs[point] < right && ys[point] > bottom && ys[point] < top)) continue;
    const column = <i32>((xs[point] - left) * perX);
    const row = <i32>((ys[point] - bottom) * perY);
    silhouette.nexts[point] = firsts[row * CELLS + column];
    firsts[row * CELLS + column] = point;
    filled[row] |= 1 << column;
    rows |= 1 << row;
  }
  const places = silhouette.places;
  for (let i = 0; rows !== 0 && i < cornerCount; i++) {
    places[i * 2] = 1 << (<i32>((xs[i] - left) * perX));
    places[i * 2 + 1] = 1 << (<i32>((ys[i] - bottom) * perY));
  }
  return rows;
}

/** Tries each triangle on the points in the cells of its box. */
function cover(silhouette: Silhouette, filledRows: i32): void {
  const places = silhouette.places;
  const triangles = silhouette.triangles;
  let filledColumns = 0;
  for (let row = 0; row < CELLS; row++) filledColumns |= filled[row];
  for (let t = 0, end = silhouette.triangleCount * 3; t < end; t += 3) {
    const i = triangles[t];
    const j = triangles[t + 1];
    const k = triangles[t + 2];
    let rows = spanOf(places[i * 2 + 1] | places[j * 2 + 1] | places[k * 2 + 1]) & filledRows;
    const columns = spanOf(places[i * 2] | places[j * 2] | places[k * 2]) & filledColumns;
    // One branch is easier to foresee than two.
    if (min(rows, columns) === 0) continue;
    for (; rows !== 0; rows &= rows - 1) {
      for (let left = columns & filled[ctz(rows)]; left !== 0; left &= left - 1)
        cross(silhouette, i, j, k, firsts[ctz(rows) * CELLS + ctz(left)]);
    }
  }
}

/** Of one triangle, with the points of one cell. */
function cross(silhouette: Silhouette, i: i32, j: i32, k: i32, first: i32): void {
  const xs = silhouette.seen.xs;
  const ys = silhouette.seen.ys;
  const zs = silhouette.seen.zs;
  for (let point = first; point !== NONE; point = silhouette.nexts[point]) {
    const a = area(xs, ys, point, j, k);
    const b = area(xs, ys, point, k, i);
    if (a * b < 0) continue;
    const c = area(xs, ys, point, i, j);
    if (b * c < 0 || a * c < 0 || a + b + c === 0) continue;
    const crossing = (a * zs[i] + b * zs[j] + c * zs[k]) / (a + b + c) - zs[point];
    const ray = point * 2 + (crossing > 0 ? 0 : 1);
    silhouette.exits[ray] = max(silhouette.exits[ray], abs(crossing));
  }
}

/** Twice that of a triangle, with the sign of its turn. */
function area(xs: Singles, ys: Singles, a: i32, b: i32, c: i32): f64 {
  return <f64>(xs[b] - xs[a]) * (ys[c] - ys[a]) - <f64>(ys[b] - ys[a]) * (xs[c] - xs[a]);
}

/** Every bit from the lowest that is set to the highest. */
function spanOf(bits: i32): i32 {
  return (2 << (31 - clz(bits))) - (bits & -bits);
}
