import { Backend } from '@ossein/simd';
import { Transforms, Clip, PlayOptions, Player, Numbers, Model, Animator } from '@ossein/core';

/** Options of `createAnimator`. */
interface AnimatorOptions {
    /** By default `simd` where it can run, else `typescript`. Asking for `simd` where it cannot throws. */
    readonly backend?: Backend;
}

/** An animator for one character of a model, which samples, blends and poses with SIMD where that can run. */
declare function createAnimator(model: Model, options?: AnimatorOptions): ModelAnimator;

/** A crowd that can play any of `model.clips`. The model must not change while the crowd lives. */
declare function createCrowd(model: Model, options: CrowdOptions): Crowd;

/** Copies of one model, each with its own clip, time, cross-fade and placement. Morphs stay at their defaults. */
interface Crowd {
    readonly backend: Backend;
    readonly capacity: number;
    /** Characters are numbered from 0 up to this. */
    readonly count: number;
    /**
     * Model-space palettes as of the last `update`: joints × 12 floats per character, with room for
     * `capacity`. It may be a view of a large shared buffer, all of which `postMessage` would copy: send a `slice()`.
     */
    readonly palettes: Float32Array;
    /** One transform per character from model space to the world, with room for `capacity`. Writable. */
    readonly placements: Transforms;
    /** Adds a character at the origin, playing `clip` or else at rest. Returns its index. */
    add(clip?: Clip, options?: PlayOptions): number;
    /** Removes a character. The last one takes over its index. */
    remove(index: number): void;
    /** Sets a character's placement from a column-major 4×4 matrix. */
    place(index: number, matrix: ArrayLike<number>): void;
    /** Starts one of the model's clips on a character. Returns its clock, to pause, seek or change speed. */
    play(index: number, clip: Clip, options?: PlayOptions): Player;
    /** The clock of a character's newest clip. */
    player(index: number): Player;
    /** Writes a joint's world transform, as of the last `update`, to `out` as a column-major 4×4 matrix. */
    jointMatrix<Out extends Numbers>(index: number, joint: number, out: Out): Out;
    /** Advances every clock and fade, and fills `palettes`. Allocates nothing. */
    update(seconds: number): void;
    /** Gives the memory back. `palettes` must not be used afterwards: another crowd may own it. */
    dispose(): void;
}

/** Options of `createCrowd`. */
interface CrowdOptions {
    /** The most characters that the crowd will hold. */
    readonly capacity: number;
    /** By default `simd` where it can run, else `typescript`. Asking for `simd` where it cannot throws. */
    readonly backend?: Backend;
}

/**
 * An `Animator` that also fills the skinning palette. Its `pose`, `transforms` and `palette` may be views of a
 * large shared buffer: `slice()` them to keep them past `dispose` or to send them with `postMessage`.
 */
interface ModelAnimator extends Animator {
    readonly backend: Backend;
    /** What a skinner takes, as of the last `evaluate`. */
    readonly palette: Transforms;
    /** Gives the memory back. The arrays must not be used afterwards: another animator may own them. */
    dispose(): void;
}

export {
    Backend,
} from '@ossein/simd';

export {
    type AnimatorOptions,
    type Crowd,
    type CrowdOptions,
    type ModelAnimator,
    createAnimator,
    createCrowd,
};
