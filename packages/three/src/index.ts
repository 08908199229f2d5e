export { type CharacterOptions, OsseinCharacter } from './character/character';
export { OsseinCrowd, type OsseinCrowdOptions, type SpawnOptions } from './crowd/crowd';
export { type LoadedScene, loadScene } from './load/load-scene';
export { type LoadedModel, OsseinLoader } from './load/loader';
export type { ModelUrls } from './load/sources';
export { type RetargetedClips, retargetClips } from './retarget/retarget';
export type { VrmAvatar } from './retarget/vrm';
