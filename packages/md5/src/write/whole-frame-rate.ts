import {
  type Clip,
  checkLimit,
  clipDuration,
  copyPose,
  describeDistance,
  farthestApart,
  jointPositions,
  type Limits,
  resampleClip,
  type Skeleton,
  sampleFrame,
  type Warning,
} from '@ossein/core';
import { printable } from '@ossein/text';

/** A rate within this share of a whole number is that number, from a rounded frame time such as 0.008333. */
const ROUNDING = 1e-4;
/** The least that a frame takes in a file, bounds included. */
const FRAME_BYTES = 64;
/** Unless the caller sets a limit; else a few frames that are days apart would make a huge file. */
const MOST_ADDED_FRAMES = 20_000;

/** The clip at the nearest whole frame rate, and what resampling to that has cost. */
export function atWholeFrameRate(
  skeleton: Skeleton,
  clip: Clip,
  size: number,
  limits?: Partial<Limits>,
): { clip: Clip; warnings: Warning[] } {
  const frameRate = Math.max(1, Math.round(clip.frameRate));
  if (Math.abs(clip.frameRate / frameRate - 1) <= ROUNDING || clip.frameCount === 1)
    return { clip: { ...clip, frameRate }, warnings: [] };

  const bytes = clipDuration(clip) * frameRate * FRAME_BYTES;
  const clipBytes = limits?.clipBytes ?? (clip.frameCount * 2 + MOST_ADDED_FRAMES) * FRAME_BYTES;
  checkLimit('clipBytes', bytes, { clipBytes });
  checkLimit('fileBytes', bytes, limits);
  const resampled = resampleClip(clip, frameRate, limits);
  const pose = copyPose(clip.base);
  let distance = 0;
  for (let frame = 0; frame < clip.frameCount; frame++) {
    const before = jointPositions(skeleton, sampleFrame(clip, frame, pose));
    const after = jointPositions(
      skeleton,
      sampleFrame(resampled, (frame * frameRate) / clip.frameRate, pose),
    );
    distance = Math.max(distance, farthestApart(before, after));
  }
  const change = `from ${Number(clip.frameRate.toPrecision(6))} to ${frameRate} fps`;
  const message = `MD5 frame rates are whole: resampled "${printable(clip.name)}" ${change}, which moves joints by up to ${describeDistance(distance, size)}`;
  return { clip: resampled, warnings: [{ code: 'resampled', message }] };
}
