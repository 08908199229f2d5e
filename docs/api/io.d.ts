import { Model, Warning, Limits, OsseinError, Space, Axis, RotationOrder, Clip } from '@ossein/core';
import { ReadBvhOptions } from '@ossein/bvh';

/** A skeleton with whatever meshes, textures and clips were found for it. */
interface Character {
    /** The main file's name, without folder and extension. */
    readonly name: string;
    readonly format: 'md5' | 'bvh' | 'gltf';
    readonly model: Model;
    /** The files that it was made from, the main one first. Those from a zip begin with the zip's path. */
    readonly paths: readonly string[];
    /** What the files hold and the model cannot, such as metalness. Show it when the model is exported. */
    readonly dropped?: readonly Warning[];
}

/** The extensions that `exportModel` writes, with the space that each is in by convention. */
declare const EXPORT_SPACES: {
    readonly glb: Space;
    readonly gltf: Space;
    readonly bvh: Space;
    readonly md5mesh: Space;
    readonly md5anim: Space;
};

/**
 * A model as files, in the format that the path's extension names. BVH and MD5 hold one clip to a file, so
 * further clips go to `<name>_<clip>` beside it. An .md5mesh comes with its animations and textures.
 */
declare function exportModel(source: Model, path: string, options?: ExportOptions): Promise<ExportResult>;

/** How `exportModel` writes. */
interface ExportOptions {
    /** Write the numbers as they are, rather than in the target's axes and units. */
    readonly keepSpace?: boolean;
    /** The up axis to write, in place of the target's own or, with `keepSpace`, the source's. */
    readonly up?: Axis;
    /** Give a bare skeleton a body. An .md5mesh always gets one. */
    readonly mannequin?: boolean;
    /** BVH: the order for every joint, in place of the source's. */
    readonly rotationOrder?: RotationOrder;
    /** glTF: the most joints that a vertex may follow. */
    readonly maxInfluences?: number;
    /** glTF: drop keys while no joint moves farther than this, in the units written. */
    readonly tolerance?: number;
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
type FileKind = 'bvh' | 'md5mesh' | 'md5anim' | 'gltf' | 'zip' | 'image';

/** Files around a model that have not been read yet, on a disk or a server. */
interface Folder {
    /** The paths to search by name. */
    list(): Promise<readonly string[]>;
    /** Undefined if the file is missing or may not be read. The path may come from the model's own text. */
    read(path: string): Promise<Uint8Array | undefined>;
}

/** A file in memory. Its path may use either slash; it only names the file and tells which are near it. */
interface InputFile {
    readonly path: string;
    readonly bytes: Uint8Array;
}

/** What a file's extension, in any case, says that it holds. For choosing which files to read. */
declare function kindOfPath(path: string): FileKind | undefined;

/**
 * Opens any mix of MD5, BVH, glTF, texture and zip files, in any order. Animations find their mesh and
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
    /** False skips the search for MD5 textures. */
    readonly textures?: boolean;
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

export {
    type Character,
    EXPORT_SPACES,
    type ExportOptions,
    type ExportResult,
    type FileKind,
    type Folder,
    type InputFile,
    type OpenOptions,
    type OpenResult,
    exportModel,
    exportWithClips,
    kindOfPath,
    openFiles,
};
