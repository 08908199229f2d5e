import {
  BVH_SPACE,
  type Clip,
  createModel,
  guessSpace,
  OsseinError,
  type ReadOptions,
  type ReadResult,
} from '@ossein/core';
import { clipName, Scanner } from '@ossein/text';
import { type PositionRule, TrackBuilder } from './build-tracks';
import { type Hierarchy, readHierarchy } from './read-hierarchy';
import { readRows } from './read-rows';

export type { PositionRule };

/** Overrides for what a BVH file leaves open, or may state wrongly. */
export interface ReadBvhOptions extends ReadOptions {
  /** What position channels do to a root's OFFSET; `replace` if absent. */
  readonly rootPositions?: PositionRule;
  /** The same for other joints. If absent, `replace`, unless frame 0 shows the channels to be deltas. */
  readonly jointPositions?: PositionRule;
  /** Seconds per frame, in place of the file's Frame Time. */
  readonly frameTime?: number;
  /** A `TextDecoder` label, such as `shift_jis`, for a file with no byte-order mark. Guessed if absent. */
  readonly encoding?: string;
}

const HEADERS = [
  (scanner: Scanner) => scanner.accept('hierarchy') && (scanner.atLineEnd() || scanner.accept('root')),
  (scanner: Scanner) => scanner.accept('root') && scanner.textUntil('{') !== '' && scanner.accept('{'),
];

/**
 * Reads a BVH file as a skeleton with one clip, or with none if the file has no frames.
 * The numbers stay in the file's own axes and units; `model.space` holds a guess at what those are.
 * @throws OsseinError on bad input
 */
export function readBvh(input: Uint8Array | string, options: ReadBvhOptions = {}): ReadResult {
  const { frameTime, file } = options;
  if (frameTime !== undefined && !isFrameTime(frameTime)) {
    throw new OsseinError('invalid-frame-rate', `a frame time must be positive, not ${frameTime}`, { file });
  }
  const scanner = Scanner.open(input, options, 'a BVH file', HEADERS);
  const hierarchy = readHierarchy(scanner);
  const clip = scanner.atEnd() ? undefined : readMotion(scanner, hierarchy, options);
  const model = createModel({ skeleton: hierarchy.skeleton, clips: clip ? [clip] : [], space: BVH_SPACE });
  return { model: { ...model, space: guessSpace(model, BVH_SPACE) }, warnings: scanner.warnings };
}

function isFrameTime(seconds: number): boolean {
  return seconds > 1e-9 && seconds < Infinity;
}

function readMotion(scanner: Scanner, hierarchy: Hierarchy, options: ReadBvhOptions): Clip | undefined {
  const header = scanner.offset;
  let declared = NaN;
  let storedTime = NaN;
  const field = (): number => {
    scanner.accept(':');
    return scanner.number();
  };
  for (;;) {
    if (scanner.accept('frames')) declared = field();
    else if (scanner.accept('frametime')) storedTime = field();
    else if (scanner.accept('frame')) {
      scanner.expect('Time');
      storedTime = field();
    } else break;
  }

  const tracks = new TrackBuilder(scanner, hierarchy, options.rootPositions, options.jointPositions);
  const frameCount = readRows(scanner, hierarchy.channels.length, declared, tracks);
  if (frameCount !== declared) {
    const stated = Number.isNaN(declared) ? 'no frame count' : `${declared} frames`;
    scanner.warn('frame-count', `the header gives ${stated}, but the file holds ${frameCount}`, header);
  }
  if (frameCount === 0) return undefined;

  let frameTime = options.frameTime ?? storedTime;
  if (!isFrameTime(frameTime)) {
    const message = 'Frame Time is missing or not positive, so 30 fps is assumed; set the frameTime option';
    scanner.warn('frame-time', message, header);
    frameTime = 1 / 30;
  }
  return tracks.finish({ name: clipName(options.file), frameRate: 1 / frameTime, frameCount });
}
