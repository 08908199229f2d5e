export type { CapturedVertices } from './capture';
export type { PosedCrowd } from './characters';
export { SKINNING_GLSL } from './glsl';
export { createGpuSkinner, type GpuSkinner, type GpuSkinnerOptions } from './skinner';
