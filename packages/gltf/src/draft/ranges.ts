import { aligned } from '../file/container';

/** Bytes from `start` up to `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Ranges laid one after another, without the gaps between them. Those that overlap go on sharing their bytes. */
export interface Packing {
  /** Per range, its new start. */
  readonly starts: number[];
  /** The stretches to copy, each with its new start. */
  readonly copies: (Range & { readonly to: number })[];
  /** Just past the last byte. */
  readonly end: number;
}

/** @param from where the first may start */
export function packRanges(ranges: readonly Range[], from = 0): Packing {
  const starts = new Array<number>(ranges.length);
  const copies: { start: number; end: number; to: number }[] = [];
  let end = from;
  for (const index of [...ranges.keys()].sort((a, b) => ranges[a].start - ranges[b].start)) {
    const range = ranges[index];
    let copy = copies.at(-1);
    if (!copy || range.start >= copy.end) {
      copy = { start: range.start, end: range.end, to: aligned(end) };
      copies.push(copy);
    }
    copy.end = Math.max(copy.end, range.end);
    starts[index] = copy.to + range.start - copy.start;
    end = copy.to + copy.end - copy.start;
  }
  return { starts, copies, end };
}
