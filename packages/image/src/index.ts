export { decodeImage, hasCutouts } from './decode';
export { detectImageType } from './detect';
export type { RgbaImage } from './image';
export { encodePng } from './png';
export { encodeTga } from './tga';
