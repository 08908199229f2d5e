import type { Bounds } from '@ossein/core';
import { vec3 } from 'gl-matrix';
import { boxCentre, boxCorner, unite } from '../boxes';

/** Where the camera looks, xyz, and from how far. */
export type Shot = [x: number, y: number, z: number, distance: number];

export interface Lens {
  /** The camera's right, up and backward directions. */
  readonly axes: readonly vec3[];
  /** How far to the side and up the view reaches, per metre of depth. */
  readonly slopes: readonly [x: number, y: number];
}

/** The camera stands still unless that leaves the characters this many times as far as moving along would. */
const WORTH_TRACKING = 1.3;
/** Seconds either side over which the camera's path is smoothed. */
const SMOOTHING = 0.7;

const corner = vec3.create();

function distanceToSee(boxes: readonly Bounds[], target: vec3, { axes, slopes }: Lens): number {
  let distance = 0.1;
  for (const box of boxes) {
    for (let index = 0; index < 8; index++) {
      vec3.sub(corner, boxCorner(box, index, corner), target);
      const across = Math.abs(vec3.dot(corner, axes[0])) / slopes[0];
      const up = Math.abs(vec3.dot(corner, axes[1])) / slopes[1];
      distance = Math.max(distance, vec3.dot(corner, axes[2]) + Math.max(across, up));
    }
  }
  return distance;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/**
 * Shots that keep everything in view: a single one, or one for each moment where the characters travel.
 * @param moments the characters' boxes on the stage, every `interval` seconds
 */
export function planShots(moments: readonly Bounds[][], interval: number, lens: Lens): Shot[] {
  const radius = Math.min(moments.length, Math.round(SMOOTHING / interval));
  const near = <Value>(values: Value[], i: number, reach: number): Value[] =>
    values.slice(Math.max(0, i - reach), i + reach + 1);

  const centres = moments.map((boxes) => boxCentre(unite(boxes)));
  const targets = centres.map((_, i): vec3 => {
    // An even window, so that the camera neither leads nor lags at the ends.
    const even = near(centres, i, Math.min(radius, i, centres.length - 1 - i));
    const heights = near(centres, i, radius * 3).map((centre) => centre[1]);
    return [mean(even.map((centre) => centre[0])), mean(heights), mean(even.map((centre) => centre[2]))];
  });
  const needed = moments.map((boxes, i) => distanceToSee(boxes, targets[i], lens));
  const safe = needed.map((_, i) => Math.max(...near(needed, i, radius * 2)));
  const distances = safe.map((_, i) => mean(near(safe, i, radius * 2)));

  const all = moments.flat();
  const middle = boxCentre(unite(all));
  const fixed = distanceToSee(all, middle, lens);
  const behind = Math.max(
    ...centres.map((centre) => vec3.dot(vec3.sub(corner, middle, centre), lens.axes[2])),
  );
  if (fixed + behind <= WORTH_TRACKING * mean(distances)) return [[middle[0], middle[1], middle[2], fixed]];
  return targets.map((target, i) => [target[0], target[1], target[2], distances[i]]);
}
