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
import { type Hierarchy, readHierarchy } from './hierarchy';
import { readRows } from './rows';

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
  (scanner: Scanner) => scanner.accept('hierarchy') && scanner.accept('root'),
  (scanner: Scanner) => scanner.accept('hierarchy') && scanner.atLineEnd(),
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
    throw new OsseinError('invalid-frame-rate', `a frame time must be over a nanosecond, not ${frameTime}`, {
      file,
    });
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
  scanner.accept(':');
  for (;;) {
    if (scanner.accept('frames')) declared = readField(scanner);
    else if (scanner.accept('frametime')) storedTime = readField(scanner);
    else if (scanner.accept('frame')) {
      scanner.expect('Time');
      storedTime = readField(scanner);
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
    const message =
      'Frame Time is missing, negative or too small, so 30 fps is assumed; set the frameTime option';
    scanner.warn('frame-time', message, header);
    frameTime = 1 / 30;
  }
  return tracks.finish({ name: clipName(options.file), frameRate: 1 / frameTime, frameCount });
}

/** The number after a label; NaN if it was left blank, so that what follows is the next label or a row. */
function readField(scanner: Scanner): number {
  scanner.accept(':');
  if (!scanner.atLineEnd()) return scanner.number();
  const { offset } = scanner;
  const value = new Float64Array(1);
  if (scanner.list(value, 0, 1) === 1 && scanner.atLineEnd()) return value[0];
  scanner.offset = offset;
  return NaN;
}
