import { JointMap, RetargetOptions } from '@ossein/retarget';
import { LoadingManager, Object3D, Mesh, ColorRepresentation, Matrix4, Color, Group, Skeleton, AnimationClip, Loader } from 'three';
import { SkinningMethod, Warning, Model, Animator, Clip, PlayOptions, Player } from '@ossein/core';

/** How an `OsseinCharacter` loads and skins. */
interface CharacterOptions {
    /**
     * `gpu` is the fast way: characters of one model share their geometry and materials, and a frame uploads only
     * their palettes. `cpu`, the default, gives each its own geometry with the posed vertices in it.
     */
    readonly skinner?: 'cpu' | 'gpu';
    /** By default each mesh's own, which is `linear` unless its file asks otherwise. */
    readonly method?: SkinningMethod;
    /** Is told of each download, and waits until the character is ready. */
    readonly manager?: LoadingManager;
}

/** A character as ordinary three.js objects. */
interface LoadedModel {
    /** Its bones and `SkinnedMesh`es, standing Y up, facing +Z, in metres. The root for an `AnimationMixer`. */
    readonly scene: Group;
    readonly skeleton: Skeleton;
    readonly animations: AnimationClip[];
    /** What they were made from, for `retargetClips` and `OsseinCharacter`. */
    readonly model: Model;
    readonly warnings: readonly Warning[];
}

/** A scene file's characters. */
interface LoadedScene {
    /** Holds the characters; add it to your scene. */
    readonly scene: Group;
    /** In the file's order, placed and playing. */
    readonly characters: readonly OsseinCharacter[];
    readonly warnings: readonly Warning[];
    /** Updates every character. */
    update(seconds: number): void;
    /** Disposes of every character. */
    dispose(): void;
}

/** Loads a scene file and all that it lists. Characters with the same files share one reading of them. */
declare function loadScene(url: string, options?: CharacterOptions): Promise<LoadedScene>;

/**
 * The files of one character, in any order. Give them names where a bundler hashes or inlines them:
 * `{ 'hero.md5mesh': meshUrl, 'hero.png': imageUrl, walk: walkUrl }`. A name with an extension stands for the
 * file's own, by which other files find it. A name without one is also that of the file's clip, if it has just one.
 */
type ModelUrls = string | readonly string[] | Readonly<Record<string, string>>;

/**
 * A scene node that Ossein animates and skins, with every influence. Whatever its files' conventions, it
 * stands Y up, facing +Z, in metres. Call `update` once a frame.
 */
declare class OsseinCharacter extends Object3D {
    #private;
    /** What was repaired, guessed or dropped in the last `load`. */
    warnings: readonly Warning[];
    constructor(options?: CharacterOptions);
    get model(): Model;
    /** For layers, masks and events. */
    get animator(): Animator;
    /** One for each of the model's. Their materials and shadow flags are yours to change. */
    get meshes(): readonly Mesh[];
    /**
     * Shows a model, or the character in some files, in place of the last.
     * If another `load` or `dispose` comes first, it resolves without changing anything.
     */
    load(source: Model | ModelUrls): Promise<this>;
    /** Starts a clip, cross-fading over `options.fade` seconds. With no clip it resumes, or starts the first. */
    play(clip?: Clip | string, options?: PlayOptions): Player;
    /** Short for `play(clip, { fade: seconds })`. */
    crossFade(clip: Clip | string, seconds: number): Player;
    /** Holds the newest clip's clock. */
    pause(): void;
    /** Pauses at the clip's start. */
    stop(): void;
    /** Sets the newest clip's clock. */
    seek(seconds: number): void;
    /** Holds a morph target or a VRM expression at a weight, over whatever plays. */
    setWeight(name: string, weight: number): void;
    /** Gives a morph target or an expression back to the clips. */
    releaseWeight(name: string): void;
    /** Advances and poses the character. A clip from `extractRootMotion` moves and turns the node itself. */
    update(seconds: number): void;
    /** A node that follows a joint, given by name or index. Add props to it, in metres. */
    joint(joint: string | number): Object3D;
    /** Takes the source's model, at rest and without its props, so that `clone` gives a character that moves by itself. */
    copy(source: this, recursive?: boolean): this;
    /** Frees the geometry, materials, textures and memory that no copy still uses. It can be loaded again. */
    dispose(): void;
}

/**
 * Many copies of one model, each with its own clip, time, placement and tint, in one instanced draw for each
 * mesh. Characters are numbered from 0, and stand Y up, facing +Z, in metres. Call `update` once a frame.
 */
