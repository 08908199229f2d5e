import { Doubles, Singles } from './arrays';
import { Cloud } from './cloud';
import { Plane, Vector } from './geometry';
import { beyond, greater, greatestLane, LANES, lanesAt, leastLane, lesser, setLanes, splat } from './lanes';

/** In heights: faces that are this much farther than the nearest have a say in the way out. */
const ROUNDING = 0.015;
const MOST_SLABS = 32;

/** A convex solid that lies within some slabs: between pairs of parallel planes. */
@unmanaged
export class Polytope {
  count: i32;
  /** Per slab: its direction, the middle of the solid along that, and half of its width. The last repeats up to a multiple of four. */
  axes: Cloud;
  middles: Singles;
  halfWidths: Singles;
}

/** How a point stands to a solid. */
@unmanaged
export class Bearing extends Vector {
  /** Negative inside. xyz is the way out. */
  gap: f64;
}

/** Per slab, how far the last point was outside of it, and from its middle. */
const outside = changetype<Singles>(memory.data(MOST_SLABS * 4, 16));
const offsets = changetype<Doubles>(memory.data(MOST_SLABS * 8, 8));
const bearing = changetype<Bearing>(memory.data(offsetof<Bearing>(), 8));

/** With no points, everything is infinitely far from it. */
export function fitPolytope(solid: Polytope, points: Cloud, count: i32): void {
  for (let slab = 0; slab < ((solid.count + 3) & ~3); slab++) {
    const x = splat(solid.axes.xs[slab]);
    const y = splat(solid.axes.ys[slab]);
    const z = splat(solid.axes.zs[slab]);
    let least = splat(Infinity);
    let most = splat(-Infinity);
    for (let i = 0; i < count; i += LANES) {
      const along = points.over(i, x, y, z, splat(0));
      least = lesser(least, along);
      most = greater(most, along);
    }
    solid.middles[slab] = count > 0 ? (greatestLane(most) + leastLane(least)) / 2 : 0;
    solid.halfWidths[slab] = (greatestLane(most) - leastLane(least)) / 2;
  }
}

/** From the face that a point is farthest outside of, in single precision. Negative inside. */
export function roughGap(solid: Polytope, point: Vector): f32 {
  const x = splat(<f32>point.x);
  const y = splat(<f32>point.y);
  const z = splat(<f32>point.z);
  let most = splat(-Infinity);
  for (let slab = 0; slab < solid.count; slab += LANES) {
    const along = solid.axes.over(slab, x, y, z, splat(0));
    const lanes = beyond(along, lanesAt(solid.middles, slab), lanesAt(solid.halfWidths, slab));
    setLanes(outside, slab, lanes);
    most = greater(most, lanes);
  }
  return greatestLane(most);
}

/** The face that `roughGap` has just measured a point from. */
export function findFace(solid: Polytope, point: Vector, gap: f32, out: Plane): void {
  let slab = 0;
  while (outside[slab] < gap) slab++;
  const side: f64 = offMiddle(solid, slab, point) < 0 ? -1 : 1;
  const axes = solid.axes;
  const offset = -side * solid.middles[slab] - solid.halfWidths[slab];
  out.set(side * axes.xs[slab], side * axes.ys[slab], side * axes.zs[slab], offset);
}

/**
 * The way out is a mean of the nearest faces, so that it turns smoothly, and the wider the deeper the point is.
 * Valid until the next call.
 */
export function bearingTo(solid: Polytope, point: Vector): Bearing {
  let gap: f64 = -Infinity;
  for (let slab = 0; slab < solid.count; slab++) {
    offsets[slab] = offMiddle(solid, slab, point);
    const own = abs(offsets[slab]) - solid.halfWidths[slab];
    if (own > gap) gap = own;
  }
  const farthest = gap - ROUNDING - max(0, -gap);
  const axes = solid.axes;
  let x: f64 = 0;
  let y: f64 = 0;
  let z: f64 = 0;
  for (let slab = 0; slab < solid.count; slab++) {
    const within = farthest + solid.halfWidths[slab];
    if (abs(offsets[slab]) <= within) continue;
    const above = max(0, offsets[slab] - within);
    const below = max(0, -offsets[slab] - within);
    const weight = above * above - below * below;
    x += weight * axes.xs[slab];
    y += weight * axes.ys[slab];
    z += weight * axes.zs[slab];
  }
  bearing.set(x, y, z).normalize();
  bearing.gap = gap;
  return bearing;
}

function offMiddle(solid: Polytope, slab: i32, point: Vector): f64 {
  const axes = solid.axes;
  return point.x * axes.xs[slab] + point.y * axes.ys[slab] + point.z * axes.zs[slab] - solid.middles[slab];
}
