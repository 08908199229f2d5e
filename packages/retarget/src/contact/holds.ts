import type { Vector3 } from '@ossein/core';
import { fade } from './fade';

// In heights and seconds.
const [STILL, MOVING] = [0.09, 0.12];
/** A point that turns back at this speed has not stopped, though it ends where it was. */
const BOUNCING = 0.2;
const INSTANT = 1 / 30;

/**
 * Per frame, from 0 to 1, how surely a point has stayed in its place since the frame before. One that glides,
 * as in a walk on the spot, has not.
 * @param isLow whether it is low enough in a frame to be resting on something
 */
export function findHolds(
  path: readonly Vector3[],
  frameRate: number,
  isLow: (frame: number) => boolean,
): Float32Array {
  const holds = new Float32Array(path.length);
  const speed = (from: number, to: number): number =>
    (Math.hypot(path[to][0] - path[from][0], path[to][2] - path[from][2]) * frameRate) / (to - from);
  const hold = (from: number, to: number): void => {
    const sureness = fade(speed(from, to), STILL, MOVING);
    for (let frame = from + 1; frame <= to; frame++) holds[frame] = Math.max(holds[frame], sureness);
  };
  const step = Math.max(1, Math.round(INSTANT * frameRate));
  for (let frame = 0; frame < path.length; frame++) {
    if (!isLow(frame)) continue;
    const [before, after] = [frame - step, frame + step];
    if (before >= 0) hold(before, frame);
    if (after < path.length) hold(frame, after);
    if (before >= 0 && after < path.length && Math.max(speed(before, frame), speed(frame, after)) < BOUNCING)
      hold(before, after);
  }
  return holds;
}
