import {
  type BufferGeometry,
  type Camera,
  type Material,
  Mesh,
  type Object3D,
  type Scene,
  type WebGLRenderer,
} from 'three';
import { NODE_SKINNER, type NodeSkinningRenderer, type SkinInputs, type SkinSource } from './contract';
import { bindSkin, patchMaterial } from './webgl';

export const NEEDS_NODES = "a WebGPURenderer needs enableGpuSkinning(renderer), from '@ossein/three/webgpu'";

/**
 * A mesh that teaches skinning to whichever material it is about to be drawn with: its own, a shadow's, or a
 * scene's override. Such a material draws other meshes as it did before.
 */
export abstract class GpuMesh extends Mesh implements SkinSource {
  constructor(geometry: BufferGeometry, material: Material) {
    super(geometry, material);
    // Now, so that `renderer.compile` compiles the shader that will be used.
    patchMaterial(material);
  }

  abstract skinInputs(camera: Camera): SkinInputs;

  /** Called before each draw by a WebGPURenderer that has no `enableGpuSkinning`. */
  protected abstract drawWithoutShader(): void;

  override onBeforeRender(
    renderer: WebGLRenderer & NodeSkinningRenderer,
    _scene: Scene,
    camera: Camera,
    _geometry: BufferGeometry,
    material: Material,
  ): void {
    if ('isWebGLRenderer' in renderer) bindSkin(renderer, material, this.skinInputs(camera));
    else if (renderer[NODE_SKINNER]) renderer[NODE_SKINNER](material);
    else this.drawWithoutShader();
  }

  /** A WebGPURenderer goes on to call `onBeforeRender` for shadows too. */
  override onBeforeShadow(
    renderer: WebGLRenderer,
    _object: Object3D,
    _camera: Camera,
    shadowCamera: Camera,
    _geometry: BufferGeometry,
    depthMaterial: Material,
  ): void {
    if ('isWebGLRenderer' in renderer) bindSkin(renderer, depthMaterial, this.skinInputs(shadowCamera));
  }
}
