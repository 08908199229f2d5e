import { bakeClip, type Clip, createPose, type Skeleton } from '@ossein/core';
import { quat } from 'gl-matrix';

/** Uniform numbers in [0, 1), the same for the same seed. */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

export function randomRotation(random: Random): number[] {
  const rotation = [random() - 0.5, random() - 0.5, random() - 0.5, random() - 0.5];
  return quat.normalize(rotation, rotation) as number[];
}

/** One root, branching at random, with rotated joints and bones up to about 1 long. */
export function randomSkeleton(random: Random, jointCount: number): Skeleton {
  const rest = createPose(jointCount);
  const parents = Int32Array.from({ length: jointCount }, (_, joint) => {
    rest.translations.set([random() - 0.5, random(), random() - 0.5], joint * 3);
    rest.rotations.set(randomRotation(random), joint * 4);
    return joint === 0 ? -1 : Math.max(0, joint - 1 - Math.floor(random() * 4));
  });
  return { names: Array.from(parents, (_, joint) => `joint${joint}`), parents, rest, tips: [] };
}

/** 30 fps; every joint spins smoothly at its own rate while the root travels. */
export function randomClip(random: Random, skeleton: Skeleton, frameCount: number): Clip {
  const spins = skeleton.names.map(() => quat.slerp([], [0, 0, 0, 1], randomRotation(random), 0.08));
  const velocity = [random() - 0.5, random() - 0.5, random() - 0.5];
  return bakeClip({ name: 'random', frameRate: 30, frameCount }, skeleton.rest, (_, pose) => {
    for (let axis = 0; axis < 3; axis++) pose.translations[axis] += velocity[axis] / 10;
    spins.forEach((spin, joint) => {
      const rotation = pose.rotations.subarray(joint * 4, joint * 4 + 4);
      quat.normalize(rotation, quat.multiply(rotation, rotation, spin));
    });
  });
}
