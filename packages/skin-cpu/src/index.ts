export type { Backend } from '@ossein/simd';
export { createSkinner, type Skinner, type SkinnerOptions } from './skinner';
