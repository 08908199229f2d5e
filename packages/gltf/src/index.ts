export { type AddGltfClipsOptions, addGltfClips } from './edit/add-clips';
export type { GltfClipEdit } from './edit/animations';
export { type EditGltfOptions, editGltf } from './edit/edit';
export type { ReadGltfOptions } from './file/open';
export { type ReadGltfResult, readGltf } from './read/read';
export { type WriteVrmaOptions, writeVrma } from './write/vrma';
export { type WriteGltfOptions, writeGltf } from './write/write';
