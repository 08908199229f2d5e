export { readMd5Anim } from './read/anim';
export { findMd5Textures, type Md5Textures } from './read/find-textures';
export { readMd5Mesh } from './read/mesh';
export { readMd5Scale } from './read/scales';
export type { ReadMd5Options } from './read/syntax';
export { type WriteMd5AnimOptions, writeMd5Anim } from './write/anim';
export { writeMd5Mesh } from './write/mesh';
export { addMd5Origin } from './write/origin';
