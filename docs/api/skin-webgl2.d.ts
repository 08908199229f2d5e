import { Transforms, SkinningMethod, Mesh, Model } from '@ossein/core';

/** Skinned and placed vertices in the mesh's order, one visible character after another. */
interface CapturedVertices {
    /** xyz per vertex. */
    readonly positions: Float32Array;
    /** Unit xyz per vertex. */
    readonly normals: Float32Array;
    /** Unit xyz and the mesh's own w per vertex. */
    readonly tangents: Float32Array;
}

/**
 * Prepares a model for skinning in your context. While the context is lost nothing is drawn; once it is
 * restored, the next `setPalette` or `setCrowd` rebuilds what is needed.
 */
declare function createGpuSkinner(gl: WebGL2RenderingContext, model: Model, options?: GpuSkinnerOptions): GpuSkinner;

/** Draws one character, or a crowd of them, with programs that include `SKINNING_GLSL`. */
interface GpuSkinner {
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

/** Options of `createGpuSkinner`. */
interface GpuSkinnerOptions {
    /** For every mesh. By default each has its own `skinning`, or else `linear`. */
    readonly method?: SkinningMethod;
    /** The first of the three texture units that skinning takes over. Default 13. */
    readonly textureUnit?: number;
}

/** Characters of one model. A `Crowd` from `@ossein/crowd` is one; the arrays may be longer than needed. */
interface PosedCrowd {
    readonly count: number;
    /** One model-space palette after another: count × joints × 12. */
    readonly palettes: Transforms;
    /** From each character's model space to the world: count × 12. */
    readonly placements: Transforms;
}

/**
 * GLSL ES 3.00 to paste into a vertex shader, after its `#version` line. It declares the attributes
 * `osseinPosition`, `osseinNormal`, `osseinTangent`, `osseinUv` and `osseinColor` at locations 0 to 4, and:
 *
 * - `OsseinVertex osseinSkin()`: the vertex's `position`, unit `normal` and `tangent`, morphed, skinned and placed.
 * - `int osseinCharacter()`: the index in its crowd of the character being drawn.
 *
 * It sets the default precision to `highp`, as in any vertex shader that does not say otherwise: on a phone,
 * `mediump` may be too coarse to count a mesh's vertices.
 */
declare const SKINNING_GLSL: string;

export {
    type CapturedVertices,
    type GpuSkinner,
    type GpuSkinnerOptions,
    type PosedCrowd,
    SKINNING_GLSL,
    createGpuSkinner,
};
