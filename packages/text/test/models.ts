import { bakeClip, createModel, GLTF_SPACE, sampleFrame } from '@ossein/core';
import { jointPositions, maxDifference, randomClip, randomSkeleton, seededRandom } from '@ossein/testing';

/** A model as glTF can have it: by the seed, with a scaled root, animated scale, moving joints or several roots. */
export function awkwardModel(seed, jointCount = 12) {
  const random = seededRandom(seed);
  const skeleton = randomSkeleton(random, jointCount);
  skeleton.parents[2] = 1;
  if (seed % 4 === 1) skeleton.parents[5] = -1;
  const scale = [1, 0.01, 100][seed % 3];
  skeleton.rest.scales.fill(scale, 0, 3);
  if (seed % 5 === 2) skeleton.rest.scales.set([1.5, -1, 0.7], 3);
  const spin = randomClip(random, skeleton, 8);
  const clip = bakeClip(spin, skeleton.rest, (frame, pose) => {
    sampleFrame(spin, frame, pose);
    if (seed % 2) pose.translations[3 * 3 + 1] += frame * 0.1;
    if (seed % 7 === 3) pose.scales[2 * 3] = 1 + frame * 0.1;
  });
  return { ...createModel({ skeleton, clips: [clip], space: GLTF_SPACE }), scalesInMotion: seed % 7 === 3 };
}

/** The worst error of `copy`'s joints, found by name, over all frames, as a share of the largest coordinate. */
export function jointError(model, copy) {
  const [clip] = model.clips;
  const places = model.skeleton.names.map((name) => copy.skeleton.names.indexOf(name));
  let worst = 0;
  for (let frame = 0; frame < clip.frameCount; frame += Math.ceil(clip.frameCount / 8)) {
    const expected = jointPositions(model.skeleton, clip, frame);
    const all = jointPositions(copy.skeleton, copy.clips[0], frame);
    const actual = places.flatMap((joint) => [...all.subarray(joint * 3, joint * 3 + 3)]);
    worst = Math.max(worst, maxDifference(actual, expected) / Math.max(...expected.map(Math.abs)));
  }
  return worst;
}
