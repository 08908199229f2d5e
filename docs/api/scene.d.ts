import { Vector3, Axis, Space, Numbers, Warning, Model } from '@ossein/core';

/** Another skeleton's clip, which the host retargets onto a character when it loads the scene. */
interface BorrowedMotion extends Pick<SceneCharacter, 'files' | 'up' | 'forward' | 'metersPerUnit'> {
    /** What the character calls the new clip. */
    readonly name: string;
    /** The clip to take from `files`; the first if absent. */
    readonly clip?: string;
    /** A joint map, as `@ossein/retarget` takes it; found from the two skeletons if absent. */
    readonly map?: {
        readonly version: 1;
        readonly source?: Readonly<Record<string, Joint | undefined>>;
        readonly target?: Readonly<Record<string, Joint | undefined>>;
        readonly pairs?: readonly {
            readonly source: Joint;
            readonly target: Joint;
        }[];
    };
    /** False lets planted feet slide. */
    readonly footLock?: boolean;
}

/** The space that a character's files were read in, with the scene's overrides applied. */
declare function characterSpace({ up, forward, metersPerUnit }: Overrides, read: Space): Space;

/** Images that take the place of a material's own. Their paths are relative to the scene file. */
interface ChosenTextures {
    /** The material's name. Every mesh whose material has that name changes. */
    readonly material: string;
    readonly color?: string;
    readonly normal?: string;
    /** Whether the normal map's green points down the image, as in id Tech 4 and DirectX. */
    readonly normalGreenDown?: boolean;
}

/** A joint's name, or its index where the name is empty or repeats. */
type Joint = string | number;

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
    readonly version: 1 | 2;
    readonly characters: readonly SceneCharacter[];
}

/** One character: what to load, what to play and where it stands. */
interface SceneCharacter {
    readonly name?: string;
    /** Its mesh, animations and textures, relative to the scene file, with forward slashes. */
    readonly files: readonly string[];
    /** The clip to play, its own or a borrowed one; the first if absent. */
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
    /** Since version 2. These clips come after its own. */
    readonly borrowed?: readonly BorrowedMotion[];
    /** Since version 2. Morphs or expressions that are held at a weight, whatever the clip does. */
    readonly morphs?: readonly {
        readonly name: string;
        readonly weight: number;
    }[];
    /** Since version 2. */
    readonly textures?: readonly ChosenTextures[];
}

/**
 * A model with a scene's `textures` in place of its own. A colour image is shown untinted, with holes where it is clear.
 * @param images the bytes of each image, by its path as `chosen` gives it
 * @throws `missing-file` if an image is not among them, or `unsupported-image` if it is no image
 */
declare function withChosenTextures(model: Model, chosen: readonly ChosenTextures[], images: ReadonlyMap<string, Uint8Array>): Model;

/** The text of a scene file. Throws as `readScene` would, rather than write one that cannot be opened. */
declare function writeScene(scene: Scene): string;

export {
    type BorrowedMotion,
    type ChosenTextures,
    type ReadSceneOptions,
    type Scene,
    type SceneCharacter,
    characterSpace,
    placementMatrix,
    readScene,
    withChosenTextures,
    writeScene,
};
