import { ReadOptions, ReadResult, Clip, RotationOrder, Model, WriteResult } from '@ossein/core';

/** Whether position channels stand in place of a joint's OFFSET, or are added to it. */
type PositionRule = 'replace' | 'add';

/**
 * Reads a BVH file as a skeleton with one clip, or with none if the file has no frames.
 * The numbers stay in the file's own axes and units; `model.space` holds a guess at what those are.
 * @throws OsseinError on bad input
 */
declare function readBvh(input: Uint8Array | string, options?: ReadBvhOptions): ReadResult;

/** Overrides for what a BVH file leaves open, or may state wrongly. */
interface ReadBvhOptions extends ReadOptions {
    /** What position channels do to a root's OFFSET; `replace` if absent. */
    readonly rootPositions?: PositionRule;
    /** The same for other joints. If absent, `replace`, unless frame 0 shows the channels to be deltas. */
    readonly jointPositions?: PositionRule;
    /** Seconds per frame, in place of the file's Frame Time. */
    readonly frameTime?: number;
    /** A `TextDecoder` label, such as `shift_jis`, for a file with no byte-order mark. Guessed if absent. */
    readonly encoding?: string;
}

/**
 * Writes a skeleton and one clip as BVH, in the model's own axes and units. Joint positions survive in
 * every frame: rest rotations are folded into the OFFSETs, and scale into translations.
 */
declare function writeBvh(model: Model, options?: WriteBvhOptions): WriteResult;

/** What `writeBvh` writes, and how. */
interface WriteBvhOptions {
    /** A clip on the model's skeleton. If absent, the model's first, or else one frame of the rest pose. */
    readonly clip?: Clip;
    /** For every joint. If absent, each keeps its source's order, or gets `ZXY`. */
    readonly rotationOrder?: RotationOrder;
}

export {
    type PositionRule,
    type ReadBvhOptions,
    type WriteBvhOptions,
    readBvh,
    writeBvh,
};
