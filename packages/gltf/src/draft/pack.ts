import type { WriteResult } from '@ossein/core';
import { aligned, assemble, type PlacedBytes } from '../file/container';
import { type ByteRange, MESHOPT_EXTENSIONS, primitivesOf, retractExtension } from '../file/json';
import type { Draft } from './draft';
import { packRanges } from './ranges';
import { sweep } from './sweep';

export interface PackOptions {
  /** True, the default, for a .glb; false for a self-contained .gltf. */
  readonly binary?: boolean;
}

/** The last step of every way of writing: the file that a draft describes. The draft is used up. */
export function pack(draft: Draft, { binary = true }: PackOptions): WriteResult {
  const { json, report } = draft;
  sweep(draft);
  const parts = layOut(draft);
  for (const owner of [json, ...(json.scenes ?? []), ...(json.nodes ?? []), ...primitivesOf(json)])
    dropEmptyLists(owner);
  try {
    return { bytes: assemble(json, parts, binary), warnings: report.warnings };
  } catch (cause) {
    throw report.error('too-large', `it is too large for a ${binary ? '.glb' : '.gltf'} file`, cause);
  }
}

/** glTF forbids them. */
function dropEmptyLists(owner: object): void {
  for (const [key, value] of Object.entries(owner)) {
    if (Array.isArray(value) && value.length === 0 && key !== 'extras' && key !== 'attributes')
      Reflect.deleteProperty(owner, key);
  }
}

/** Places all data in buffer 0, and returns what to copy there. */
function layOut({ json, contents, streams }: Draft): PlacedBytes[] {
  const stored: [ByteRange, Uint8Array][] = [];
  // A view that can only be had by decompressing it lies in a second buffer, which has no data.
  const fallback = { byteLength: 0, extensions: {} as Record<string, unknown> };
  const unused = new Set<string>(MESHOPT_EXTENSIONS);
  json.bufferViews.forEach((view, index) => {
    const stream = streams.get(view);
    const extension = MESHOPT_EXTENSIONS.find((name) => view.extensions?.[name]);
    const compressed = extension && view.extensions?.[extension];
    if (stream && compressed) {
      stored.push([compressed, stream]);
      unused.delete(extension);
    }
    if (extension && json.extensionsRequired?.includes(extension)) {
      Object.assign(view, { buffer: 1, byteOffset: aligned(fallback.byteLength) });
      fallback.byteLength = aligned(fallback.byteLength) + view.byteLength;
      fallback.extensions[extension] = { fallback: true };
    } else stored.push([view, contents[index]]);
  });
  for (const name of unused) retractExtension(json, name);

  // Views that overlap in memory, as interleaved ones may, overlap in the file too.
  const byMemory = new Map<ArrayBufferLike, typeof stored>();
  for (const entry of stored) {
    const [, { buffer }] = entry;
    if (!byMemory.get(buffer)?.push(entry)) byMemory.set(buffer, [entry]);
  }
  const parts: PlacedBytes[] = [];
  let byteLength = 0;
  for (const [memory, entries] of byMemory) {
    const ranges = entries.map(([, bytes]) => ({
      start: bytes.byteOffset,
      end: bytes.byteOffset + bytes.length,
    }));
    const { starts, copies, end } = packRanges(ranges, byteLength);
    entries.forEach(([range, bytes], i) => {
      Object.assign(range, { buffer: 0, byteOffset: starts[i], byteLength: bytes.length });
    });
    for (const copy of copies)
      parts.push([copy.to, new Uint8Array(memory, copy.start, copy.end - copy.start)]);
    byteLength = end;
  }
  const { name, extras } = json.buffers?.[0] ?? {};
  json.buffers = [{ name, extras, byteLength }, fallback].filter((buffer) => buffer.byteLength > 0);
  return parts;
}
