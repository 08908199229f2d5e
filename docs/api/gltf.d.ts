import { ReadOptions, Clip, WriteResult, Limits, Model, Space, ReadResult, Warning } from '@ossein/core';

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
 * A copy of a .glb, .gltf, .vrm or .vrma file, with only the changes that `options` ask for. All else survives,
 * whether or not a model can hold it, and nodes, meshes and materials keep their indices. External files are embedded.
 */
declare function editGltf(original: Uint8Array, options?: EditGltfOptions): Promise<WriteResult>;

/** What `editGltf` changes. `tolerance` is in the units of the copy. */
interface EditGltfOptions extends ReadGltfOptions, Omit<WriteGltfOptions, 'limits'> {
    /** The copy's animations, in order. By default they are the file's own. */
    readonly clips?: readonly GltfClipEdit[];
    /** Makes everything this many times as large. */
    readonly scale?: number;
    /**
     * Turns and scales the scene from the space that it is in to another. A VRM that stays +Y up is made to face the
     * way that its version prescribes, whatever `to.forward` is.
     */
    readonly space?: {
        readonly from: Space;
        readonly to: Space;
    };
}

/**
 * One animation of an edited file: `{ animation }` keeps one of the file's own, `{ animation, clip }` changes it, and
 * `{ clip }` adds one.
 */
interface GltfClipEdit {
    /** An index into the file's animations, and so into the clips that `readGltf` gives. */
    readonly animation?: number;
    /**
     * On the skeleton that `readGltf` gives, and so before any `scale` or `space`. Channels in which it does not differ
     * from the file's animation keep their own keys and interpolation, and so do channels that Ossein does not play.
     */
    readonly clip?: Clip;
    /** If `clip` is trimmed, the time in seconds at which it begins in the file's clip. */
    readonly start?: number;
}

interface PackOptions {
    /** True, the default, for a .glb; false for a self-contained .gltf. */
    readonly binary?: boolean;
}

/**
 * Reads a .glb, .gltf, .vrm or .vrma file: its default scene as one model, and each animation as a clip.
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
     * What the file holds and a model cannot, such as cameras and further UV sets. It does not affect playing, so it is
     * not among `warnings`; show it when the model is written to another file. `editGltf` keeps all of it.
     */
    readonly dropped: readonly Warning[];
}

/**
 * Gives the bytes of a file that a glTF refers to, or undefined if there is none. The URI comes with its
 * percent escapes decoded and is otherwise as written, so it may be a URL or lead out of the model's folder.
 */
type Resolve = (uri: string) => Promise<Uint8Array | undefined>;

interface WriteClipOptions extends PackOptions {
    /** Drops keys as long as no joint or bone tip moves farther than this, in the model's units. By default all are kept. */
    readonly tolerance?: number;
    /**
     * Makes the file small for the web, with `EXT_meshopt_compression` and `KHR_mesh_quantization`. Rounding and dropped
     * keys together stay within `tolerance`, which is then 0.001 by default.
     */
    readonly compress?: boolean;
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

/**
 * Writes one clip as a VRM animation, which plays on any VRM avatar. The model must declare `skeleton.roles`, rest in
 * a T-pose and be in `GLTF_SPACE`; `toTPose` of `@ossein/retarget` makes any humanoid so.
 * @throws `not-biped` if the model declares no hips
 */
declare function writeVrma(source: Model, options?: WriteVrmaOptions): WriteResult;

/** What `writeVrma` writes. */
interface WriteVrmaOptions {
    /** A clip on the model's skeleton. If absent, the model's first, or else one frame of the rest pose. */
    readonly clip?: Clip;
    /** Drops keys as long as no joint moves farther than this, in the model's units. By default all are kept. */
    readonly tolerance?: number;
}

export {
    type AddGltfClipsOptions,
    type EditGltfOptions,
    type GltfClipEdit,
    type ReadGltfOptions,
    type ReadGltfResult,
    type WriteGltfOptions,
    type WriteVrmaOptions,
    addGltfClips,
    editGltf,
    readGltf,
    writeGltf,
    writeVrma,
};
