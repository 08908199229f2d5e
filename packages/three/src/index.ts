export { type CharacterOptions, OsseinCharacter } from './character';
export { type LoadedScene, loadScene } from './load-scene';
export { type LoadedModel, OsseinLoader } from './loader';
export { type RetargetedClips, retargetClips } from './retarget';
