import { type ReadBvhOptions, readBvh } from '@ossein/bvh';
import {
  checkLimit,
  type Limits,
  type Model,
  OsseinError,
  type ReadResult,
  type Warning,
} from '@ossein/core';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import { describeForeignFile } from '@ossein/text';
import { type FileKind, kindOfContent, kindOfPath } from './detect';
import { faceLikeClips } from './facing';
import type { Folder, InputFile } from './files';
import { addTextures } from './find-textures';
import { bindToMeshes } from './pair';
import { extensionOf, stemOf } from './paths';
import { Surroundings } from './surroundings';
import { unzip } from './unzip';

/** A skeleton with whatever meshes, textures and clips were found for it. */
export interface Character {
  /** The main file's name, without folder and extension. */
  readonly name: string;
  readonly format: 'md5' | 'bvh' | 'gltf';
  readonly model: Model;
  /** The files that it was made from, the main one first. Those from a zip begin with the zip's path. */
  readonly paths: readonly string[];
}

export interface OpenOptions {
  readonly limits?: Partial<Limits>;
  /** The code page of text files that are neither UTF-8 nor UTF-16, such as `shift_jis`. */
  readonly encoding?: string;
  /** Overrides for what a BVH file leaves open. */
  readonly bvh?: Pick<ReadBvhOptions, 'frameTime' | 'rootPositions' | 'jointPositions'>;
  /** False skips the search for MD5 textures. */
  readonly textures?: boolean;
  /** Where else to look for the textures and buffers that a model names. */
  readonly folderOf?: (modelPath: string) => Folder | undefined;
  /** Called before each model or animation is read. */
  readonly onProgress?: (progress: { path: string; done: number; total: number }) => void;
  /** Checked between files; `openFiles` then rejects with its reason. */
  readonly signal?: AbortSignal;
}

export interface OpenResult {
  /** In the order of their main files. */
  readonly characters: Character[];
  readonly warnings: Warning[];
  /** One for each file that could not be opened. */
  readonly errors: OsseinError[];
}

type ModelKind = Exclude<FileKind, 'zip' | 'image'>;

interface Opened {
  readonly path: string;
  readonly kind: ModelKind;
  readonly paths: string[];
  model: Model;
}

/**
 * Opens any mix of MD5, BVH, glTF, texture and zip files, in any order. Animations find their mesh and
 * meshes their textures; an animation that fits no mesh is a character of its own. A bad file becomes one
 * of `errors`, and does not stop the rest.
 */
export async function openFiles(files: readonly InputFile[], options: OpenOptions = {}): Promise<OpenResult> {
  const result: OpenResult = { characters: [], warnings: [], errors: [] };
  const given = await unpack(files, options, result.errors);
  const kinds = [...given.values()].map((file) => ({
    file,
    kind: kindOfContent(file) ?? kindOfPath(file.path),
  }));
  const sources = kinds.flatMap(({ file, kind }) =>
    kind === undefined || kind === 'zip' || kind === 'image' ? [] : [{ file, kind }],
  );

  const opened: Opened[] = [];
  for (const [done, { file, kind }] of sources.entries()) {
    const { path } = file;
    options.onProgress?.({ path, done, total: sources.length });
    options.signal?.throwIfAborted();
    await keepGoing(result.errors, async () => {
      const around = new Surroundings(path, given, options.folderOf?.(path), options.limits);
      const { model, warnings } = await read(file, kind, around, options);
      for (const warning of warnings) result.warnings.push({ ...warning, file: warning.file ?? path });
      opened.push({ path, kind, model, paths: [path, ...around.used] });
    });
  }
  options.signal?.throwIfAborted();

  const meshes = opened.filter(({ kind }) => kind === 'md5mesh');
  for (const item of opened) {
    if (item.kind !== 'md5anim') continue;
    await keepGoing(result.errors, async () => attach(item, meshes, result.warnings));
  }
  for (const mesh of meshes) mesh.model = faceLikeClips(mesh.model);
  const attached = new Set(meshes.flatMap(({ paths }) => paths.slice(1)));
  for (const { path, kind, model, paths } of opened) {
    const format = kind === 'bvh' || kind === 'gltf' ? kind : 'md5';
    if (!attached.has(path)) result.characters.push({ name: stemOf(path), format, model, paths });
  }

  const used = new Set(opened.flatMap(({ paths }) => paths));
  for (const { file, kind } of kinds) {
    if (!used.has(file.path) && (kind === undefined || kind === 'zip')) reportStray(file, result);
  }
  return result;
}

