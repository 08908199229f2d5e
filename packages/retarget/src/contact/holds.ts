import type { Vector3 } from '@ossein/core';
import { fade } from './fade';

// In heights and seconds.
const [STILL, MOVING] = [0.09, 0.12];
/** A point that turns back at this speed has not stopped, though it ends where it was. */
const BOUNCING = 0.2;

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
  for (let frame = 1; frame < path.length; frame++) {
    if (!(isLow(frame - 1) && isLow(frame))) continue;
    hold(frame - 1, frame);
    if (frame + 1 < path.length && Math.max(speed(frame - 1, frame), speed(frame, frame + 1)) < BOUNCING)
      hold(frame - 1, frame + 1);
  }
  return holds;
}
