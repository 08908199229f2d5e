import { Doubles, erase, from, Integers, List } from './arrays';
import { Vector } from './geometry';
import { addRow, Row, System } from './least-squares';
import { Posture, SHIFTS } from './posture';
import { carry, moveWith } from './shape';

/** How fast some parts of a correction move a point, or one point against another. */
@unmanaged
export class Levers {
  system: System;
  /** Per unknown of a key. Any shifts come first. */
  parts: Integers;
  /** Per segment, its first of those; then their count. */
  firsts: Integers;
}

/** Per segment, the sum of the arms from its pivot to what has been gathered; valid for those in the bits of `moving`. */
const arms = changetype<List<Vector>>(memory.data(32 * offsetof<Vector>(), 8));
let moving = 0;
/** How many times over a shift moves what has been gathered. */
let shifted: f64 = 0;
const way = changetype<Vector>(memory.data(offsetof<Vector>(), 8));
const force = changetype<Vector>(memory.data(offsetof<Vector>(), 8));
const torque = changetype<Vector>(memory.data(offsetof<Vector>(), 8));
const moved = changetype<Vector>(memory.data(offsetof<Vector>(), 8));
const arm = changetype<Vector>(memory.data(offsetof<Vector>(), 8));

/**
 * Adds the term that a point should move back by `error` along xyz, and leaves it in `row`. It moves against the
 * stage, unless against one of these:
 * @param earlier itself in this posture
 * @param other this point, if not -1
 * @param carrier this segment, if not -1
 */
export function addWish(
  levers: Levers,
  row: Row,
  now: Posture,
  point: i32,
  earlier: Posture | null,
  other: i32,
  carrier: i32,
  x: f64,
  y: f64,
  z: f64,
  error: f64,
  weight: f64,
): void {
  const width = levers.system.width;
  row.first = <i32>(earlier ? earlier.frame : now.frame) * width;
  row.count = (<i32>ceil(now.frame) + 1) * width - row.first;
  row.key = <i32>(now.frame + 0.5);
  row.error = error;
  row.weight = weight;
  erase(row.slopes, row.count);
  way.set(x, y, z);
  if (earlier) {
    gatherPoint(earlier, point, -1);
    shareSlopes(levers, earlier, row);
  }
  gatherPoint(now, point, 1);
  if (carrier >= 0) {
    gather(now, carrier, carry(now.shape, point), -1);
    shifted--;
  }
  if (other >= 0) gatherPoint(now, other, -1);
  shareSlopes(levers, now, row);
  addRow(levers.system, row, error, weight);
}

/** Term by term as `carry` adds it up. */
function gatherPoint(posture: Posture, point: i32, sign: f64): void {
  const shape = posture.shape;
  const surface = shape.surface;
  const patch = surface.patches[point];
  const own = surface.segments[patch];
  gather(posture, own, moveWith(shape, own, point, 1, moved), sign);
  for (let s = surface.seamStarts[patch]; s < surface.seamStarts[patch + 1]; s++) {
    const seam = surface.seams[s];
    const weight = surface.weightIn(seam, point);
    if (weight === 0) continue;
    gather(
      posture,
      seam.segment,
      moveWith(shape, seam.segment, point + seam.offset, weight, moved),
      sign * weight,
    );
    gather(posture, own, moveWith(shape, own, point + seam.offset, weight, moved), -sign * weight);
  }
  shifted += sign;
}

/** Past a steady segment, turns move a point as they do that one's pivot. */
function gather(posture: Posture, carrier: i32, place: Vector, weight: f64): void {
  const linkage = posture.linkage;
  const pivots = posture.shape.pivots;
  let end = place;
  for (let segment = carrier; segment >= 0; segment = linkage.parents[segment]) {
    if (!(moving & (1 << segment))) arms[segment].set(0, 0, 0);
    moving |= 1 << segment;
    arms[segment].addScaled(arm.setDifference(end, pivots[segment]), weight);
    if (linkage.isSteady[segment]) end = pivots[segment];
  }
}

/** Shares what has been gathered between the keys on either side, and starts over. */
function shareSlopes(levers: Levers, posture: Posture, row: Row): void {
  const width = levers.system.width;
  const key = <i32>posture.frame;
  const share = posture.frame - key;
  const slopes = from(row.slopes, key * width - row.first);
  addSlopes(levers, posture, 1 - share, slopes);
  if (share > 0) addSlopes(levers, posture, share, from(slopes, width));
  moving = 0;
  shifted = 0;
}

/** The speed along `way` that each part gives. */
function addSlopes(levers: Levers, posture: Posture, share: f64, slopes: Doubles): void {
  const firsts = levers.firsts;
  for (let i = 0; i < firsts[0]; i++) slopes[i] += shifted * share * changetype<Doubles>(way)[i];
  force.set(way.x * share, way.y * share, way.z * share);
  for (let left = moving; left !== 0; left &= left - 1) {
    const segment = ctz(left);
    torque.setCross(arms[segment], force);
    for (let i = firsts[segment]; i < firsts[segment + 1]; i++)
      slopes[i] += posture.axes[levers.parts[i] - SHIFTS].dot(torque);
  }
}
