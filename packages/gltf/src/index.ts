export type { ReadGltfOptions } from './open';
export { readGltf } from './read';
