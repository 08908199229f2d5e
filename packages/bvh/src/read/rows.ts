import type { Scanner } from '@ossein/text';
import type { TrackBuilder } from './build-tracks';

/** How the numbers of the motion fall into lines. */
interface LineCounts {
  /** The commonest count of numbers on a line. */
  readonly usual: number;
  readonly lines: number;
  readonly total: number;
}

/** Exporters miscount by a row or so. */
const SPARE_ROWS = 4;
/** More numbers than this are counted first, so that a clip over the limit is refused before it fills memory. */
const MOST_ON_TRUST = 8e6;

/** Hands every frame to `tracks`, and returns how many there were, whatever was declared. */
export function readRows(scanner: Scanner, width: number, declared: number, tracks: TrackBuilder): number {
  if (scanner.atEnd() || width === 0) return 0;
  const start = scanner.offset;
  // Each number takes two bytes or more. A modest count that the file could bear out saves counting its lines.
  const mostFullRows = Math.ceil((scanner.bytes.length - start) / (2 * width));
  if (
    Number.isInteger(declared) &&
    declared > 0 &&
    declared <= Math.min(mostFullRows, MOST_ON_TRUST / width)
  ) {
    const frameCount = readLines(scanner, width, declared, declared + SPARE_ROWS, tracks);
    if (frameCount !== undefined) return frameCount;
    scanner.offset = start;
  }
  const frameCount = readLines(
    scanner,
    width,
    declared,
    Math.min(scanner.countLines(), mostFullRows * 2),
    tracks,
  );
  if (frameCount !== undefined) return frameCount;
  throw scanner.error('short-rows', `most rows have fewer values than the ${width} channels`, start);
}

/** @returns nothing if there are more frames than `capacity` */
function readLines(
  scanner: Scanner,
  width: number,
  declared: number,
  capacity: number,
  tracks: TrackBuilder,
): number | undefined {
  const { row } = tracks;
  const start = scanner.offset;
  tracks.reserve(capacity);
  let counts: LineCounts | undefined;
  let frame = 0;
  while (!scanner.atEnd()) {
    const rowStart = scanner.offset;
    const count = scanner.numbers(row, 0, width, false);
    const { nanOffset } = scanner;
    if (count < width || !scanner.atLineEnd()) {
      const surplus = skipNumbers(scanner);
      checkRowEnd(scanner, count === 0 && frame > 0 && frame >= declared);
      if (count === 0) break;
      counts ??= survey(scanner, start, width);
      const { usual, lines, total } = counts;
      if (usual !== width && (total === declared * width || (lines === 1 && total >= 2 * width))) {
        scanner.offset = start;
        return readStream(scanner, width, Math.floor(total / width), tracks);
      }
      const shortRow = `this row has ${count} values, but the hierarchy has ${width} channels`;
      if (count === width) {
        const message = `dropped surplus values: this row has ${width + surplus}, for ${width} channels`;
        if (surplus > 0) scanner.warn('long-row', message, rowStart);
      } else if (usual < width) {
        throw scanner.error('short-rows', shortRow, rowStart, `${width} values`);
      } else if (scanner.atEnd()) {
        scanner.warn('truncated', `dropped the last frame: ${shortRow}`, rowStart);
        break;
      } else {
        scanner.warn('short-row', `completed from the frame before: ${shortRow}`, rowStart);
      }
    }
    if (frame === capacity) return undefined;
    tracks.add(frame++, nanOffset);
  }
  return frame;
}

function readStream(scanner: Scanner, width: number, frameCount: number, tracks: TrackBuilder): number {
  tracks.reserve(frameCount);
  for (let frame = 0; frame < frameCount; frame++) {
    if (scanner.list(tracks.row, 0, width) < width) throw scanner.unexpected('a number');
    tracks.add(frame, scanner.nanOffset);
  }
  if (!scanner.atEnd()) scanner.warn('truncated', 'dropped the last frame, which is incomplete');
  return frameCount;
}

/** Throws unless a row that has run out of numbers is followed by its line's end, or by text that can go. */
function checkRowEnd(scanner: Scanner, afterLastFrame: boolean): void {
  if (scanner.atLineEnd()) return;
  if (afterLastFrame) {
    scanner.warn('trailing-text', 'ignored the text after the last frame');
    scanner.offset = scanner.bytes.length;
  } else if (!scanner.skipCutNumber()) throw scanner.unexpected('a number');
}

const discarded = /* @__PURE__ */ new Float64Array(256);

/** Passes over the numbers that are left on a line, and counts them. */
function skipNumbers(scanner: Scanner): number {
  let total = 0;
  for (let count = discarded.length; count === discarded.length; total += count) {
    count = scanner.numbers(discarded, 0, discarded.length, false);
  }
  return total;
}

/** A second look at the whole motion, taken only once some row has proved irregular. */
function survey(scanner: Scanner, start: number, width: number): LineCounts {
  const resume = scanner.offset;
  // Half a vote ahead, so that full rows win a tie.
  const votes = new Map([[width, 0.5]]);
  let usual = width;
  let lines = 0;
  let total = 0;
  for (scanner.offset = start; !scanner.atEnd(); scanner.skipLine()) {
    const count = skipNumbers(scanner);
    if (count === 0) break;
    const tally = (votes.get(count) ?? 0) + 1;
    votes.set(count, tally);
    if (tally > (votes.get(usual) ?? 0)) usual = count;
    lines++;
    total += count;
  }
  scanner.offset = resume;
  return { usual, lines, total };
}
