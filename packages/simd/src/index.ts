export { type Backend, chooseBackend } from './backend';
/** @internal */
export { type CharacterKernel, createCharacterKernel } from './character-kernel';
/** @internal */
export { compileKernel } from './compile-kernel';
export { type CrowdKernel, createCrowdKernel, type WeightedClip } from './crowd-kernel';
export { createSkinKernel, type MorphKernel, type SkinKernel } from './skin-kernel';
export type { SkinSettings } from './skin-plan';
