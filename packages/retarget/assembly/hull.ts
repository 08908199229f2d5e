import { from } from './arrays';
import { Cloud, indexOfLeast, measure } from './cloud';
import { Motion, Plane, Quat, Vector } from './geometry';
import { Hollows, hollowAt } from './hollows';
import { atMost, LANES, lanesAt, splat } from './lanes';
import { Bearing, bearingTo, findFace, fitPolytope, Polytope, roughGap } from './polytope';
import { Shape } from './shape';

/** A solid that follows the segment that carries it: it is seen from that one's pivot, along its standing axes. */
@unmanaged
export class Hull {
  carrier: i32;
  solid: Polytope;
  hollows: Hollows | null;
  /** The share of the hollows that is left, now that the solid is bent. */
  hollowness: f64;
}

/** From the points of the patch at hand to the carrier's space. */
const view = changetype<Motion>(memory.data(3 * offsetof<Plane>(), 8));
const face = changetype<Plane>(memory.data(offsetof<Plane>(), 8));
const turn = changetype<Quat>(memory.data(offsetof<Quat>(), 8));
const local = changetype<Vector>(memory.data(offsetof<Vector>(), 8));
let nearestGap: f64 = 0;

/** Fits a hull around some patches, which are given as bits. */
export function enclose(hull: Hull, shape: Shape, patches: i32): void {
  const starts = shape.surface.starts;
  const placed = shape.surface.scratch;
  let count = 0;
  for (let left = patches; left !== 0; left &= left - 1) {
    const patch = ctz(left);
    const first = starts[patch];
    const end = starts[patch + 1];
    look(hull, shape, patch);
    measure(shape.points, first, end, view.row(0), from(placed.xs, count - first));
    measure(shape.points, first, end, view.row(1), from(placed.ys, count - first));
    measure(shape.points, first, end, view.row(2), from(placed.zs, count - first));
    count += end - first;
  }
  fitPolytope(hull.solid, placed, count);
}

/** The point of a patch that is nearest to a hull, or deepest in it; -1 if the gap is no less than `within`. */
export function findNearest(hull: Hull, shape: Shape, patch: i32, within: f64): i32 {
  const first = shape.surface.starts[patch];
  const end = shape.surface.starts[patch + 1];
  if (first === end) return -1;
  look(hull, shape, patch);
  const ball = shape.balls[patch];
  const ballGap = roughGap(hull.solid, view.apply(local, ball.x, ball.y, ball.z));
  if (!(ballGap < within + ball.radius)) return -1;

  // No point is nearer to the hull than to one of its faces, so the one that is nearest to that rules out most others.
  findFace(hull.solid, local, ballGap, face);
  unview(face);
  const bounds = shape.surface.scratch.xs;
  measure(shape.points, first, end, face, bounds);
  let nearest = indexOfLeast(bounds, first, end);
  if (bounds[nearest] >= within) return -1;
  let gap = gapOf(hull, shape.points, nearest, within);
  if (gap === within) nearest = -1;
  for (let i = first; i < end; i += LANES) {
    for (let left = atMost(lanesAt(bounds, i), splat(<f32>gap)); left !== 0; left &= left - 1) {
      const point = i + ctz(left);
      if (bounds[point] >= <f32>gap) continue;
      const own = gapOf(hull, shape.points, point, gap);
      if (own === gap) continue;
      gap = own;
      nearest = point;
    }
  }
  nearestGap = gap;
  return nearest;
}

/** Of the point that `findNearest` has just found. Negative inside. */
export function foundGap(): f64 {
  return nearestGap;
}

/** Of a point of a patch, in the axes of the carrier. Valid until the next call. */
export function bearingOf(hull: Hull, shape: Shape, patch: i32, point: i32): Bearing {
  look(hull, shape, patch);
  localize(shape.points, point);
  const bearing = bearingTo(hull.solid, local);
  bearing.gap += hollowOf(hull);
  return bearing;
}

/** No more than `limit`. */
function gapOf(hull: Hull, points: Cloud, point: i32, limit: f64): f64 {
  localize(points, point);
  const gap = <f64>roughGap(hull.solid, local);
  return gap < limit ? min(limit, gap + hollowOf(hull)) : limit;
}

/** At `local`. */
function hollowOf(hull: Hull): f64 {
  const hollows = hull.hollows;
  return hollows && hull.hollowness > 0 ? hull.hollowness * hollowAt(hollows, local) : 0;
}

function localize(points: Cloud, point: i32): void {
  view.apply(local, points.xs[point], points.ys[point], points.zs[point]);
}

/** Sets `view`. */
function look(hull: Hull, shape: Shape, patch: i32): void {
  const segment = shape.surface.segments[patch];
  const carrier = shape.turns[hull.carrier];
  local.setDifference(shape.motions[segment].apply(local, 0, 0, 0), shape.pivots[hull.carrier]);
  view.set(turn.setProduct(carrier, shape.changes[segment], -1), local.setTurned(carrier, local, -1));
}

/** Takes a plane from the carrier's space to that of the points. */
function unview(plane: Plane): void {
  const x = view.row(0);
  const y = view.row(1);
  const z = view.row(2);
  plane.set(
    plane.x * x.x + plane.y * y.x + plane.z * z.x,
    plane.x * x.y + plane.y * y.y + plane.z * z.y,
    plane.x * x.z + plane.y * y.z + plane.z * z.z,
    plane.heightOf(x.w, y.w, z.w),
  );
}
