export { findMd5Textures, type Md5Textures } from './find-textures';
export { readMd5Anim } from './read-anim';
export { readMd5Mesh } from './read-mesh';
export type { ReadMd5Options } from './syntax';
