import { Backend } from '@ossein/simd';
import { Transforms, SkinningMethod, Mesh } from '@ossein/core';

/** Prepares a mesh for skinning on the CPU. The mesh must not change while the skinner lives. */
declare function createSkinner(mesh: Mesh, options?: SkinnerOptions): Skinner;

/**
 * Skins one mesh. The outputs are tightly packed in the mesh's vertex order, and are the same arrays
 * until `dispose`. They may be views of a large shared buffer, all of which `postMessage` would copy: send
 * a `slice()` instead.
 */
interface Skinner {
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

/** Options of `createSkinner`. */
interface SkinnerOptions {
    /** By default `simd` where it can run, else `typescript`. Asking for `simd` where it cannot throws. */
    readonly backend?: Backend;
    /** By default the mesh's own `skinning`, or else `linear`. */
    readonly method?: SkinningMethod;
    /** Whether to skin normals. Default true. */
    readonly normals?: boolean;
    /** Whether to skin tangents. Default true. */
    readonly tangents?: boolean;
}

export {
    Backend,
} from '@ossein/simd';

export {
    type Skinner,
    type SkinnerOptions,
    createSkinner,
};
