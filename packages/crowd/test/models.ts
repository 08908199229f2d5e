import { bakeClip, createModel, GLTF_SPACE } from '@ossein/core';
import { randomClip, randomRotation, randomSkeleton } from '@ossein/testing';

/** A smooth clip, a still one, and one in which some joints leap, slide and stretch. */
export function randomModel(random, jointCount) {
  const skeleton = randomSkeleton(random, jointCount);
  const wild = bakeClip({ name: 'wild', frameRate: 7.5, frameCount: 6 }, skeleton.rest, (_, pose) => {
    for (let joint = 0; joint < jointCount; joint += 5) {
      pose.rotations.set(randomRotation(random), joint * 4);
      pose.translations[joint * 3 + 1] = random();
      pose.scales[joint * 3 + (joint % 3)] = 0.8 + random() * 0.4;
    }
  });
  const clips = [randomClip(random, skeleton, 20), randomClip(random, skeleton, 1), wild];
  return createModel({ skeleton, clips, space: GLTF_SPACE });
}
