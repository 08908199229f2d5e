export { viewOf } from './bytes';
export { type DecodeOptions, decodeText } from './decode';
export { describeForeignFile, identifyFile } from './file-kind';
export { readJson } from './json';
export { limitKeyword } from './limit-keyword';
export { baseName, clipName, describeRenaming, printable } from './names';
export { decimalsFor, Printer } from './printer';
export { Scanner } from './scanner';
export { Source } from './source';
