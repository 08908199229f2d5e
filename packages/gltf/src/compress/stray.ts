import { type Clip, copyPose, type Skeleton } from '@ossein/core';
import { normalize } from '../curve';
import { StrayGauge } from '../keys/stray-gauge';
import type { FittedTrack } from './fit-clip';
import { sampleKeys } from './fit-track';

/**
 * The farthest that tracks leave any joint or bone tip from where the clip has it, in any frame. Players differ in
 * whether they renormalise rotations, so both ways are tried.
 */
export function measureStray(skeleton: Skeleton, clip: Clip, tracks: readonly FittedTrack[]): number {
  const gauge = new StrayGauge(skeleton, clip);
  const samples = tracks.map((track) => sampleKeys(track, clip.frameCount));
  const played = copyPose(skeleton.rest);
  let worst = 0;
  for (let frame = 0; frame < clip.frameCount; frame++) {
    gauge.seek(frame);
    tracks.forEach(({ joint, property: { channel, size } }, i) => {
      for (let c = 0; c < size; c++) played[channel][joint * size + c] = samples[i][frame * size + c];
    });
    worst = Math.max(worst, gauge.measure(played));
    for (let at = 0; at < played.rotations.length; at += 4) normalize(played.rotations, at);
    worst = Math.max(worst, gauge.measure(played));
  }
  return worst;
}
