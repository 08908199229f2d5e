import type { ReadBvhOptions } from '@ossein/bvh';
import { guessSpace, type Limits, MD5_SPACE, type Model, type OsseinError, type Warning } from '@ossein/core';
import { keepGoing, unpack } from '../archives/unpack';
import type { Folder, InputFile } from '../files';
import type { FileKind, Format } from '../format';
import { codecOfKind, kindOfContent, kindOfPath } from '../formats';
import { extensionOf, stemOf } from '../paths';

import { joinCharacters } from './join';
import { bindToMeshes } from './pair';
import { reportStrays } from './strays';
import { Surroundings } from './surroundings';

/** A skeleton with whatever meshes, textures and clips were found for it. */
export interface Character {
  /** The main file's name, without folder and extension. */
  readonly name: string;
  readonly format: Format['family'];
  readonly model: Model;
  /** The files that it was made from, the main one first. Those from a zip begin with the zip's path. */
  readonly paths: readonly string[];
  /** What the files hold and the model cannot, such as cameras. Show it when the model is exported. */
  readonly dropped?: readonly Warning[];
  /** For glTF, what `exportCharacter` needs in order to keep all that the file holds. */
  readonly original?: Original;
}

/** A file as it was read. It is plain data, and shares its memory with the files that were given. */
export interface Original {
  readonly bytes: Uint8Array;
  /** The other files that it names, by URI. */
  readonly resources: ReadonlyMap<string, Uint8Array>;
  readonly model: Model;
}

/** How `openFiles` reads. */
export interface OpenOptions {
  readonly limits?: Partial<Limits>;
  /** The code page of text files that are neither UTF-8 nor UTF-16, such as `shift_jis`. */
  readonly encoding?: string;
  /** Overrides for what a BVH file leaves open. */
  readonly bvh?: Pick<ReadBvhOptions, 'frameTime' | 'rootPositions' | 'jointPositions'>;
  /**
   * Gives the clips of one file to a character of the same rig in another, as `joinCharacters` does. Without it,
   * only an .md5anim joins its mesh.
   */
  readonly join?: 'motions' | 'all';
  /** The frames per second at which FBX curves are sampled, in place of the file's own rate. */
  readonly frameRate?: number;
  /** False skips the search for MD5 materials and textures. */
  readonly textures?: boolean;
  /** True keeps the MD5 meshes whose materials draw nothing, such as collision hulls. */
  readonly hulls?: boolean;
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

interface Opened {
  readonly path: string;
  readonly kind: FileKind;
  readonly format: Format['family'];
  readonly paths: string[];
  readonly dropped?: readonly Warning[];
  readonly original?: Original;
  model: Model;
}

/**
 * Opens any mix of model, animation, texture and zip files, in any order. Animations find their mesh and
 * meshes their textures; an animation that fits no mesh is a character of its own. A bad file becomes one
 * of `errors`, and does not stop the rest.
 */
export async function openFiles(files: readonly InputFile[], options: OpenOptions = {}): Promise<OpenResult> {
  const result: OpenResult = { characters: [], warnings: [], errors: [] };
  const given = await unpack(files, options, result.errors);
  const kinds = [...given.values()].map((file) => ({
    file,
    kind: kindOfContent(file.bytes) ?? kindOfPath(file.path),
  }));
  const sources = kinds.flatMap(({ file, kind }) => {
    const codec = codecOfKind(kind);
    return codec ? [{ file, codec }] : [];
  });

  const opened: Opened[] = [];
  for (const [done, { file, codec }] of sources.entries()) {
    const { path } = file;
    options.onProgress?.({ path, done, total: sources.length });
    options.signal?.throwIfAborted();
    await keepGoing(path, result.errors, async () => {
      const around = new Surroundings(path, given, options.folderOf?.(path), options.limits);
      const { model, warnings, ...kept } = await codec.read(file.bytes, { ...options, file: path, around });
      for (const warning of warnings) result.warnings.push({ ...warning, file: warning.file ?? path });
      opened.push({
        path,
        kind: codec.kind,
        format: codec.family,
        model: nameClip(model, file),
        ...kept,
        paths: [path, ...around.used],
      });
    });
  }
  options.signal?.throwIfAborted();

  const meshes = opened.filter(({ kind }) => kind === 'md5mesh');
  for (const item of opened) {
    if (item.kind !== 'md5anim') continue;
    await keepGoing(item.path, result.errors, async () => attach(item, meshes, result.warnings));
  }
  // A mesh may be bound turned away from its clips, which then show how it stands.
  for (const mesh of meshes) mesh.model = { ...mesh.model, space: guessSpace(mesh.model, MD5_SPACE) };
  const attached = new Set(meshes.flatMap(({ paths }) => paths.slice(1)));
  for (const { path, format, model, paths, dropped, original } of opened) {
    if (!attached.has(path))
      result.characters.push({ name: stemOf(path), format, model, paths, dropped, original });
  }

  const used = new Set(opened.flatMap(({ paths }) => paths));
  // A mod declares more materials than any one mesh uses.
  const isSpare = (path: string): boolean => meshes.length > 0 && extensionOf(path) === 'mtr';
  const unused = kinds.filter(({ file }) => !used.has(file.path) && !isSpare(file.path));
  reportStrays(unused, new Set(files.map(({ bytes }) => bytes)), result);
  if (!options.join) return result;
  const { characters, warnings } = joinCharacters(result.characters, options.join);
  // Joining has had another try at these, and speaks for itself.
  const others = result.warnings.filter(({ code }) => code !== 'animation-unpaired');
  return { ...result, characters, warnings: [...others, ...warnings] };
}

function nameClip(model: Model, { clipName: name }: InputFile): Model {
  return name === undefined || model.clips.length !== 1
    ? model
    : { ...model, clips: [{ ...model.clips[0], name }] };
}

function attach(animation: Opened, meshes: readonly Opened[], warnings: Warning[]): void {
  const bound = bindToMeshes(animation, meshes);
  for (const { mesh, clip, warnings: differences } of bound) {
    mesh.model = { ...mesh.model, clips: [...mesh.model.clips, clip] };
    mesh.paths.push(...animation.paths);
    warnings.push(...differences);
  }
  if (bound.length > 0 || meshes.length === 0) return;
  const message = 'its joints fit none of the meshes, so it is opened as a bare skeleton';
  warnings.push({ file: animation.path, code: 'animation-unpaired', message });
}
