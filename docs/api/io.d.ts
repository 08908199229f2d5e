import { Axis, RotationOrder, Limits, Warning, Model, Space, OsseinError, Clip } from '@ossein/core';
import { ReadBvhOptions } from '@ossein/bvh';

/** A skeleton with whatever meshes, textures and clips were found for it. */
interface Character {
    /** The main file's name, without folder and extension. */
    readonly name: string;
    readonly format: Format['family'];
    readonly model: Model;
    /** The files that it was made from, the main one first. Those from a zip begin with the zip's path. */
    readonly paths: readonly string[];
    /** What the files hold and the model cannot, such as cameras. Show it when the model is exported. */
    readonly dropped?: readonly Warning[];
    /** For glTF, what `exportCharacter` needs in order to keep all that the file holds. */
    readonly original?: Original;
}

/** The extensions in which `exportModel` writes any model, with the space that each is in by convention. */
declare const EXPORT_SPACES: {
    readonly glb: Space;
    readonly gltf: Space;
    readonly bvh: Space;
    readonly md5mesh: Space;
    readonly md5anim: Space;
    readonly fbx: Space;
};

/**
 * Like `exportModel`, but from glTF, VRM or .vrma to glTF or its own format it edits a copy of the character's own file, so
 * that extensions, cameras and whatever else a model cannot hold survive. For that, `character.model` may be replaced
 * by one with other clips or another space, but its skeleton and meshes must be the objects that were opened, with no
 * change. Any other character is written afresh, and its `dropped` is among the warnings.
 */
declare function exportCharacter({ model, original, paths: [file], dropped }: Character, path: string, options?: ExportCharacterOptions): Promise<ExportResult>;

/** How `exportCharacter` writes. */
interface ExportCharacterOptions extends ExportOptions {
    /** The `start` that the clips were trimmed with, so that what a glTF animates besides them stays in step. */
    readonly trimmedFrom?: number;
}

/**
 * A model as files, in the format that the path's extension names. BVH and MD5 hold one clip to a file, so
 * further clips go to `<name>_<clip>` beside it. An .md5mesh comes with its animations and textures.
 */
declare function exportModel(source: Model, path: string, options?: ExportOptions): Promise<ExportResult>;

/** How `exportModel` writes. */
interface ExportOptions {
    /** Write the numbers as they are, rather than in the target's axes and units. */
    readonly keepSpace?: boolean;
    /** False leaves a BVH or MD5 figure that stands far above or under the floor where it is. */
    readonly ground?: boolean;
    /** The up axis to write, in place of the target's own or, with `keepSpace`, the source's. */
    readonly up?: Axis;
    /** Makes everything this many times as large. */
    readonly scale?: number;
    /** Give a bare skeleton a body. An .md5mesh always gets one. */
    readonly mannequin?: boolean;
    /** BVH: the order for every joint, in place of the source's. */
    readonly rotationOrder?: RotationOrder;
    /** glTF and FBX: the most joints that a vertex may follow. */
    readonly maxInfluences?: number;
    /** glTF: drop keys while no joint moves farther than this, in the units written. */
    readonly tolerance?: number;
    /** glTF: make the file small for the web, within `tolerance`, which is then 1 mm by default. */
    readonly compress?: boolean;
    /** For textures that must be decoded, and clips that must be resampled. */
    readonly limits?: Partial<Limits>;
}

/** Files to save, none of which has been written yet. */
interface ExportResult {
    /** The file that was asked for comes first; any others are in its folder. */
    readonly files: InputFile[];
    /** What was guessed, and what the format could not hold. */
    readonly warnings: Warning[];
}

/**
 * A copy of a glTF character's own file with more clips, which keeps all that `exportModel` would drop.
 * @param files what `openFiles` made the character from, with the same `options`
 * @param path a .gltf is written as JSON, and any other as binary
 */
declare function exportWithClips({ paths: [file] }: Character, files: readonly InputFile[], clips: readonly Clip[], path: string, options?: OpenOptions): Promise<ExportResult>;

/** What a file holds. Images are opened only as some model's textures. */
type FileKind = 'bvh' | 'md5mesh' | 'md5anim' | 'gltf' | 'fbx' | 'zip' | 'image';

/** Files around a model that have not been read yet, on a disk or a server. */
interface Folder {
    /** The paths to search by name. */
    list(): Promise<readonly string[]>;
    /** Undefined if the file is missing or may not be read. The path may come from the model's own text. */
    read(path: string): Promise<Uint8Array | undefined>;
}

