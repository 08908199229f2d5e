import { Singles } from './arrays';
import { turnOf, Vector } from './geometry';

/** How far a trunk's skin lies inside its hull, in cells by height and bearing. */
@unmanaged
export class Hollows {
  rows: i32;
  bearings: i32;
  depths: Singles;
  /** The bottom of the line that bearings are taken from. */
  foot: Vector;
  rowHeight: f64;
}

/** Changes smoothly from one cell's middle to the next. */
export function hollowAt(hollows: Hollows, point: Vector): f64 {
  const foot = hollows.foot;
  const row = (point.y - foot.y) / hollows.rowHeight - 0.5;
  if (!(row > -1 && row < hollows.rows)) return 0;
  const bearing = turnOf(point.x - foot.x, point.z - foot.z) * hollows.bearings;
  const below = <i32>floor(row);
  return (
    around(hollows, below, bearing) * (below + 1 - row) + around(hollows, below + 1, bearing) * (row - below)
  );
}

function around(hollows: Hollows, row: i32, bearing: f64): f64 {
  if (row < 0 || row >= hollows.rows) return 0;
  const bearings = hollows.bearings;
  const first = min(<i32>bearing, bearings - 1);
  const before = <f64>hollows.depths[row * bearings + first];
  const after = <f64>hollows.depths[row * bearings + (first + 1 < bearings ? first + 1 : 0)];
  return before + (after - before) * (bearing - first);
}
