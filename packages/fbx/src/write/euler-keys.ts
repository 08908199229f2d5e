import { EulerConverter, followRotation, type RotationOrder } from '@ossein/core';
import { quat, vec4 } from 'gl-matrix';
import { ROTATION_ORDERS } from '../format';

// FBX interpolates each Euler angle by itself. That follows the shortest arc between two frames only while the
// angles change little, which they do not near gimbal lock. So each joint gets the order that keeps it farthest
// from there, and wherever that is not enough, keys are added between the frames.

/** FBX's own order is kept while the sine of its middle angle stays under this, which is 70°. */
const CLEAR_OF_LOCK = 0.94;
/** In degrees. Steps under this cannot stray by more than `STRAY`. */
const SMALL_STEP = 1.5;
/** How far the curves may stray from the shortest arc, 0.03°, as a distance between quaternions. */
const STRAY = (0.03 * Math.PI) / 360;
/** How often a frame's span may be halved. */
const FINEST_SPLIT = 4;

/** Keys of the three angles. */
export interface EulerKeys {
  /** In frames; absent if there is just one key on each. */
  readonly frames?: readonly number[];
  /** Degrees about x, y and z. */
  readonly angles: readonly Float32Array[];
}

/** @param lists of quaternions: all that a joint is ever turned to */
export function chooseOrder(lists: readonly Float32Array[]): RotationOrder {
  let chosen = { order: ROTATION_ORDERS[0], nearness: Infinity };
  for (const order of ROTATION_ORDERS) {
    const [i, j, k] = axesOf(order);
    const parity = (i + 1) % 3 === j ? 1 : -1;
    let nearness = 0;
    for (const q of lists) {
      for (let o = 0; o < q.length; o += 4)
        nearness = Math.max(nearness, 2 * Math.abs(q[o + 3] * q[o + j] + parity * q[o + i] * q[o + k]));
    }
    if (nearness < CLEAR_OF_LOCK) return order;
    if (nearness < chosen.nearness - 1e-3) chosen = { order, nearness };
  }
  return chosen.order;
}

/** Angles that never wrap or flip, from a quaternion for each frame. */
export function toEulerKeys(rotations: Float32Array, order: RotationOrder): EulerKeys {
  const axes = axesOf(order);
  const converter = new EulerConverter([axes.map((axis, column) => ({ column, axis }))]);
  const frames: number[] = [];
  const columns: number[][] = [[], [], []];
  const latest = new Float64Array(3);
  const next = new Float64Array(3);
  const halfway = new Float64Array(3);
  const [reached, blended] = [new Float32Array(4), new Float32Array(4)];
  const keep = (frame: number): void => {
    frames.push(frame);
    for (let i = 0; i < 3; i++) columns[axes[i]].push(next[i]);
    latest.set(next);
  };

  /** Adds keys up to `frame`, at which the joint is turned to `to`, from where it was `span` frames before. */
  const advance = (from: Float32Array, to: Float32Array, frame: number, span: number): void => {
    next.set(latest);
    followRotation(next, 0, to, 0, order);
    const step = Math.max(
      Math.abs(next[0] - latest[0]),
      Math.abs(next[1] - latest[1]),
      Math.abs(next[2] - latest[2]),
    );
    if (step > SMALL_STEP && span > 2 ** -FINEST_SPLIT) {
      for (let i = 0; i < 3; i++) halfway[i] = (latest[i] + next[i]) / 2;
      converter.convert(reached, 0, halfway);
      quat.slerp(blended, from, to, 0.5);
      if (quat.dot(reached, blended) < 0) quat.scale(reached, reached, -1);
      if (vec4.distance(reached, blended) > STRAY) {
        const middle = blended.slice();
        advance(from, middle, frame - span / 2, span / 2);
        advance(middle, to, frame, span / 2);
        return;
      }
    }
    keep(frame);
  };

  followRotation(next, 0, rotations, 0, order);
  keep(0);
  for (let frame = 1, o = 4; o < rotations.length; frame++, o += 4)
    advance(rotations.subarray(o - 4, o), rotations.subarray(o, o + 4), frame, 1);
  return {
    ...(frames.length > rotations.length / 4 && { frames }),
    angles: columns.map((column) => new Float32Array(column)),
  };
}

function axesOf(order: RotationOrder): number[] {
  return [...order].map((letter) => 'XYZ'.indexOf(letter));
}