/** One kind of model or animation file. */
interface Format {
    /** In lower case, without the dot. */
    readonly extension: string;
    /** For a menu: "Binary glTF", "MD5 animation". */
    readonly label: string;
    /** The `format` of a character that is opened from it. */
    readonly family: 'md5' | 'bvh' | 'gltf' | 'fbx';
    /** The family's name in a sentence: "glTF", "MD5". */
    readonly title: string;
    /** The content by which it is recognised, whatever the file is called. */
    readonly kind: FileKind;
    /** The axes and unit that it is written in. */
    readonly space: Space;
    /** Whether it is written. */
    readonly writable: boolean;
    /** What can be written in it: a humanoid, or by `exportCharacter` one opened from a VRM. If absent, any model. */
    readonly needs?: 'humanoid' | 'vrm';
    /** What one file can hold, besides a skeleton and a clip. */
    readonly holds: {
        readonly meshes: boolean;
        readonly severalClips: boolean;
        readonly morphs: boolean;
        readonly materials: readonly MaterialProperty[];
    };
    /** The export options that it heeds, besides those about space and limits. */
    readonly options: readonly (keyof ExportOptions)[];
}

/** The format that a path's extension names, in any case. */
declare function formatOfPath(path: string): Format | undefined;

/** Every format of model or animation that `openFiles` reads, as plain data. */
declare const FORMATS: readonly Format[];

/** A file in memory. Its path may use either slash; it only names the file and tells which are near it. */
interface InputFile {
    readonly path: string;
    readonly bytes: Uint8Array;
    /** What to call the file's clip, if it has exactly one. By default that is up to the file and its name. */
    readonly clipName?: string;
}

/**
 * Gives the clips of one file to a character of the same rig in another, whatever their formats, units, axes,
 * namespaces and stored poses. A motion of another rig stays a character of its own, with an `animation-unpaired`
 * warning. Characters that gain nothing are returned as they are.
 * @param which `motions` joins files that have clips and no mesh to those that have a mesh. `all` makes as few
 * characters as it can: bare skeletons join each other, and so do files that repeat one mesh.
 */
declare function joinCharacters(characters: readonly Character[], which?: 'motions' | 'all'): {
    characters: Character[];
    warnings: Warning[];
};

/** What a file's extension, in any case, says that it holds. For choosing which files to read. */
declare function kindOfPath(path: string): FileKind | undefined;

/** The formats' names for a sentence, such as "BVH, MD5 or glTF". */
declare function listFormats(conjunction?: 'or' | 'and'): string;

/** What a material may have beyond its colour, normal map and transparency. */
type MaterialProperty = 'metalness' | 'roughness' | 'emission' | 'occlusion' | 'unlit' | 'samplers';

/** The extension of every file that `openFiles` has a use for, without the dot: for a file picker. */
declare const OPENED_EXTENSIONS: readonly string[];

/**
 * Opens any mix of model, animation, texture and zip files, in any order. Animations find their mesh and
 * meshes their textures; an animation that fits no mesh is a character of its own. A bad file becomes one
 * of `errors`, and does not stop the rest.
 */
declare function openFiles(files: readonly InputFile[], options?: OpenOptions): Promise<OpenResult>;

/** How `openFiles` reads. */
interface OpenOptions {
    readonly limits?: Partial<Limits>;
    /** The code page of text files that are neither UTF-8 nor UTF-16, such as `shift_jis`. */
    readonly encoding?: string;
    /** Overrides for what a BVH file leaves open. */
    readonly bvh?: Pick<ReadBvhOptions, 'frameTime' | 'rootPositions' | 'jointPositions'>;
    /**
     * Gives the clips of one file to a character of the same rig in another, as `joinCharacters` does. Without it,
     * only an .md5anim joins its mesh.
     */
    readonly join?: 'motions' | 'all';
    /** The frames per second at which FBX curves are sampled, in place of the file's own rate. */
    readonly frameRate?: number;
    /** False skips the search for MD5 materials and textures. */
    readonly textures?: boolean;
    /** True keeps the MD5 meshes whose materials draw nothing, such as collision hulls. */
    readonly hulls?: boolean;
    /** Where else to look for the textures and buffers that a model names. */
    readonly folderOf?: (modelPath: string) => Folder | undefined;
    /** Called before each model or animation is read. */
    readonly onProgress?: (progress: {
        path: string;
        done: number;
        total: number;
    }) => void;
    /** Checked between files; `openFiles` then rejects with its reason. */
    readonly signal?: AbortSignal;
}

/** What opened, and what did not. */
interface OpenResult {
    /** In the order of their main files. */
    readonly characters: Character[];
    readonly warnings: Warning[];
    /** One for each file that could not be opened. */
    readonly errors: OsseinError[];
}

/** A file as it was read. It is plain data, and shares its memory with the files that were given. */
interface Original {
    readonly bytes: Uint8Array;
    /** The other files that it names, by URI. */
    readonly resources: ReadonlyMap<string, Uint8Array>;
    readonly model: Model;
}

export {
    type Character,
    EXPORT_SPACES,
    type ExportCharacterOptions,
    type ExportOptions,
    type ExportResult,
    FORMATS,
    type FileKind,
    type Folder,
    type Format,
    type InputFile,
    type MaterialProperty,
    OPENED_EXTENSIONS,
    type OpenOptions,
    type OpenResult,
    type Original,
    exportCharacter,
    exportModel,
    exportWithClips,
    formatOfPath,
    joinCharacters,
    kindOfPath,
    listFormats,
    openFiles,
};
