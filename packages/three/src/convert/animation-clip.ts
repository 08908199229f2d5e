import { type Clip, clipDuration, type Pose } from '@ossein/core';
import {
  AnimationClip,
  type KeyframeTrack,
  NumberKeyframeTrack,
  QuaternionKeyframeTrack,
  VectorKeyframeTrack,
} from 'three';

const CHANNELS = [
  ['translations', 'position', 3, VectorKeyframeTrack],
  ['rotations', 'quaternion', 4, QuaternionKeyframeTrack],
  ['scales', 'scale', 3, VectorKeyframeTrack],
] as const;

/** Values within this share of their size differ only by rounding. */
const ROUNDING = 1e-6;

/** A property that a track can name, and the morphs whose weights it takes, in order. */
export interface MorphBinding {
  readonly path: string;
  readonly morphs: readonly number[];
}

/**
 * A clip for `AnimationMixer`. A channel that stays at `rest` needs no track.
 * @param nodeNames per joint, a name or UUID that `PropertyBinding` can parse
 */
export function toAnimationClip(
  clip: Clip,
  rest: Pose,
  nodeNames: readonly string[],
  morphs: readonly MorphBinding[] = [],
): AnimationClip {
  const times = Float32Array.from({ length: clip.frameCount }, (_, frame) => frame / clip.frameRate);
  const tracks: KeyframeTrack[] = [];
  for (const [channel, property, size, Track] of CHANNELS) {
    const { joints, values } = clip[channel];
    nodeNames.forEach((node, joint) => {
      const name = `${node}.${property}`;
      const track = joints.indexOf(joint);
      if (track >= 0) {
        const keys = new Float32Array(times.length * size).map(
          (_, i) => values[(Math.floor(i / size) * joints.length + track) * size + (i % size)],
        );
        // Tracks own their times: three.js shifts and scales them in place.
        tracks.push(new Track(name, times.slice(), keys));
        return;
      }
      const held = clip.base[channel].slice(joint * size, (joint + 1) * size);
      if (!isSame(held, rest[channel].subarray(joint * size, (joint + 1) * size)))
        tracks.push(new Track(name, [0], held));
    });
  }
  for (const binding of morphs) tracks.push(...weightTrack(clip, rest, binding, times));
  return new AnimationClip(clip.name, clipDuration(clip), tracks);
}

function weightTrack(
  { base, weights }: Clip,
  rest: Pose,
  { path, morphs }: MorphBinding,
  times: Float32Array,
) {
  const held = base.weights;
  if (!held) return [];
  const columns = morphs.map((morph) => weights?.morphs.indexOf(morph) ?? -1);
  const moves = columns.some((column) => column >= 0);
  if (!moves && morphs.every((morph) => held[morph] === rest.weights?.[morph])) return [];
  const keyTimes = moves ? times.slice() : Float32Array.of(0);
  const keys = new Float32Array(keyTimes.length * morphs.length).map((_, i) => {
    const [frame, slot] = [Math.floor(i / morphs.length), i % morphs.length];
    return weights && columns[slot] >= 0
      ? weights.values[frame * weights.morphs.length + columns[slot]]
      : held[morphs[slot]];
  });
  return [new NumberKeyframeTrack(path, keyTimes, keys)];
}

function isSame(a: Float32Array, b: Float32Array): boolean {
  const tolerance = Math.hypot(...b) * ROUNDING;
  return a.every((value, i) => Math.abs(value - b[i]) <= tolerance);
}
