import { ReadOptions, Clip, WriteResult, ReadResult, Model } from '@ossein/core';

/**
 * Gives the bytes of a file that a glTF refers to, or undefined if there is none. The URI comes with its
 * percent escapes decoded and is otherwise as written, so it may be a URL or lead out of the model's folder.
 */
type Resolve = (uri: string) => Promise<Uint8Array | undefined>;

interface ReadGltfOptions extends ReadOptions {
    /** Supplies external buffers and images. Without it, none is found: nothing is ever fetched. */
    readonly resolve?: Resolve;
}

interface WriteClipOptions {
    /** True, the default, for a .glb; false for a self-contained .gltf. */
    readonly binary?: boolean;
    /** Drops keys as long as no joint or bone tip moves farther than this, in the model's units. By default all are kept. */
    readonly tolerance?: number;
}

interface AddGltfClipsOptions extends ReadGltfOptions, WriteClipOptions {
}
/**
 * A copy of a .glb, .gltf or .vrm file with more animations. Everything else stays, at the same indices, so
 * that extensions such as VRM still hold. External buffers and images are embedded.
 * @param clips on the skeleton that `readGltf` gives for `original`
 */
declare function addGltfClips(original: Uint8Array, clips: readonly Clip[], options?: AddGltfClipsOptions): Promise<WriteResult>;

/**
 * Reads a .glb, .gltf or .vrm file: its default scene as one model, and each animation as a clip.
 * `skeleton.rest` is the nodes' pose, which need not be the bind pose.
 */
declare function readGltf(input: Uint8Array | string, options?: ReadGltfOptions): Promise<ReadResult>;

interface WriteGltfOptions extends WriteClipOptions {
    /** Keeps only this many of each vertex's heaviest influences; three.js reads 4. By default all are kept. */
    readonly maxInfluences?: number;
}
/**
 * Writes a model with its skin, clips and textures as one file. The numbers are written as they are:
 * `changeSpace(model, GLTF_SPACE)` first, for glTF's conventions.
 */
declare function writeGltf(model: Model, options?: WriteGltfOptions): Promise<WriteResult>;

export { type AddGltfClipsOptions, type ReadGltfOptions, type WriteGltfOptions, addGltfClips, readGltf, writeGltf };
