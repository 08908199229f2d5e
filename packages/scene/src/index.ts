export { characterSpace, placementMatrix } from './placement';
export type { BorrowedMotion, ChosenTextures, Scene, SceneCharacter } from './scene';
export { type ReadSceneOptions, readScene, writeScene } from './scene-file';
export { withChosenTextures } from './textures';
