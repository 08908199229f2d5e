import {
  type Clip,
  copyPose,
  localToModel,
  type Skeleton,
  sampleFrame,
  type Transforms,
  ZERO,
} from '@ossein/core';
import { normalize } from '../curve';
import type { FittedTrack } from './fit-clip';
import { sampleKeys } from './fit-track';

/**
 * The farthest that tracks leave any joint or bone tip from where the clip has it, in any frame. Players differ in
 * whether they renormalise rotations, so both ways are tried.
 */
export function measureStray(skeleton: Skeleton, clip: Clip, tracks: readonly FittedTrack[]): number {
  const points = [...skeleton.names.map((_, joint) => ({ joint, offset: ZERO })), ...skeleton.tips];
  const samples = tracks.map((track) => sampleKeys(track, clip.frameCount));
  const [wanted, played] = [copyPose(clip.base), copyPose(skeleton.rest)];
  const [exact, fitted]: Transforms[] = [wanted, played].map((pose) => localToModel(skeleton, pose));
  let worst = 0;
  const compare = (): void => {
    localToModel(skeleton, played, fitted);
    for (const { joint, offset } of points) {
      let squared = 0;
      for (let row = joint * 12; row < joint * 12 + 12; row += 4) {
        let gap = exact[row + 3] - fitted[row + 3];
        for (let c = 0; c < 3; c++) gap += (exact[row + c] - fitted[row + c]) * offset[c];
        squared += gap * gap;
      }
      worst = Math.max(worst, squared);
    }
  };
  for (let frame = 0; frame < clip.frameCount; frame++) {
    localToModel(skeleton, sampleFrame(clip, frame, wanted), exact);
    tracks.forEach(({ joint, property: { channel, size } }, i) => {
      for (let c = 0; c < size; c++) played[channel][joint * size + c] = samples[i][frame * size + c];
    });
    compare();
    for (let at = 0; at < played.rotations.length; at += 4) normalize(played.rotations, at);
    compare();
  }
  return Math.sqrt(worst);
}
