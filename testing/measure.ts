import { type Clip, copyPose, localToModel, type Skeleton, sampleFrame } from '@ossein/core';

/** Largest absolute difference between two lists of equal length; NaN if either holds one. */
export function maxDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a.length !== b.length) throw new Error(`lengths differ: ${a.length} and ${b.length}`);
  let worst = 0;
  for (let i = 0; i < a.length; i++) worst = Math.max(worst, Math.abs(a[i] - b[i]));
  return worst;
}

/** Model-space xyz of every joint at a frame, or at rest without a clip. */
export function jointPositions(skeleton: Skeleton, clip?: Clip, frame = 0): Float32Array {
  const pose = clip ? sampleFrame(clip, frame, copyPose(skeleton.rest)) : skeleton.rest;
  return localToModel(skeleton, pose).filter((_, i) => i % 4 === 3);
}