declare class OsseinCrowd extends Object3D {
    #private;
    /** What was repaired, guessed or dropped in the last `load`. */
    warnings: readonly Warning[];
    constructor(options?: OsseinCrowdOptions);
    get model(): Model;
    get capacity(): number;
    /** How many characters there are. */
    get count(): number;
    /** One for each of the model's. Their materials and shadow flags are yours to change. */
    get meshes(): readonly Mesh[];
    /**
     * Takes a model, or the character in some files, and starts out empty. The crowd can play the model's clips.
     * If another `load` or `dispose` comes first, it resolves without changing anything.
     */
    load(source: Model | ModelUrls): Promise<this>;
    /** Adds a character, playing a clip or else at rest. Returns its index. */
    spawn(clip?: Clip | string, options?: SpawnOptions): number;
    /** Removes a character. The last one takes over its index. */
    despawn(index: number): void;
    /** Starts a clip on a character, cross-fading over `options.fade` seconds. Returns its clock. */
    play(index: number, clip: Clip | string, options?: PlayOptions): Player;
    /** The clock of a character's newest clip. */
    playerAt(index: number): Player;
    /** Places a character in the crowd's own space. The matrix must not mirror. */
    setMatrixAt(index: number, placement: Matrix4): void;
    /** Writes to `target` what `setMatrixAt` was given. */
    getMatrixAt(index: number, target: Matrix4): Matrix4;
    /** Tints a character: the colour multiplies that of its materials. */
    setColorAt(index: number, color: ColorRepresentation): void;
    /** Writes a character's tint to `target`. */
    getColorAt(index: number, target: Color): Color;
    /** Writes to `target` a joint's transform in the crowd's own space, for a prop that is modelled in metres. */
    getJointMatrixAt(index: number, joint: string | number, target: Matrix4): Matrix4;
    /** Advances and poses every character. */
    update(seconds: number): void;
    /** Takes the source's model and options but none of its characters, so that `clone` gives an empty crowd. */
    copy(source: this, recursive?: boolean): this;
    /** Frees the geometry, materials, textures and memory that it took. It can be loaded again. */
    dispose(): void;
}

/** How an `OsseinCrowd` loads and skins. */
interface OsseinCrowdOptions {
    /** The most characters that it will hold. Default 1,000. */
    readonly capacity?: number;
    /** By default each mesh's own, which is `linear` unless its file asks otherwise. */
    readonly method?: SkinningMethod;
    /** Is told of each download, and waits until the crowd is ready. */
    readonly manager?: LoadingManager;
}

/** Loads any format that Ossein reads. Several URLs are one character: its mesh, animations and textures. */
declare class OsseinLoader extends Loader<LoadedModel, ModelUrls> {
    /** `loadAsync`, with callbacks. */
    load(url: ModelUrls, onLoad: (loaded: LoadedModel) => void, onProgress?: (event: ProgressEvent) => void, onError?: (error: unknown) => void): void;
    /** Fetches and reads one character. Bad input rejects with an `OsseinError`. */
    loadAsync(url: ModelUrls, onProgress?: (event: ProgressEvent) => void): Promise<LoadedModel>;
    /** Reads one file that is already in memory. `url` names it in messages, and names its clip. */
    parse(data: ArrayBuffer | Uint8Array | string, url: string, onLoad: (loaded: LoadedModel) => void, onError?: (error: unknown) => void): void;
    /** `parse`, as a promise. */
    parseAsync(data: ArrayBuffer | Uint8Array | string, url?: string): Promise<LoadedModel>;
}

/**
 * Puts a model's clips on a character that three.js has loaded, such as `gltf.scene` or a three-vrm `VRM`. It may
 * stand anywhere, and be playing: its rest pose is its bind pose or, without a skin, the pose of the first call.
 */
declare function retargetClips(source: Model, target: Object3D | VrmAvatar, options?: RetargetOptions): RetargetedClips;

/** What `retargetClips` made. */
interface RetargetedClips {
    /** For an `AnimationMixer` on the target. */
    readonly animations: AnimationClip[];
    /** The joint map that was used, to save or edit. */
    readonly map: JointMap;
    readonly warnings: readonly Warning[];
}

/** How a character joins a crowd. */
interface SpawnOptions extends PlayOptions {
    /** In the crowd's own space, in metres. */
    readonly position?: readonly [x: number, y: number, z: number];
    /** Radians about Y. At 0 it faces +Z. */
    readonly heading?: number;
    /** Multiplies its materials' colour. */
    readonly color?: ColorRepresentation;
}

/** What `retargetClips` reads of a `VRM` from `@pixiv/three-vrm`. */
interface VrmAvatar {
    readonly scene: Object3D;
    readonly humanoid: {
        readonly humanBones: Readonly<Record<string, {
            readonly node: Object3D;
        } | undefined>>;
    };
}

export {
    type CharacterOptions,
    type LoadedModel,
    type LoadedScene,
    type ModelUrls,
    OsseinCharacter,
    OsseinCrowd,
    type OsseinCrowdOptions,
    OsseinLoader,
    type RetargetedClips,
    type SpawnOptions,
    type VrmAvatar,
    loadScene,
    retargetClips,
};
