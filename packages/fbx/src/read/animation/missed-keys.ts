import type { RotationOrder } from '@ossein/core';
import { quat } from 'gl-matrix';
import { type CurveSampler, type Frames, ON_FRAME } from './sample-curve';
import { type Series, toQuaternions, valueAt } from './series';

/** How many of a rotation's keys between frames are looked at. */
const MOST_PROBES = 16;

/**
 * How far, in degrees, the blend of two frames strays from a rotation's keys that lie between them.
 * @param angles the rotation at each frame
 * @param samplers of those of its angles that change, by axis
 */
export function measureMissedKeys(
  angles: Series,
  order: RotationOrder,
  samplers: ReadonlyMap<number, CurveSampler>,
  { start, ticksPerFrame, count }: Frames,
): number {
  const positions: number[] = [];
  for (const sampler of samplers.values()) {
    if (sampler.hasKeyOnEveryFrame) continue;
    for (const time of sampler.curve.times) {
      const position = (time - start) / ticksPerFrame;
      if (position > 0 && position < count - 1 && Math.abs(position - Math.round(position)) > ON_FRAME)
        positions.push(position);
    }
  }

  let worst = 0;
  const probe = new Float64Array(9);
  for (let i = 0; i < positions.length; i += Math.ceil(positions.length / MOST_PROBES)) {
    const frame = Math.floor(positions[i]);
    // The frame before, the frame after, and the key's own moment.
    probe.set(angles.subarray(frame * 3, frame * 3 + 6));
    probe.copyWithin(6, 0, 3);
    for (const [axis, sampler] of samplers)
      probe[6 + axis] = sampler.valueAt(start + positions[i] * ticksPerFrame);
    const rotations = toQuaternions(probe, order);
    const blend = quat.slerp([], valueAt(rotations, 4, 0), valueAt(rotations, 4, 1), positions[i] - frame);
    const cosine = Math.min(1, Math.abs(quat.dot(blend, valueAt(rotations, 4, 2))));
    worst = Math.max(worst, (Math.acos(cosine) * 360) / Math.PI);
  }
  return worst;
}
