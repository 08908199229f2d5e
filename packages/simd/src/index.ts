export { type Backend, chooseBackend } from './backend';
export { type CrowdKernel, createCrowdKernel, type WeightedClip } from './crowd-kernel';
export { createSkinKernel, type SkinKernel } from './skin-kernel';
export type { SkinSettings } from './skin-plan';
