import { WebGPURenderer } from 'three/webgpu';

/**
 * Lets a `WebGPURenderer` draw `OsseinCrowd`s, and skin `OsseinCharacter`s on the GPU, through node materials.
 * Call it once, before the first frame. A `WebGLRenderer` needs nothing.
 * @returns the renderer
 */
declare function enableGpuSkinning(renderer: WebGPURenderer): WebGPURenderer;

export {
    enableGpuSkinning,
};
