import { localToModel, type Skeleton } from '@ossein/core';
import { type Curve, difference, followCurve, interpolate } from '../curve';
import type { Channel } from './curves';

/** Even a joint with nothing below it turns some skin, taken to reach this part of the skeleton's size. */
const SHORTEST_LEVER = 0.25;

/** Per joint, how far things move when one of its properties is off by 1, as a part of the skeleton's size. */
export interface Levers {
  readonly translation: Float32Array;
  /** Per radian, at the end of the longest chain below it. */
  readonly rotation: Float32Array;
}

export function measureLevers(skeleton: Skeleton): Levers {
  const { parents, rest } = skeleton;
  const m = localToModel(skeleton, rest);
  const size = m.reduce((most, value, i) => (i % 4 === 3 ? Math.max(most, Math.abs(value)) : most), 0) || 1;
  const reach = new Float32Array(parents.length);
  for (let joint = parents.length - 1; joint >= 0; joint--) {
    const [at, parent] = [joint * 12, parents[joint] * 12];
    if (parent < 0) continue;
    const bone = Math.hypot(
      m[at + 3] - m[parent + 3],
      m[at + 7] - m[parent + 7],
      m[at + 11] - m[parent + 11],
    );
    reach[parents[joint]] = Math.max(reach[parents[joint]], reach[joint] + bone);
  }
  const scaleOf = (joint: number): number =>
    joint < 0 ? 1 : Math.hypot(m[joint * 12], m[joint * 12 + 4], m[joint * 12 + 8]);
  return {
    translation: Float32Array.from(parents, (parent) => scaleOf(parent) / size),
    rotation: reach.map((length) => Math.max(SHORTEST_LEVER, length / size)),
  };
}

/** What a channel's miss is multiplied by to give a distance, as a part of the skeleton's size. */
export function leverOf({ target, property: { path } }: Channel, levers: Levers): number {
  return path === 'translation' || path === 'rotation' ? levers[path][target] : 1;
}

/** How far interpolated frames stray from a curve, midway between them and at its keys. */
export function measureMiss(curve: Curve, frameRate: number, frameCount: number): number {
  const { size, times } = curve;
  const [followEnds, followInside] = [followCurve(curve), followCurve(curve)];
  // The frame before, the frame after, their blend, and the curve's value.
  const slots = new Float64Array(16);
  let worst = 0;
  let key = 0;
  const compare = (frame: number, time: number): void => {
    interpolate(slots, size, 0, 4, time * frameRate - frame, slots, 8);
    followInside(time, slots, 12);
    worst = Math.max(worst, difference(size, slots, 8, slots, 12));
  };
  followEnds(0, slots, 4);
  for (let frame = 0, last = frameCount - 1; frame < last; frame++) {
    const [middle, end] = [(frame + 0.5) / frameRate, (frame + 1) / frameRate];
    slots.copyWithin(0, 4, 8);
    followEnds(end, slots, 4);
    for (; times[key] < middle; key++) compare(frame, Math.max(0, times[key]));
    compare(frame, middle);
    for (; times[key] < end; key++) compare(frame, times[key]);
  }
  return worst;
}