async function keepGoing(errors: OsseinError[], work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof OsseinError)) throw error;
    errors.push(error);
  }
}

/** What file managers leave in folders and archives. */
const LITTER = /(^|[\\/])(__MACOSX[\\/]|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;
const DEEPEST_ZIP = 3;

/** The files by path, with zips replaced by their contents. */
async function unpack(
  files: readonly InputFile[],
  { limits, signal }: OpenOptions,
  errors: OsseinError[],
): Promise<Map<string, InputFile>> {
  const unpacked = new Map<string, InputFile>();
  let spent = 0;
  const add = async (file: InputFile, depth: number): Promise<void> => {
    if (LITTER.test(file.path)) return;
    signal?.throwIfAborted();
    checkLimit('fileBytes', file.bytes.length, limits, { file: file.path });
    if (kindOfContent(file) !== 'zip' || depth === DEEPEST_ZIP) return void unpacked.set(file.path, file);
    const entries = await unzip(file, spent, limits);
    for (const entry of entries) spent += entry.bytes.length;
    for (const entry of entries) await keepGoing(errors, () => add(entry, depth + 1));
  };
  for (const file of files) await keepGoing(errors, () => add(file, 0));
  return unpacked;
}

async function read(
  { path: file, bytes }: InputFile,
  kind: ModelKind,
  around: Surroundings,
  { limits, encoding, bvh, textures = true }: OpenOptions,
): Promise<ReadResult> {
  if (kind === 'bvh') return readBvh(bytes, { ...bvh, file, limits, encoding });
  if (kind === 'md5anim') return readMd5Anim(bytes, { file, limits, encoding });
  if (kind === 'gltf') {
    const { readGltf } = await import('@ossein/gltf');
    return readGltf(bytes, { file, limits, resolve: around.resolve });
  }
  const mesh = readMd5Mesh(bytes, { file, limits, encoding });
  const warnings = [...mesh.warnings];
  return { model: textures ? await addTextures(mesh.model, around, warnings) : mesh.model, warnings };
}

function attach(animation: Opened, meshes: readonly Opened[], warnings: Warning[]): void {
  const bound = bindToMeshes(animation, meshes);
  for (const { mesh, clip, warnings: differences } of bound) {
    mesh.model = { ...mesh.model, clips: [...mesh.model.clips, clip] };
    mesh.paths.push(animation.path);
    warnings.push(...differences);
  }
  if (bound.length > 0 || meshes.length === 0) return;
  const message = 'its joints fit none of the meshes, so it is opened as a bare skeleton';
  warnings.push({ file: animation.path, code: 'animation-unpaired', message });
}

/** Folders and zips hold notes and licences; these are worth an error only if nothing else opens. */
function reportStray({ path: file, bytes }: InputFile, { characters, warnings, errors }: OpenResult): void {
  const foreign = describeForeignFile(bytes);
  const isNote = /^(txt|md|json|html?|pdf|url|mtr|bin|)$/.test(extensionOf(file));
  const reason = `this is ${foreign ? `${foreign}, ` : ''}not a BVH, MD5 or glTF file`;
  if (characters.length > 0 && (isNote || !foreign)) {
    warnings.push({ file, code: 'file-skipped', message: `${reason}; skipped it` });
  } else errors.push(new OsseinError('wrong-format', reason, { file, expected: 'BVH, MD5 or glTF' }));
}
