import { distance, percentile, type Vector3 } from '@ossein/core';
import { runsOf } from './easing';

// In leg lengths and seconds.
const STILL_SPEED = 0.3;
const MOVING_SPEED = 0.5;
const HIGHEST = 0.12;
const LONGEST_SLIDE = 0.12;
const SHORTEST_CONTACT = 0.08;
const SPEED_WINDOW = 1 / 30;
const REST_AFTER_SLIDE = 0.2;

/**
 * Per frame, whether a point of a foot is planted: low, and still for a while. A foot that slides, as in a
 * walk on the spot, is not.
 * @param path in leg lengths, with +Y up
 */
export function findContacts(path: readonly Vector3[], frameRate: number): boolean[] {
  const floor = percentile(
    path.map((point) => point[1]),
    0.1,
  );
  const reach = Math.max(1, Math.round(SPEED_WINDOW * frameRate));
  const speeds = path.map((_, frame) => {
    const [from, to] = [Math.max(0, frame - reach), Math.min(path.length - 1, frame + reach)];
    return (distance(path[from], path[to]) * frameRate) / (to - from || 1);
  });
  const planted = path.map(() => false);
  // The frames of touching down and lifting off are still on one side only.
  const stepSpeed = (frame: number): number =>
    frame > 0 && frame < path.length ? distance(path[frame - 1], path[frame]) * frameRate : Infinity;
  const slow = speeds.map(
    (speed, f) =>
      path[f][1] < floor + HIGHEST &&
      (speed < MOVING_SPEED || Math.min(stepSpeed(f), stepSpeed(f + 1)) < STILL_SPEED),
  );
  for (const [first, last] of runsOf(slow)) {
    for (let start = first; start <= last; ) {
      let end = start;
      while (end < last && distance(path[start], path[end + 1]) < LONGEST_SLIDE) end++;
      const still = speeds.slice(start, end + 1).filter((speed) => speed < STILL_SPEED).length;
      if (still > 1 && still / frameRate >= SHORTEST_CONTACT) planted.fill(true, start, end + 1);
      start = end + 2 + Math.round(REST_AFTER_SLIDE * frameRate);
    }
  }
  return planted;
}
