import { OpenResult, OpenOptions, Character, InputFile } from '@ossein/io';
import { OsseinError } from '@ossein/core';

/** Files that must be opened together, such as a mesh and its animations. It can be posted to a worker. */
interface Batch {
    /** For each file, the path of its output, without an extension. */
    readonly outputs: ReadonlyMap<string, string>;
    /** The folders that were named and hold a mod's materials. */
    readonly mods: readonly string[];
}

/** What a batch's files hold. */
interface BatchResult extends OpenPathsResult {
    /** Each with the path that it should be written to, without an extension. */
    readonly characters: (Character & {
        readonly output: string;
    })[];
}

/** Opens a batch as `openPaths` would, and tells where each character's output belongs. */
declare function openBatch({ outputs, mods }: Batch, options?: OpenPathsOptions): Promise<BatchResult>;

/**
 * Opens files, zips and whole folders together, as `openFiles` does. A model's own text can lead only to files in
 * and under its folder, an `assets` folder, or a folder of `paths` that holds a mod's .mtr files. Links that leave
 * those are not followed, and nothing is fetched. A path may lead into a zip, to pick characters from it.
 */
declare function openPaths(paths: readonly string[], options?: OpenPathsOptions): Promise<OpenPathsResult>;

/** How `openPaths` reads. */
interface OpenPathsOptions extends Omit<OpenOptions, 'folderOf'> {
    /** Folders, besides a model's own, that its textures and buffers may come from. */
    readonly assets?: readonly string[];
}

/** What opened from the disk, and what did not. */
interface OpenPathsResult extends OpenResult {
    /** Every file that was read, by path: those that were named, then their textures and buffers. */
    readonly files: ReadonlyMap<string, Uint8Array>;
}

/** Writes files to the disk: whole or not at all, never over an input, and over others only by force. */
declare class Outputs {
    /** Why each file must stay, by its identity. */
    private readonly kept;
    private readonly force;
    /** With `force`, existing files are overwritten, unless they are protected or this has written them. */
    constructor({ force }?: {
        force?: boolean;
    });
    /** Names files that must never be overwritten, by any of their names. */
    protect(inputs: Iterable<string>): void;
    /** Throws if the path may not be written; worth asking before long work. */
    check(file: string): void;
    /** Writes files that belong together, making their folders. If one cannot be written, none is. */
    write(files: readonly InputFile[]): Promise<void>;
}

/**
 * Splits files and folders into batches, so that thousands can be converted without being in memory together. The
 * outputs mirror the inputs' layout under `outputFolder`, and no two have one name.
 * @param options with `join`, any file may hold the clips of any other, so there is one batch
 * @returns the batches, and an error for each folder that cannot be read or holds no model
 */
declare function planBatches(paths: readonly string[], outputFolder: string, options?: Pick<OpenPathsOptions, 'join'>): {
    batches: Batch[];
    errors: OsseinError[];
};

export {
    type Batch,
    type BatchResult,
    type OpenPathsOptions,
    type OpenPathsResult,
    Outputs,
    openBatch,
    openPaths,
    planBatches,
};
