export type { Backend } from '@ossein/simd';
export { type Crowd, type CrowdOptions, createCrowd } from './crowd';
export { type AnimatorOptions, createAnimator, type ModelAnimator } from './model-animator';
