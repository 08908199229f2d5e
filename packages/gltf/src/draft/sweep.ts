import { endOf, type Run, runsOf } from '../file/accessors';
import {
  type AccessorJson,
  type BufferViewJson,
  FLOAT,
  type GltfJson,
  MESHOPT_EXTENSIONS,
} from '../file/json';
import type { Draft } from './draft';
import { packRanges, type Range } from './ranges';
import {
  collect,
  hasUnknownExtension,
  visitAccessors,
  visitKeyAccessors,
  visitViews,
  visitWholeViews,
} from './references';

/** How one of a file's lists was used. */
interface ListUsage {
  readonly length: number;
  /** The entries that something we know referred to. The others may belong to an extension, and are never dropped. */
  readonly used: ReadonlySet<number>;
  /** The entries that held animation keys, to which no extension is expected to refer. */
  readonly keys: ReadonlySet<number>;
}

/** What a file's JSON referred to, at one moment. */
export interface Usage {
  readonly accessors: ListUsage;
  readonly views: ListUsage;
  /** Per buffer view, the bytes that accessors took of it. */
  readonly viewBytes: readonly number[];
}

export function usageOf(json: Draft['json']): Usage {
  const { accessors, bufferViews } = json;
  const [used, keys] = [collect(json, visitAccessors), collect(json, visitKeyAccessors)];
  const usedViews = collect(json, visitViews);
  const keyViews = new Set([...keys].map((index) => accessors[index].bufferView ?? -1));
  return {
    accessors: { length: accessors.length, used, keys },
    views: { length: bufferViews.length, used: usedViews, keys: keyViews },
    viewBytes: runsByView(json).map((runs, view) => packRanges(rangesOf(runs, bufferViews[view])).end),
  };
}

/** Drops the accessors, buffer views and parts of views that the draft has stopped referring to. */
export function sweep(draft: Draft): void {
  const { json, contents, original } = draft;
  const accessors = renumber(json, visitAccessors, json.accessors.length, original.accessors);
  const vacantAccessor: AccessorJson = { componentType: FLOAT, type: 'SCALAR', count: 1 };
  json.accessors = accessors.map((index) => json.accessors[index ?? -1] ?? vacantAccessor);

  const whole = collect(json, visitWholeViews);
  runsByView(json).forEach((runs, view) => {
    if (runs.length > 0 && !whole.has(view)) shrinkView(draft, view, runs);
  });

  const views = renumber(json, visitViews, json.bufferViews.length, original.views);
  json.bufferViews = views.map((index) => json.bufferViews[index ?? -1] ?? { buffer: 0, byteLength: 1 });
  const before = [...contents];
  for (const [view, index] of views.entries()) contents[view] = before[index ?? -1] ?? new Uint8Array(1);
  contents.length = views.length;
}

/**
 * Chooses the entries of a list that stay, and points the JSON at their new places. Where an unknown extension may
 * refer to an entry, it keeps its index, and a place before it may have to stay vacant.
 * @returns per new index, the old one
 */
function renumber(
  json: GltfJson,
  visitAll: typeof visitAccessors,
  length: number,
  before: ListUsage,
): (number | undefined)[] {
  const used = collect(json, visitAll);
  const isForeign = (index: number): boolean => index < before.length && !before.used.has(index);
  const kept = Array.from({ length }, (_, index) => index).filter(
    (index) => used.has(index) || isForeign(index),
  );
  if (kept.length === length) return kept;

  const isCautious = hasUnknownExtension(json);
  const isPinned = (index: number): boolean => isCautious && index < before.length && !before.keys.has(index);
  const order: (number | undefined)[] = [];
  for (const index of kept) if (isPinned(index)) order[index] = index;
  let place = 0;
  for (const index of kept) {
    if (isPinned(index)) continue;
    while (order[place] !== undefined) place++;
    order[place] = index;
  }
  const places = new Map(Array.from(order, (index, at) => [index, at]));
  visitAll(json, (index) => places.get(index) ?? index);
  return Array.from(order);
}

function runsByView({ accessors, bufferViews }: Draft['json']): Run[][] {
  const runs = bufferViews.map((): Run[] => []);
  for (const accessor of accessors) {
    for (const run of runsOf(accessor)) runs[run.start.bufferView ?? -1]?.push(run);
  }
  return runs;
}

/** The bytes that each run takes, in whole strides, as three.js reads them, or else in whole words. */
function rangesOf(runs: readonly Run[], { byteStride }: BufferViewJson): Range[] {
  const unit = byteStride && byteStride % 4 === 0 ? byteStride : 4;
  return runs.map((run) => {
    const start = run.start.byteOffset ?? 0;
    const end = Math.max(start, endOf(run, byteStride));
    return { start: Math.floor(start / unit) * unit, end: Math.ceil(end / unit) * unit };
  });
}

/** Cuts a view down to `runs`, if they take less of it than was taken before. It is then no longer compressed. */
function shrinkView({ json, contents, streams, original }: Draft, index: number, runs: readonly Run[]): void {
  const view = json.bufferViews[index];
  const ranges = rangesOf(runs, view);
  const { starts, copies, end } = packRanges(ranges);
  const isNew = index >= original.views.length;
  if (isNew ? streams.has(view) || end >= view.byteLength : end >= original.viewBytes[index]) return;
  const bytes = new Uint8Array(end);
  for (const copy of copies) bytes.set(contents[index].subarray(copy.start, copy.end), copy.to);
  runs.forEach(({ start }, i) => {
    start.byteOffset = (start.byteOffset ?? 0) + starts[i] - ranges[i].start;
  });
  contents[index] = bytes;
  view.byteLength = end;
  streams.delete(view);
  for (const name of MESHOPT_EXTENSIONS) delete view.extensions?.[name];
}
