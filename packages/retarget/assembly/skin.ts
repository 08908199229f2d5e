import { Doubles, from, Integers, Singles } from './arrays';
import { Cloud, indexOfLeast } from './cloud';
import { LANES, lanesAt, madd, setLanes, splat } from './lanes';

/** Vertices that follow joints. */
@unmanaged
export class Skin {
  count: i32;
  /** Per vertex, its first influence; then their count. */
  starts: Integers;
  /** Per influence: its place in `joints`, and four numbers: its position there times its weight, then the weight. */
  slots: Integers;
  points: Singles;
  /** Those that have any influence. */
  jointCount: i32;
  joints: Integers;
  /** The input: of all joints, 3×4 by rows; and a 3×3 matrix by rows that is applied last. */
  transforms: Singles;
  view: Doubles;
  /** Per slot, the product of those two, 4×4 by columns. */
  columns: Singles;
}

const viewColumns = changetype<Singles>(memory.data(48, 16));
const sum = changetype<Singles>(memory.data(16, 16));

/** Must follow any change of the transforms. */
export function poseSkin(skin: Skin): void {
  for (let i = 0; i < 9; i++) viewColumns[(i % 3) * 4 + i / 3] = <f32>skin.view[i];
  for (let slot = 0; slot < skin.jointCount; slot++) {
    const rows = from(skin.transforms, skin.joints[slot] * 12);
    for (let column = 0; column < 4; column++) {
      for (let axis = 0; axis < 3; axis += LANES) {
        let lanes = madd(lanesAt(viewColumns, axis), splat(rows[column]), splat(0));
        lanes = madd(lanesAt(viewColumns, 4 + axis), splat(rows[4 + column]), lanes);
        lanes = madd(lanesAt(viewColumns, 8 + axis), splat(rows[8 + column]), lanes);
        setLanes(skin.columns, slot * 16 + column * 4 + axis, lanes);
      }
    }
  }
}

/** Those from `first` up to `end`, `stride` numbers apart. */
export function placeVertices(skin: Skin, first: i32, end: i32, out: Cloud, stride: i32): void {
  const starts = skin.starts;
  const slots = skin.slots;
  const points = skin.points;
  const columns = skin.columns;
  const xs = out.xs;
  const ys = out.ys;
  const zs = out.zs;
  for (let vertex = first; vertex < end; vertex++) {
    const last = starts[vertex + 1];
    for (let axis = 0; axis < 3; axis += LANES) {
      let lanes = splat(0);
      for (let i = starts[vertex]; i < last; i++) {
        const matrix = from(columns, slots[i] * 16 + axis);
        const point = from(points, i * 4);
        let part = madd(lanesAt(matrix, 0), splat(point[0]), lanes);
        part = madd(lanesAt(matrix, 4), splat(point[1]), part);
        part = madd(lanesAt(matrix, 8), splat(point[2]), part);
        lanes = madd(lanesAt(matrix, 12), splat(point[3]), part);
      }
      setLanes(sum, axis, lanes);
    }
    xs[vertex * stride] = sum[0];
    ys[vertex * stride] = sum[1];
    zs[vertex * stride] = sum[2];
  }
}

/** Places all of them, and names the lowest. */
export function findLowestVertex(skin: Skin, out: Cloud): i32 {
  placeVertices(skin, 0, skin.count, out, 1);
  return indexOfLeast(out.ys, 0, skin.count);
}
