import { Doubles, Integers, List } from './arrays';
import { Cloud, indexOfLeast, measure } from './cloud';
import { Motions, Quat, Vector } from './geometry';
import { beyond, greater, greatestLane, LANES, lanesAt, madd, setLanes, splat } from './lanes';
import { placeVertices } from './skin';
import { Surface } from './surface';

@unmanaged
export class Ball {
  x: f32;
  y: f32;
  z: f32;
  radius: f32;
}

/** A body in one frame, on the stage. */
@unmanaged
export class Shape {
  surface: Surface;
  /** As they were skinned, with a ball around each patch. */
  points: Cloud;
  balls: List<Ball>;
  /** Per segment, what has been done to its points since: a turn, and that with its shift. */
  changes: List<Quat>;
  motions: Motions;
  /** Per segment, as they now are. Turns are from standing. */
  pivots: List<Vector>;
  turns: List<Quat>;
  /** Per patch, its lowest point and the height of that; -1 until it has been asked for. */
  lowest: Integers;
  bottoms: Doubles;

  @inline
  forgetLowest(): void {
    memory.fill(changetype<usize>(this.lowest), 0xff, this.surface.patchCount * 4);
  }
}

const NO_SHIFT = changetype<Vector>(memory.data(24, 8));
const carried = changetype<Vector>(memory.data(24, 8));
const part = changetype<Vector>(memory.data(24, 8));

/** Takes the points and pivots from the surface's skin, as that is posed. */
export function skinShape(shape: Shape): void {
  const surface = shape.surface;
  placeVertices(surface.skin, 0, surface.skin.count, shape.points, 1);
  for (let patch = 0; patch < surface.patchCount; patch++) fitBall(shape, patch);
  for (let segment = 0; segment < surface.segmentCount; segment++) {
    const pivot = surface.firstPivot + segment;
    shape.pivots[segment].set(shape.points.xs[pivot], shape.points.ys[pivot], shape.points.zs[pivot]);
    shape.motions[segment].set(shape.changes[segment].set(0, 0, 0, 1), NO_SHIFT);
  }
  shape.forgetLowest();
}

function fitBall(shape: Shape, patch: i32): void {
  const points = shape.points;
  const starts = shape.surface.starts;
  const pole = shape.surface.poles[patch * 2];
  const opposite = shape.surface.poles[patch * 2 + 1];
  const ball = shape.balls[patch];
  ball.x = (points.xs[pole] + points.xs[opposite]) / 2;
  ball.y = (points.ys[pole] + points.ys[opposite]) / 2;
  ball.z = (points.zs[pole] + points.zs[opposite]) / 2;
  const zero = splat(0);
  let most = zero;
  for (let i = starts[patch], end = starts[patch + 1]; i < end; i += LANES) {
    const x = beyond(lanesAt(points.xs, i), splat(ball.x), zero);
    const y = beyond(lanesAt(points.ys, i), splat(ball.y), zero);
    const z = beyond(lanesAt(points.zs, i), splat(ball.z), zero);
    most = greater(most, madd(x, x, madd(y, y, madd(z, z, zero))));
  }
  ball.radius = sqrt(greatestLane(most));
}

/** Where a point now is. Valid until the next call. */
export function carry(shape: Shape, point: i32): Vector {
  const surface = shape.surface;
  const patch = surface.patches[point];
  const own = surface.segments[patch];
  moveWith(shape, own, point, 1, carried);
  for (let s = surface.seamStarts[patch]; s < surface.seamStarts[patch + 1]; s++) {
    const seam = surface.seams[s];
    const weight = surface.weightIn(seam, point);
    if (weight === 0) continue;
    carried.addScaled(moveWith(shape, seam.segment, point + seam.offset, weight, part), weight);
    carried.addScaled(moveWith(shape, own, point + seam.offset, weight, part), -weight);
  }
  return carried;
}

/** Where a segment alone takes a point, or a share of some weight. */
export function moveWith(shape: Shape, segment: i32, vertex: i32, weight: f64, out: Vector): Vector {
  const points = shape.points;
  const scale = 1 / weight;
  return shape.motions[segment].apply(
    out,
    scale * points.xs[vertex],
    scale * points.ys[vertex],
    scale * points.zs[vertex],
  );
}

/** Whether a patch has a point under the height `ceiling`. If so, it is in `lowest` and `bottoms`. */
export function reachesUnder(shape: Shape, patch: i32, ceiling: f64): bool {
  if (shape.lowest[patch] < 0) {
    const surface = shape.surface;
    if (surface.starts[patch] === surface.starts[patch + 1]) return false;
    const ball = shape.balls[patch];
    const level = shape.motions[surface.segments[patch]].row(1);
    if (level.heightOf(ball.x, ball.y, ball.z) - ball.radius >= ceiling) return false;
    shape.lowest[patch] = findLowest(shape, patch);
    shape.bottoms[patch] = carry(shape, shape.lowest[patch]).y;
  }
  return shape.bottoms[patch] < ceiling;
}

/** Of those that are given as bits; -1 if none has skin. */
export function findLowestPatch(shape: Shape, patches: i32): i32 {
  let lowest = -1;
  // From the feet up, so that most are ruled out by their balls.
  for (let patch = shape.surface.patchCount - 1; patch >= 0; patch--) {
    if (patches & (1 << patch) && reachesUnder(shape, patch, lowest < 0 ? Infinity : shape.bottoms[lowest]))
      lowest = patch;
  }
  return lowest;
}

function findLowest(shape: Shape, patch: i32): i32 {
  const surface = shape.surface;
  const heights = surface.scratch.ys;
  const own = shape.motions[surface.segments[patch]].row(1);
  measure(shape.points, surface.starts[patch], surface.starts[patch + 1], own, heights);
  for (let s = surface.seamStarts[patch]; s < surface.seamStarts[patch + 1]; s++) {
    const seam = surface.seams[s];
    const other = shape.motions[seam.segment].row(1);
    const x = splat(<f32>(other.x - own.x));
    const y = splat(<f32>(other.y - own.y));
    const z = splat(<f32>(other.z - own.z));
    const w = splat(<f32>(other.w - own.w));
    for (let i = seam.first; i < seam.end; i += LANES) {
      const shifted = madd(w, lanesAt(surface.weights, i + seam.offset), lanesAt(heights, i));
      setLanes(heights, i, shape.points.over(i + seam.offset, x, y, z, shifted));
    }
  }
  return indexOfLeast(heights, surface.starts[patch], surface.starts[patch + 1]);
}
