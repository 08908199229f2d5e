import { ReadOptions, ReadResult, Warning, Clip, WriteResult, Limits, Model } from '@ossein/core';

/**
 * A copy of a .glb, .gltf or .vrm file with more animations. Everything else stays, at the same indices, so
 * that extensions such as VRM still hold. External buffers and images are embedded.
 * @param clips on the skeleton that `readGltf` gives for `original`
 */
declare function addGltfClips(original: Uint8Array, clips: readonly Clip[], options?: AddGltfClipsOptions): Promise<WriteResult>;

/** How `addGltfClips` reads the original, and writes the copy. */
interface AddGltfClipsOptions extends ReadGltfOptions, WriteClipOptions {
}

/**
 * Reads a .glb, .gltf or .vrm file: its default scene as one model, and each animation as a clip.
 * `skeleton.rest` is the nodes' pose, which need not be the bind pose.
 */
declare function readGltf(input: Uint8Array | string, options?: ReadGltfOptions): Promise<ReadGltfResult>;

/** How `readGltf` reads. */
interface ReadGltfOptions extends ReadOptions {
    /** Supplies external buffers and images. Without it, none is found: nothing is ever fetched. */
    readonly resolve?: Resolve;
}

/** What `readGltf` returns. */
interface ReadGltfResult extends ReadResult {
    /**
     * What the file holds and a model cannot, such as metalness and cameras. It does not affect playing, so it is
     * not among `warnings`; show it when the model is written to another file.
     */
    readonly dropped: readonly Warning[];
}

/**
 * Gives the bytes of a file that a glTF refers to, or undefined if there is none. The URI comes with its
 * percent escapes decoded and is otherwise as written, so it may be a URL or lead out of the model's folder.
 */
type Resolve = (uri: string) => Promise<Uint8Array | undefined>;

interface WriteClipOptions {
    /** True, the default, for a .glb; false for a self-contained .gltf. */
    readonly binary?: boolean;
    /** Drops keys as long as no joint or bone tip moves farther than this, in the model's units. By default all are kept. */
    readonly tolerance?: number;
}

/**
 * Writes a model with its skin, clips and textures as one file. The numbers are written as they are:
 * `changeSpace(model, GLTF_SPACE)` first, for glTF's conventions.
 */
declare function writeGltf(model: Model, options?: WriteGltfOptions): Promise<WriteResult>;

/** How `writeGltf` writes. */
interface WriteGltfOptions extends WriteClipOptions {
    /** Keeps only this many of each vertex's heaviest influences; three.js reads 4. By default all are kept. */
    readonly maxInfluences?: number;
    /** `unzippedBytes` bounds each texture that must be decoded. */
    readonly limits?: Partial<Limits>;
}

export {
    type AddGltfClipsOptions,
    type ReadGltfOptions,
    type ReadGltfResult,
    type WriteGltfOptions,
    addGltfClips,
    readGltf,
    writeGltf,
};
