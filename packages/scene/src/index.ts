export { characterSpace, placementMatrix } from './placement';
export type { Scene, SceneCharacter } from './scene';
export { type ReadSceneOptions, readScene, writeScene } from './scene-file';
