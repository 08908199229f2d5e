import { Doubles, Integers, List, Singles } from './arrays';
import { Cloud, indexOfLeast } from './cloud';
import { Motions, Quat, Vector } from './geometry';
import { beyond, greater, greatestLane, LANES, lanesAt, madd, setLanes, splat } from './lanes';
import { placeVertices, Skin } from './skin';

/** A body's outermost vertices, in patches. */
@unmanaged
export class Surface {
  skin: Skin;
  segmentCount: i32;
  patchCount: i32;
  /** Per patch: its segment, and its first point; then their count. */
  segments: Integers;
  starts: Integers;
  /** Per patch, two of its points that are far apart. */
  poles: Integers;
  /** The first of the points that are the segments' pivots. */
  firstPivot: i32;
  /** Per four points, the segments that any of them follows, as bits. */
  followed: Integers;
  /** Per segment, per point. */
  weights: Singles;
  /** Room for all points. */
  scratch: Cloud;
}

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
  const points = shape.points;
  const x = <f64>points.xs[point];
  const y = <f64>points.ys[point];
  const z = <f64>points.zs[point];
  // As moves from where it was, so that the rounding of the weights does not grow with the way travelled.
  carried.set(x, y, z);
  for (let left = surface.followed[point >> 2]; left !== 0; left &= left - 1) {
    const segment = ctz(left);
    shape.motions[segment].apply(part, x, y, z);
    carried.addScaled(
      part.set(part.x - x, part.y - y, part.z - z),
      surface.weights[segment * surface.skin.count + point],
    );
  }
  return carried;
}

/** Whether a patch has a point under the height `ceiling`. If so, it is in `lowest` and `bottoms`. */
export function reachesUnder(shape: Shape, patch: i32, ceiling: f64): bool {
  if (shape.lowest[patch] < 0) {
    const surface = shape.surface;
    if (surface.starts[patch] === surface.starts[patch + 1]) return false;
    const ball = shape.balls[patch];
    if (
      shape.motions[surface.segments[patch]].row(1).heightOf(ball.x, ball.y, ball.z) - ball.radius >=
      ceiling
    )
      return false;
    shape.lowest[patch] = findLowest(shape, surface.starts[patch], surface.starts[patch + 1]);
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

function findLowest(shape: Shape, first: i32, end: i32): i32 {
  const surface = shape.surface;
  const count = surface.skin.count;
  const heights = surface.scratch.ys;
  for (let i = first; i < end; i += LANES) {
    let height = splat(0);
    for (let left = surface.followed[i >> 2]; left !== 0; left &= left - 1) {
      const segment = ctz(left);
      const level = shape.motions[segment].row(1);
      const own = shape.points.over(
        i,
        splat(<f32>level.x),
        splat(<f32>level.y),
        splat(<f32>level.z),
        splat(<f32>level.w),
      );
      height = madd(own, lanesAt(surface.weights, segment * count + i), height);
    }
    setLanes(heights, i, height);
  }
  return indexOfLeast(heights, first, end);
}
