export { type CharacterOptions, OsseinCharacter } from './character/character';
export { type LoadedScene, loadScene } from './load/load-scene';
export { type LoadedModel, OsseinLoader } from './load/loader';
export { type RetargetedClips, retargetClips } from './retarget/retarget';
