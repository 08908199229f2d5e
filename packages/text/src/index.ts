export { type DecodeOptions, decodeText } from './decode';
export { describeForeignFile } from './file-kind';
export { readJson } from './json';
export { baseName, clipName, printable } from './names';
export { Scanner } from './scanner';
