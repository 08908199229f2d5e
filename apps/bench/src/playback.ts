import {
  Animator,
  clipDuration,
  computePalette,
  createTransforms,
  type Model,
  type Transforms,
} from '@ossein/core';
import { type Crowd, createAnimator, createCrowd } from '@ossein/crowd';

export const FRAME_SECONDS = 1 / 60;

/** Spreads characters over the first clip, with neighbours far apart. */
export function startTime({ clips }: Model, character: number): number {
  return ((character * 0.618034) % 1) * clipDuration(clips[0]);
}

export function fullCrowd(model: Model, capacity: number): Crowd {
  const crowd = createCrowd(model, { capacity, backend: 'simd' });
  while (crowd.count < capacity) crowd.add(model.clips[0], { time: startTime(model, crowd.count) });
  return crowd;
}

/** A function that moves one character on by a frame with SIMD, and returns its palette. */
export function simdCharacter(model: Model): () => Transforms {
  const animator = createAnimator(model, { backend: 'simd' });
  animator.play(model.clips[0]);
  return () => {
    animator.update(FRAME_SECONDS);
    animator.evaluate();
    return animator.palette;
  };
}

/** The same with core alone, in TypeScript. */
export function singleCharacter(model: Model): () => Transforms {
  const animator = new Animator(model.skeleton);
  const palette = createTransforms(model.skeleton.parents.length);
  animator.play(model.clips[0]);
  return () => {
    animator.update(FRAME_SECONDS);
    animator.evaluate();
    return computePalette(animator.transforms, model.inverseBinds, palette);
  };
}
