export { findMd5Textures, type Md5Textures } from './find-textures';
export { readMd5Anim } from './read-anim';
export { readMd5Mesh } from './read-mesh';
export type { ReadMd5Options } from './syntax';
export { type WriteMd5AnimOptions, writeMd5Anim } from './write-anim';
export { writeMd5Mesh } from './write-mesh';
