import { localToModel, type Skeleton } from '@ossein/core';
import { type Curve, difference, followCurve, interpolate } from '../curve';
import type { Channel } from './curves';

/** Per joint, how much of the skeleton's size one unit of its translation is. */
export function translationUnits(skeleton: Skeleton): Float32Array {
  const m = localToModel(skeleton, skeleton.rest);
  const size = m.reduce((most, value, i) => (i % 4 === 3 ? Math.max(most, Math.abs(value)) : most), 0) || 1;
  return Float32Array.from(
    skeleton.parents,
    (parent) => (parent < 0 ? 1 : Math.hypot(m[parent * 12], m[parent * 12 + 4], m[parent * 12 + 8])) / size,
  );
}

/** A channel's miss in radians, or as a part of the skeleton's size or of a scale or weight of 1. */
export function shareOf(miss: number, { target, property }: Channel, units: Float32Array): number {
  return property.path === 'translation' ? miss * units[target] : miss;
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
