import type { Report } from '@ossein/core';
import { OsseinError } from '@ossein/core';
import { decodeText, describeForeignFile, viewOf } from '@ossein/text';
import type { GltfJson } from './json';
import { checkNodeCount, countNodes } from './node-count';

const GLB_MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
/** JSON longer than this has its nodes counted before it is parsed. */
const LARGE_JSON_BYTES = 2 ** 20;

export interface Container {
  /** As the file has it; only its version has been checked. */
  readonly json: GltfJson;
  /** A GLB's own buffer. */
  readonly binary?: Uint8Array;
}

/** Takes a .glb or .gltf file apart. */
export function unpack(input: Uint8Array | string, report: Report): Container {
  report.checkLimit('fileBytes', input.length);
  if (typeof input === 'string' || input.length < 4 || viewOf(input).getUint32(0, true) !== GLB_MAGIC) {
    return { json: parseJson(input, report) };
  }
  const view = viewOf(input);
  if (input.length >= 8) checkVersion(view.getUint32(4, true), report);
  const chunks = new Map<number, Uint8Array>();
  for (let at = 12; at + 8 <= input.length && !chunks.has(BINARY_CHUNK); ) {
    const end = at + 8 + view.getUint32(at, true);
    const type = view.getUint32(at + 4, true);
    if (type !== JSON_CHUNK && type !== BINARY_CHUNK) break;
    // A short binary chunk is refused only if something lies in the missing part.
    if (end > input.length && type === JSON_CHUNK) break;
    chunks.set(type, input.subarray(at + 8, end));
    at = end;
  }
  const json = chunks.get(JSON_CHUNK);
  if (!json)
    throw report.error('truncated', `no whole JSON chunk at byte 12; the file has ${input.length} bytes`);
  // Some exporters pad it with zeros.
  const length = json.findLastIndex((byte) => byte !== 0) + 1;
  return { json: parseJson(json.subarray(0, length), report), binary: chunks.get(BINARY_CHUNK) };
}

function parseJson(input: Uint8Array | string, report: Report): GltfJson {
  const { file } = report.options;
  if (typeof input !== 'string' && input.length > LARGE_JSON_BYTES) checkNodeCount(countNodes(input), report);
  const { text, warnings } = decodeText(input, { file });
  if (!/^\s*\{/.test(text)) {
    const bytes = typeof input === 'string' ? new TextEncoder().encode(input.slice(0, 4096)) : input;
    throw report.error(
      'wrong-format',
      `this is ${describeForeignFile(bytes) ?? 'neither GLB nor JSON'}, not glTF`,
    );
  }
  for (const { code, message } of warnings) report.warn(code, message);
  let json: GltfJson;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    const { message } = cause as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const lines = position === undefined ? undefined : text.slice(0, Number(position)).split('\n');
    const place = lines && { line: lines.length, column: lines[lines.length - 1].length + 1 };
    throw new OsseinError('syntax', `its JSON is damaged: ${message}`, {
      file,
      ...place,
      expected: 'JSON',
      cause,
    });
  }
  const version: unknown = json.asset?.version;
  if (typeof version !== 'string' && typeof version !== 'number') {
    throw report.error('wrong-format', 'this is JSON, but not glTF: asset.version is missing');
  }
  checkVersion(Number.parseInt(String(version), 10), report);
  return json;
}

function checkVersion(major: number, report: Report): void {
  if (major !== 2) throw report.error('unsupported-version', `this is glTF ${major}; only glTF 2 is read`);
}

/** The next multiple of four, on which glTF's data starts. */
export function aligned(offset: number): number {
  return Math.ceil(offset / 4) * 4;
}

/** Bytes, and their offset in a buffer. */
export type PlacedBytes = readonly [at: number, bytes: Uint8Array];

/** A .glb, or else a self-contained .gltf, whose first buffer is made of `parts`. */
export function assemble(json: GltfJson, parts: readonly PlacedBytes[], binary: boolean): Uint8Array {
  const [buffer] = json.buffers ?? [];
  const fill = (out: Uint8Array): Uint8Array => {
    for (const [at, bytes] of parts) out.set(bytes, at);
    return out;
  };
  if (buffer && !binary)
    buffer.uri = `data:application/octet-stream;base64,${toBase64(fill(new Uint8Array(buffer.byteLength)))}`;
  const text = new TextEncoder().encode(JSON.stringify(json));
  if (!binary) return text;

  const dataAt = 20 + aligned(text.length);
  const out = new Uint8Array(buffer ? dataAt + 8 + aligned(buffer.byteLength) : dataAt);
  const writeWords = (at: number, words: number[]): void => {
    for (const [i, word] of words.entries()) viewOf(out).setUint32(at + i * 4, word, true);
  };
  writeWords(0, [GLB_MAGIC, 2, out.length, dataAt - 20, JSON_CHUNK]);
  out.fill(0x20, 20 + text.length, dataAt).set(text, 20);
  if (buffer) {
    writeWords(dataAt, [out.length - dataAt - 8, BINARY_CHUNK]);
    fill(out.subarray(dataAt + 8));
  }
  return out;
}

function toBase64(bytes: Uint8Array): string {
  const step = 3 * 4096;
  let text = '';
  for (let at = 0; at < bytes.length; at += step)
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + step)));
  return text;
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const latin = atob(text);
  const bytes = new Uint8Array(latin.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = latin.charCodeAt(i);
  return bytes;
}
