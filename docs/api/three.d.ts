import { JointMap, RetargetOptions } from '@ossein/retarget';
import { LoadingManager, Object3D, Mesh, Group, Skeleton, AnimationClip, Loader } from 'three';
import { SkinningMethod, Warning, Model, Animator, Clip, PlayOptions, Player } from '@ossein/core';

/** How an `OsseinCharacter` loads and skins. */
interface CharacterOptions {
    /** `linear` by default. */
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
     * Shows a model, or the character in some MD5, BVH, glTF and texture files, in place of the last.
     * If another `load` or `dispose` comes first, it resolves without changing anything.
     */
    load(source: Model | string | readonly string[]): Promise<this>;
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
    /** Advances and poses the character. A clip from `extractRootMotion` moves and turns the node itself. */
    update(seconds: number): void;
    /** A node that follows a joint, given by name or index. Add props to it, in metres. */
    joint(joint: string | number): Object3D;
    /** Takes the source's model, at rest and without its props, so that `clone` gives an independent character. */
    copy(source: this, recursive?: boolean): this;
    /** Frees the geometry, materials, textures and skinners that it made. It can be loaded again. */
    dispose(): void;
}

/** Loads MD5 and BVH. A list of URLs is one character: its mesh, animations and textures, in any order. */
declare class OsseinLoader extends Loader<LoadedModel, string | readonly string[]> {
    /** `loadAsync`, with callbacks. */
    load(url: string | readonly string[], onLoad: (loaded: LoadedModel) => void, onProgress?: (event: ProgressEvent) => void, onError?: (error: unknown) => void): void;
    /** Fetches and reads one character. Bad input rejects with an `OsseinError`. */
    loadAsync(url: string | readonly string[], onProgress?: (event: ProgressEvent) => void): Promise<LoadedModel>;
    /** Reads one file that is already in memory. `url` names it in messages, and names its clip. */
    parse(data: ArrayBuffer | Uint8Array | string, url: string, onLoad: (loaded: LoadedModel) => void, onError?: (error: unknown) => void): void;
    /** `parse`, as a promise. */
    parseAsync(data: ArrayBuffer | Uint8Array | string, url?: string): Promise<LoadedModel>;
}

/**
 * Puts a model's clips on a character that three.js has loaded, such as `gltf.scene`. The pose that the
 * target stands in is taken as its rest pose, so call this before animating it. It may stand anywhere.
 */
declare function retargetClips(source: Model, target: Object3D, options?: RetargetOptions): RetargetedClips;

/** What `retargetClips` made. */
interface RetargetedClips {
    /** For an `AnimationMixer` on the target. */
    readonly animations: AnimationClip[];
    /** The joint map that was used, to save or edit. */
    readonly map: JointMap;
    readonly warnings: readonly Warning[];
}

export {
    type CharacterOptions,
    type LoadedModel,
    type LoadedScene,
    OsseinCharacter,
    OsseinLoader,
    type RetargetedClips,
    loadScene,
    retargetClips,
};
