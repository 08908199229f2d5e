import { ReadOptions, Warning, WriteResult, ReadResult, Model, Clip, Limits } from '@ossein/core';

/**
 * The model under a new joint 0, `origin`, which stays on the floor and carries each clip's travel over it, as
 * id Tech 4 expects. Every other joint moves as before. A model that has an origin is returned as it is.
 */
declare function addMd5Origin(model: Model): ReadResult;

/**
 * Picks a shader's colour and normal maps out of a list of files, by base name and customary suffix,
 * whatever the case, slashes and extension. Of several, the one whose folders best match the shader's wins.
 * Nothing but members of `paths` is returned, so a shader cannot name a file outside them.
 */
declare function findMd5Textures(shader: string, paths: readonly string[]): Md5Textures;

/** What an .mtr file declares of one material. Images are paths from the top of the game, as they are written. */
interface Md5Material {
    /** What a mesh's shader must be to use it. */
    readonly name: string;
    readonly colorMap?: string;
    /** Its green points down the image. */
    readonly normalMap?: string;
    readonly alphaMode: 'opaque' | 'mask' | 'blend';
    /** With `mask`, the alpha under which nothing is drawn; 0.5 if absent. */
    readonly alphaCutoff?: number;
    readonly doubleSided: boolean;
    /** It draws nothing, as on a collision or shadow hull. */
    readonly invisible?: boolean;
}

/** The images of one shader, each as one of the paths offered. */
interface Md5Textures {
    readonly color?: string;
    readonly normal?: string;
    /** Whether the normal map's green points down the image, as it does in id Tech 4's `_local` maps. */
    readonly normalGreenDown: boolean;
}

/**
 * For a model whose first joint is `origin` already: the clip with the body's travel on that joint, which is how the
 * engine moves an entity. Every other joint moves as before. A clip that moves the origin itself is returned as it is.
 */
declare function moveTravelToMd5Origin(model: Model, clip: Clip): Clip;

/**
 * Reads an .md5anim as a skeleton that rests in the baseframe, with one clip. To play that on a mesh, pass
 * it through `bindClip`. The file's bounds are not kept, since real ones are often wrong.
 * @throws OsseinError on bad input
 */
declare function readMd5Anim(input: Uint8Array | string, options?: ReadMd5Options): ReadResult;

/**
 * Reads the materials of an id Tech 4 .mtr file, in order. Whatever does not bear on the colour map, the normal map,
 * transparency or culling is skipped, so no keyword is an error.
 */
declare function readMd5Materials(input: Uint8Array | string, options?: ReadMd5Options): {
    materials: Md5Material[];
    warnings: Warning[];
};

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
 * Applies the .md5scale file of a Quake II remaster animation, which scales single joints in single frames.
 * @param animation as `readMd5Anim` gave it
 * @throws OsseinError on bad input
 */
declare function readMd5Scale(input: Uint8Array | string, animation: Model, options?: ReadMd5Options): ReadResult;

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

/** Writes an .mtr file. The engine reads those that are in a game's `materials` folder. */
declare function writeMd5Materials(materials: readonly Md5Material[]): WriteResult;

/**
 * Writes a model's skeleton and meshes as a version 10 .md5mesh, in the model's own axes and units, with
 * every influence and with scale baked out. Each shader is its material's name; textures are not written.
 */
declare function writeMd5Mesh(model: Model): WriteResult;

export {
    type Md5Material,
    type Md5Textures,
    type ReadMd5Options,
    type WriteMd5AnimOptions,
    addMd5Origin,
    findMd5Textures,
    moveTravelToMd5Origin,
    readMd5Anim,
    readMd5Materials,
    readMd5Mesh,
    readMd5Scale,
    writeMd5Anim,
    writeMd5Materials,
    writeMd5Mesh,
};
