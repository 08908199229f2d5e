export { type ExternalTexture, resolveFbxTextures } from './read/external-textures';
export { type ReadFbxOptions, type ReadFbxResult, readFbx } from './read/read';
export { type WriteFbxOptions, writeFbx } from './write/write';
