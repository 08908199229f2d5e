import { Vector3, Axis, Space, Numbers, Warning } from '@ossein/core';

/** The space that a character's files were read in, with the scene's overrides applied. */
declare function characterSpace({ up, forward, metersPerUnit }: Overrides, read: Space): Space;

type Overrides = Pick<SceneCharacter, 'up' | 'forward' | 'metersPerUnit'>;

/** Writes to `out` the column-major 4×4 matrix from a model's own space, `read`, into the scene's. */
declare function placementMatrix<Out extends Numbers>(character: Overrides & Pick<SceneCharacter, 'position' | 'attitude' | 'scale'>, read: Space, out: Out): Out;

/** Reads a scene file and fills in its defaults. A wrong field throws an `OsseinError` that names it. */
declare function readScene(input: Uint8Array | string, options?: ReadSceneOptions): {
    scene: Scene;
    warnings: readonly Warning[];
};

/** Options of `readScene`. */
interface ReadSceneOptions {
    /** Names the input in errors and warnings. */
    readonly file?: string;
    /** A `TextDecoder` label, for a file in a legacy code page. */
    readonly encoding?: string;
}

/** What a scene file holds, with its defaults filled in. */
interface Scene {
    readonly version: 1;
    readonly characters: readonly SceneCharacter[];
}

/** One character: what to load, what to play and where it stands. */
interface SceneCharacter {
    readonly name?: string;
    /** Its mesh, animations and textures, relative to the scene file, with forward slashes. */
    readonly files: readonly string[];
    /** The clip to play; the first if absent. */
    readonly clip?: string;
    readonly loop: boolean;
    readonly speed: number;
    /** Metres, with Y up. */
    readonly position: Vector3;
    /** Degrees: the rotation is Ry(yaw) · Rx(pitch) · Rz(roll). At zero, the character faces +Z. */
    readonly attitude: readonly [yaw: number, pitch: number, roll: number];
    /** Multiplies its size in metres. */
    readonly scale: number;
    /** These three override the space that the files are read in. */
    readonly up?: Axis;
    readonly forward?: Axis;
    readonly metersPerUnit?: number;
}

/** The text of a scene file. Throws as `readScene` would, rather than write one that cannot be opened. */
declare function writeScene(scene: Scene): string;

export {
    type ReadSceneOptions,
    type Scene,
    type SceneCharacter,
    characterSpace,
    placementMatrix,
    readScene,
    writeScene,
};
