import { type Mesh, OsseinError, type SkinningMethod, type Transforms } from '@ossein/core';
import { type Backend, chooseBackend, createSkinKernel } from '@ossein/simd';
import { checkMesh } from './check-mesh';
import { mixMethods } from './mix-methods';
import { Morpher } from './morpher';
import { createTwin } from './twin';

/** Options of `createSkinner`. */
export interface SkinnerOptions {
  /** By default `simd` where it can run, else `typescript`. Asking for `simd` where it cannot throws. */
  readonly backend?: Backend;
  /** By default the mesh's own `skinning`, or else `linear`. */
  readonly method?: SkinningMethod;
  /** Whether to skin normals. Default true. */
  readonly normals?: boolean;
  /** Whether to skin tangents. Default true. */
  readonly tangents?: boolean;
}

/**
 * Skins one mesh. The outputs are tightly packed in the mesh's vertex order, and are the same arrays
 * until `dispose`. They may be views of a large shared buffer, all of which `postMessage` would copy: send
 * a `slice()` instead.
 */
export interface Skinner {
  readonly backend: Backend;
  /** Model-space xyz per vertex. */
  readonly positions: Float32Array;
  /** Unit xyz per vertex; empty if not asked for. */
  readonly normals: Float32Array;
  /** Unit xyz and the mesh's own w per vertex; empty if not asked for. */
  readonly tangents: Float32Array;
  /**
   * Fills the outputs from one character's palette. Allocates nothing.
   * @param weights The pose's morph weights; without them, each target is at its default.
   */
  skin(palette: Transforms, weights?: Float32Array): void;
  /** Gives the memory back. The outputs must not be used afterwards: another skinner may own them. */
  dispose(): void;
}

const LONGEST_PALETTE = 2 ** 16 * 12;

/** Prepares a mesh for skinning on the CPU. The mesh must not change while the skinner lives. */
export function createSkinner(mesh: Mesh, options: SkinnerOptions = {}): Skinner {
  if (!options.method && mesh.skinning === 'dual-quaternion' && mesh.dualQuaternionShares) {
    const by = (method: SkinningMethod): Skinner => createSkinner(mesh, { ...options, method });
    return mixMethods(by('linear'), by('dual-quaternion'), mesh.dualQuaternionShares);
  }
  const { method = mesh.skinning ?? 'linear', normals = true, tangents = true } = options;
  const settings = { method, normals, tangents };
  const jointCount = checkMesh(mesh, settings);
  const { backend, kernel } = chooseBackend(
    options.backend,
    () => createSkinKernel(mesh, settings),
    () => createTwin(mesh, settings),
  );
  const morpher = kernel.morphs && new Morpher(mesh.morphTargets ?? [], kernel.morphs);
  let disposed = false;
  return {
    backend,
    positions: kernel.positions,
    normals: kernel.normals,
    tangents: kernel.tangents,
    skin(palette, weights) {
      if (disposed) throw new OsseinError('disposed', 'the skinner has been disposed of');
      if (palette.length < jointCount * 12 || palette.length > LONGEST_PALETTE || palette.length % 12 !== 0) {
        throw new OsseinError(
          'skeleton-mismatch',
          `mesh ${JSON.stringify(mesh.name)} needs a palette of ${jointCount} to 65536 joints, 12 floats each, and this has ${palette.length} floats`,
        );
      }
      morpher?.set(weights);
      kernel.skin(palette);
    },
    dispose() {
      if (!disposed) kernel.release();
      disposed = true;
    },
  };
}
