import { ReadOptions, ReadResult, Clip, Limits, Model, WriteResult } from '@ossein/core';

/**
 * Picks a shader's colour and normal maps out of a list of files, by base name and customary suffix,
 * whatever the case, slashes and extension. Of several, the one whose folders best match the shader's wins.
 * Nothing but members of `paths` is returned, so a shader cannot name a file outside them.
 */
declare function findMd5Textures(shader: string, paths: readonly string[]): Md5Textures;

/** The images of one shader, each as one of the paths offered. */
interface Md5Textures {
    readonly color?: string;
    readonly normal?: string;
    /** Whether the normal map's green points down the image, as it does in id Tech 4's `_local` maps. */
    readonly normalGreenDown: boolean;
}

/**
 * Reads an .md5anim as a skeleton that rests in the baseframe, with one clip. To play that on a mesh, pass
 * it through `bindClip`. The file's bounds are not kept, since real ones are often wrong.
 * @throws OsseinError on bad input
 */
declare function readMd5Anim(input: Uint8Array | string, options?: ReadMd5Options): ReadResult;

/**
 * Reads an .md5mesh of version 10, 11 or 12: a skeleton that rests in its bind pose, and one mesh for each
 * block, empty ones included. Materials are named after shaders and have no textures; see `findMd5Textures`.
 * @throws OsseinError on bad input
 */
declare function readMd5Mesh(input: Uint8Array | string, options?: ReadMd5Options): ReadResult;

/** Options of both MD5 readers. */
interface ReadMd5Options extends ReadOptions {
    /** A `TextDecoder` label, such as `shift_jis`, for a file with no byte-order mark. Guessed if absent. */
    readonly encoding?: string;
}

/**
 * Writes one clip as a version 10 .md5anim, in the model's own axes and units. It fits what `writeMd5Mesh`
 * makes of the same model, and the .md5mesh that the model was read from. Bounds enclose the model's meshes,
 * or its joints if it has none.
 */
declare function writeMd5Anim(model: Model, options?: WriteMd5AnimOptions): WriteResult;

/** What `writeMd5Anim` writes. */
interface WriteMd5AnimOptions {
    /** A clip on the model's skeleton. If absent, the model's first, or else one frame of the rest pose. */
    readonly clip?: Clip;
    /** Bounds what resampling to a whole frame rate may make. */
    readonly limits?: Partial<Limits>;
}

/**
 * Writes a model's skeleton and meshes as a version 10 .md5mesh, in the model's own axes and units, with
 * every influence and with scale baked out. Each shader is its material's name; textures are not written.
 */
declare function writeMd5Mesh(model: Model): WriteResult;

export {
    type Md5Textures,
    type ReadMd5Options,
    type WriteMd5AnimOptions,
    findMd5Textures,
    readMd5Anim,
    readMd5Mesh,
    writeMd5Anim,
    writeMd5Mesh,
};
