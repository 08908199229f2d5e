import type { Material, WebGPURenderer } from 'three/webgpu';
import { NODE_SKINNER } from '../gpu/contract';
import { createNodeSkinner } from './node-material';

let skinMaterial: ((material: Material) => void) | undefined;

/**
 * Lets a `WebGPURenderer` draw `OsseinCrowd`s, and skin `OsseinCharacter`s on the GPU, through node materials.
 * Call it once, before the first frame. A `WebGLRenderer` needs nothing.
 * @returns the renderer
 */
export function enableGpuSkinning(renderer: WebGPURenderer): WebGPURenderer {
  skinMaterial ??= createNodeSkinner();
  return Object.assign(renderer, { [NODE_SKINNER]: skinMaterial });
}
