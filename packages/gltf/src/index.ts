export type { ReadGltfOptions } from './file/open';
export { type ReadGltfResult, readGltf } from './read/read';
export { type AddGltfClipsOptions, addGltfClips } from './write/add-clips';
export { type WriteGltfOptions, writeGltf } from './write/write';
