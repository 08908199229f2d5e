import {
  createTransforms,
  type Mesh,
  type Model,
  OsseinError,
  type SkinningMethod,
  type Transforms,
} from '@ossein/core';
import type { CapturedVertices } from './capture';
import { Characters, type PosedCrowd } from './characters';
import { Resources } from './resources';

/** Options of `createGpuSkinner`. */
export interface GpuSkinnerOptions {
  /** For every mesh. By default each has its own `skinning`, or else `linear`. */
  readonly method?: SkinningMethod;
  /** The first of the three texture units that skinning takes over. Default 13. */
  readonly textureUnit?: number;
}

/** Draws one character, or a crowd of them, with programs that include `SKINNING_GLSL`. */
export interface GpuSkinner {
  /** Setting it chooses for every mesh, from the next `setPalette` or `setCrowd`. */
  method: SkinningMethod;
  /**
   * Poses one character, which the shader then sees in model space.
   * @param weights The pose's morph weights; by default those of the rest pose.
   */
  setPalette(palette: Transforms, weights?: Float32Array): void;
  /** Poses and places many, all of them visible until `cull`. Their morphs are at the defaults. */
  setCrowd(crowd: PosedCrowd): void;
  /**
   * Keeps, of the characters last set, those whose posed bounds touch the view of a column-major matrix.
   * It reads their arrays again, and may be called once for each pass.
   * @returns how many are kept.
   */
  cull(viewProjection: ArrayLike<number>): number;
  /** Makes `program` current and draws one of the model's meshes for all who are visible, in one call. */
  draw(program: WebGLProgram, mesh: Mesh): void;
  /** Skins a mesh by transform feedback and reads it back. This allocates, and waits for the GPU. */
  capture(mesh: Mesh): CapturedVertices;
  /** Deletes every GL object that the skinner made. */
  dispose(): void;
}

/**
 * Prepares a model for skinning in your context. While the context is lost nothing is drawn; once it is
 * restored, the next `setPalette` or `setCrowd` rebuilds what is needed.
 */
export function createGpuSkinner(
  gl: WebGL2RenderingContext,
  model: Model,
  options: GpuSkinnerOptions = {},
): GpuSkinner {
  const { textureUnit = 13 } = options;
  let chosen = options.method;
  const characters = new Characters(model);
  const lone = { count: 1, palettes: model.inverseBinds, placements: createTransforms(1) };
  const canvas: EventTarget = gl.canvas;
  let resources: Resources | undefined;
  let disposed = false;

  const forget = (): void => {
    resources = undefined;
  };
  canvas.addEventListener('webglcontextlost', forget);

  function pose(crowd: PosedCrowd, weights?: Float32Array): void {
    if (disposed) throw new OsseinError('disposed', 'the skinner has been disposed of');
    characters.set(crowd, chosen, weights);
    characters.select();
    if (gl.isContextLost()) return;
    resources ??= new Resources(gl, characters, textureUnit);
    resources.instancesChanged = true;
    resources.uploadPalettes();
  }

  return {
    get method() {
      return chosen ?? characters.defaultMethod;
    },
    set method(method) {
      chosen = method;
    },
    setPalette(palette, weights) {
      lone.palettes = palette;
      pose(lone, weights);
    },
    setCrowd: (crowd) => pose(crowd),
    cull(viewProjection) {
      characters.select(viewProjection);
      if (resources) resources.instancesChanged = true;
      return characters.visibleCount;
    },
    draw(program, mesh) {
      if (characters.visibleCount > 0 && !gl.isContextLost()) resources?.draw(program, mesh);
    },
    capture(mesh) {
      if (resources && !gl.isContextLost()) return resources.capture(mesh);
      throw new OsseinError('not-posed', 'capturing needs a live context, and a palette or crowd set in it');
    },
    dispose() {
      canvas.removeEventListener('webglcontextlost', forget);
      resources?.dispose();
      forget();
      disposed = true;
    },
  };
}
