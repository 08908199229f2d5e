import { type Clip, clipDuration, type Pose } from '@ossein/core';
import { AnimationClip, type KeyframeTrack, QuaternionKeyframeTrack, VectorKeyframeTrack } from 'three';

const CHANNELS = [
  ['translations', 'position', 3, VectorKeyframeTrack],
  ['rotations', 'quaternion', 4, QuaternionKeyframeTrack],
  ['scales', 'scale', 3, VectorKeyframeTrack],
] as const;

/**
 * A clip for `AnimationMixer`. A channel that stays at `rest` needs no track.
 * @param nodeNames per joint, a name or UUID that `PropertyBinding` can parse
 */
export function toAnimationClip(clip: Clip, rest: Pose, nodeNames: readonly string[]): AnimationClip {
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
      if (held.some((value, c) => value !== rest[channel][joint * size + c]))
        tracks.push(new Track(name, [0], held));
    });
  }
  return new AnimationClip(clip.name, clipDuration(clip), tracks);
}
