import { type ReadBvhOptions, readBvh } from '@ossein/bvh';
import { type Limits, type Model, OsseinError, type ReadResult, type Warning } from '@ossein/core';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import { keepGoing, unpack } from '../archives/unpack';
import { describeStray, type FileKind, kindOfContent, kindOfPath } from '../detect';
import type { Folder, InputFile } from '../files';
import { extensionOf, stemOf } from '../paths';
import { addTextures } from '../textures/find';
import { orientLikeClips } from './facing';
import { bindToMeshes } from './pair';
import { Surroundings } from './surroundings';

/** A skeleton with whatever meshes, textures and clips were found for it. */
export interface Character {
  /** The main file's name, without folder and extension. */
  readonly name: string;
  readonly format: 'md5' | 'bvh' | 'gltf';
  readonly model: Model;
  /** The files that it was made from, the main one first. Those from a zip begin with the zip's path. */
  readonly paths: readonly string[];
  /** What the files hold and the model cannot, such as metalness. Show it when the model is exported. */
  readonly dropped?: readonly Warning[];
}

/** How `openFiles` reads. */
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

/** What opened, and what did not. */
export interface OpenResult {
  /** In the order of their main files. */
  readonly characters: Character[];
  readonly warnings: Warning[];
  /** One for each file that could not be opened. */
  readonly errors: OsseinError[];
}

type ModelKind = Exclude<FileKind, 'zip' | 'image'>;

/** More skipped files than this share one warning. */
const MOST_LISTED = 3;

interface Opened {
  readonly path: string;
  readonly kind: ModelKind;
  readonly paths: string[];
  readonly dropped?: readonly Warning[];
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
      const { model, warnings, dropped } = await read(file, kind, around, options);
      for (const warning of warnings) result.warnings.push({ ...warning, file: warning.file ?? path });
      opened.push({ path, kind, model, dropped, paths: [path, ...around.used] });
    });
  }
  options.signal?.throwIfAborted();

  const meshes = opened.filter(({ kind }) => kind === 'md5mesh');
  for (const item of opened) {
    if (item.kind !== 'md5anim') continue;
    await keepGoing(result.errors, async () => attach(item, meshes, result.warnings));
  }
  const spaces = new Map(opened.map(({ path, model }) => [path, model.space]));
  for (const mesh of meshes) {
    mesh.model = orientLikeClips(
      mesh.model,
      mesh.paths.slice(1).flatMap((path) => spaces.get(path) ?? []),
    );
  }
  const attached = new Set(meshes.flatMap(({ paths }) => paths.slice(1)));
  for (const { path, kind, model, paths, dropped } of opened) {
    const format = kind === 'bvh' || kind === 'gltf' ? kind : 'md5';
    if (!attached.has(path)) result.characters.push({ name: stemOf(path), format, model, paths, dropped });
  }

  const used = new Set(opened.flatMap(({ paths }) => paths));
  const strays = kinds.filter(
    ({ file, kind }) =>
      !used.has(file.path) &&
      (kind === undefined ||
        kind === 'zip' ||
        (kind === 'image' && (kindOfPath(file.path) ?? kind) !== kind)),
  );
  reportStrays(strays, new Set(files), result);
  return result;
}

async function read(
  { path: file, bytes }: InputFile,
  kind: ModelKind,
  around: Surroundings,
  { limits, encoding, bvh, textures = true }: OpenOptions,
): Promise<ReadResult & Pick<Character, 'dropped'>> {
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

/**
 * Folders and zips hold notes, licences and the same model in other formats. These are errors only if nothing
 * else opens; but a foreign file that was given by itself always is one.
 */
function reportStrays(
  strays: readonly { file: InputFile; kind?: FileKind }[],
  loose: ReadonlySet<InputFile>,
  { characters, warnings, errors }: OpenResult,
): void {
  const skipped: Warning[] = [];
  for (const { file, kind } of strays) {
    const foreign = describeStray(file, kind);
    const isNote = /^(txt|md|json|html?|pdf|url|mtr|bin|)$/.test(extensionOf(file.path));
    const reason = `this is ${foreign ? `${foreign}, ` : ''}not a BVH, MD5 or glTF file`;
    if (characters.length > 0 && (isNote || !foreign || !loose.has(file))) {
      skipped.push({ file: file.path, code: 'file-skipped', message: `${reason}; skipped it` });
    } else
      errors.push(new OsseinError('wrong-format', reason, { file: file.path, expected: 'BVH, MD5 or glTF' }));
  }
  if (skipped.length <= MOST_LISTED) warnings.push(...skipped);
  else
    warnings.push({
      ...skipped[0],
      message: `${skipped[0].message}, and ${skipped.length - 1} more like it`,
    });
}
