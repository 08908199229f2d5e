import { type Clip, createClip, createPose, type Pose, type Skeleton } from '@ossein/core';
import type { Series } from '../animation/series';
import type { Timeline } from '../animation/timeline';
import type { Joint } from './joints';

/** A morph, with its weight on each timeline. */
export interface Morph {
  readonly name: string;
  readonly weights: readonly Series[];
}

const CHANNELS = [
  ['translations', 3],
  ['rotations', 4],
  ['scales', 3],
] as const;

export function assembleSkeleton(joints: readonly Joint[], morphs: readonly Morph[]): Skeleton {
  return {
    names: joints.map(({ name }) => name),
    parents: Int32Array.from(joints, ({ parent }) => parent),
    rest: firstPose(joints, morphs, 0),
    tips: joints.flatMap(({ tips }, joint) => tips.map((offset) => ({ joint, offset }))),
    ...(morphs.length > 0 && { morphs: morphs.map(({ name }) => name) }),
  };
}

/** @param take the timeline's place among the joints' motions and the morphs' weights */
export function assembleClip(
  joints: readonly Joint[],
  morphs: readonly Morph[],
  timeline: Timeline,
  take: number,
): Clip {
  const [translations, rotations, scales] = CHANNELS.map(([channel, size]) => {
    const all = joints.map(({ motions }) => motions[take][channel]);
    const { changing, values } = interleave(all, size, timeline);
    return { joints: changing, values };
  });
  const all = morphs.map(({ weights }) => weights[take]);
  const { changing, values } = interleave(all, 1, timeline);
  const weights = changing.length > 0 ? { morphs: changing, values } : undefined;
  return createClip(
    timeline.timing,
    firstPose(joints, morphs, take),
    { translations, rotations, scales },
    weights,
  );
}

function firstPose(joints: readonly Joint[], morphs: readonly Morph[], take: number): Pose {
  const pose = createPose(joints.length, morphs.length);
  for (const [channel, size] of CHANNELS) {
    joints.forEach(({ motions }, joint) => {
      for (let c = 0; c < size; c++) pose[channel][joint * size + c] = motions[take][channel][c];
    });
  }
  pose.weights?.set(morphs.map(({ weights }) => weights[take][0]));
  return pose;
}

/** The series that have a value for each frame, frame by frame. */
function interleave(
  all: readonly Series[],
  size: number,
  { timing }: Timeline,
): { changing: Uint32Array; values: Float32Array } {
  const changing = Uint32Array.from(all.keys()).filter((index) => all[index].length > size);
  const stride = changing.length * size;
  const values = new Float32Array(stride * timing.frameCount);
  changing.forEach((index, track) => {
    const series = all[index];
    for (let i = 0, o = track * size; i < series.length; i += size, o += stride)
      for (let c = 0; c < size; c++) values[o + c] = series[i + c];
  });
  return { changing, values };
}
