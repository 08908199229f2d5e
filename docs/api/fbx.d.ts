import { ReadOptions, ReadResult, Warning, Material, Sampler, Limits, Model, WriteResult } from '@ossein/core';

/** An image that a material needs from another file. */
interface ExternalTexture {
    readonly material: Material;
    readonly slot: 'colorTexture' | 'normalTexture' | 'emissiveTexture' | 'occlusionTexture';
    /** As the file has it, with forward slashes. It often leads to its author's disk, so go by the last part. */
    readonly path: string;
    readonly sampler?: Sampler;
}

/**
 * Reads a binary or text FBX file: its scene as one model, and each take as a clip. The numbers stay in the
 * file's own axes and units. `skeleton.rest` is the nodes' stored pose, which need not be the bind pose.
 * @throws OsseinError on bad input
 */
declare function readFbx(input: Uint8Array | string, options?: ReadFbxOptions): ReadFbxResult;

/** Overrides for what an FBX file leaves open, or may state wrongly. */
interface ReadFbxOptions extends ReadOptions {
    /** Frames per second at which to sample the takes, in place of the file's own rate. */
    readonly frameRate?: number;
    /** A `TextDecoder` label, such as `shift_jis`, for names that are not UTF-8. Guessed if absent. */
    readonly encoding?: string;
}

/** What `readFbx` returns. */
interface ReadFbxResult extends ReadResult {
    /** The images that materials need from other files. `resolveFbxTextures` attaches them. */
    readonly externalTextures: readonly ExternalTexture[];
    /**
     * What the file holds and a model cannot, such as cameras. It does not affect playing, so it is not among
     * `warnings`; show it when the model is written to another file.
     */
    readonly dropped: readonly Warning[];
}

/**
 * Gives a model the textures that its FBX file does not embed. Those that are not found stay in
 * `externalTextures`, and are reported in `warnings`.
 * @param resolve fetches an `ExternalTexture`'s path, or gives undefined; it is asked once for each
 * @param options `file` names the FBX file in the warnings
 */
declare function resolveFbxTextures(result: ReadFbxResult, resolve: (path: string) => Promise<Uint8Array | undefined> | Uint8Array | undefined, options?: {
    readonly file?: string;
}): Promise<ReadFbxResult>;

/**
 * Writes a model as one binary FBX file, with its skin, bind pose, blend shapes, embedded textures and a take for
 * each clip. The file states the model's axes and unit. For FBX's usual
 * ones, call `changeSpace(model, FBX_SPACE)` first.
 */
declare function writeFbx(source: Model, options?: WriteFbxOptions): WriteResult;

/** How `writeFbx` writes. */
interface WriteFbxOptions {
    /** Keeps only this many of each vertex's heaviest influences; three.js reads 4. By default all are kept. */
    readonly maxInfluences?: number;
    /** `unzippedBytes` bounds each texture that must be decoded. */
    readonly limits?: Partial<Limits>;
}

export {
    type ExternalTexture,
    type ReadFbxOptions,
    type ReadFbxResult,
    type WriteFbxOptions,
    readFbx,
    resolveFbxTextures,
    writeFbx,
};
