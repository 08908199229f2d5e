import { Singles } from './arrays';
import { Plane } from './geometry';
import {
  atMost,
  greater,
  greatestLane,
  LANES,
  Lanes,
  lanesAt,
  leastLane,
  lesser,
  madd,
  setLanes,
  splat,
} from './lanes';

/** Points, by coordinate. Any run of them that is worked on in lanes is a multiple of four long. */
@unmanaged
export class Cloud {
  xs: Singles;
  ys: Singles;
  zs: Singles;

  /** The height of some points over a plane. */
  @inline
  over(i: i32, x: Lanes, y: Lanes, z: Lanes, w: Lanes): Lanes {
    return madd(x, lanesAt(this.xs, i), madd(y, lanesAt(this.ys, i), madd(z, lanesAt(this.zs, i), w)));
  }
}

/** Writes the height of each point from `first` up to `end` over a plane, at its own index. */
export function measure(points: Cloud, first: i32, end: i32, plane: Plane, out: Singles): void {
  const x = splat(<f32>plane.x);
  const y = splat(<f32>plane.y);
  const z = splat(<f32>plane.z);
  const w = splat(<f32>plane.w);
  for (let i = first; i < end; i += LANES) setLanes(out, i, points.over(i, x, y, z, w));
}

/** The first index of the least value, from `first` up to `end`. */
export function indexOfLeast(values: Singles, first: i32, end: i32): i32 {
  const least = splat(leastOf(values, first, end));
  for (let i = first; i < end; i += LANES) {
    const lanes = atMost(lanesAt(values, i), least);
    if (lanes !== 0) return i + ctz(lanes);
  }
  return first;
}

export function leastOf(values: Singles, first: i32, end: i32): f32 {
  let least = splat(Infinity);
  for (let i = first; i < end; i += LANES) least = lesser(least, lanesAt(values, i));
  return leastLane(least);
}

export function greatestOf(values: Singles, first: i32, end: i32): f32 {
  let most = splat(-Infinity);
  for (let i = first; i < end; i += LANES) most = greater(most, lanesAt(values, i));
  return greatestLane(most);
}
