import { type Axis, type Clip, type Limits, type Model, OsseinError, type Warning } from '@ossein/core';
import {
  type Character,
  type InputFile,
  listFormats,
  type OpenOptions,
  type OpenResult,
  openFiles,
} from '@ossein/io';
import { expandAll, Inputs } from './disk/inputs';
import { reportError, reportWarnings } from './terminal';
import { listNames } from './wording';

/** The flags of every command that reads files. */
export interface ReadFlags extends NonNullable<OpenOptions['bvh']> {
  readonly encoding?: string;
  readonly assets?: readonly string[];
  readonly limit?: Partial<Limits>;
  readonly sourceUp?: Axis;
  readonly sourceForward?: Axis;
  readonly sourceUnit?: number;
}

export interface Loaded extends OpenResult {
  readonly inputs: Inputs;
}

export function openOptionsOf(flags: ReadFlags): OpenOptions {
  const { encoding, frameTime, rootPositions, jointPositions, limit: limits } = flags;
  return { limits, encoding, bvh: { frameTime, rootPositions, jointPositions } };
}

/** Opens files and folders, printing nothing. */
export async function load(paths: readonly string[], flags: ReadFlags, textures = true): Promise<Loaded> {
  const inputs = new Inputs(flags.limit, flags.assets);
  const errors: OsseinError[] = [];
  const files: InputFile[] = [];
  for (const path of expandAll(paths, errors)) {
    try {
      files.push({ path, bytes: inputs.read(path) });
    } catch (error) {
      if (!(error instanceof OsseinError)) throw error;
      errors.push(error);
    }
  }
  const opened = await openFiles(files, { ...openOptionsOf(flags), textures, folderOf: inputs.folderOf });
  errors.push(...opened.errors);
  if (opened.characters.length + errors.length === 0) {
    errors.push(new OsseinError('no-input', `found no ${listFormats()} here`, { file: paths.join(', ') }));
  }
  const characters = opened.characters.map((item) => ({ ...item, model: correctSpace(item.model, flags) }));
  return { characters, warnings: opened.warnings, errors, inputs };
}

/** Like `load`, but prints the warnings, and stops the command at any bad file. */
export async function loadAll(paths: readonly string[], flags: ReadFlags, textures = true): Promise<Loaded> {
  const loaded = await load(paths, flags, textures);
  reportWarnings(loaded.warnings);
  for (const error of loaded.errors.slice(0, -1)) reportError(error);
  if (loaded.errors.length > 0) throw loaded.errors.at(-1);
  return loaded;
}

/** The model with what the user states about its space in place of what was read or guessed. */
function correctSpace(model: Model, { sourceUp, sourceForward, sourceUnit }: ReadFlags): Model {
  const { space } = model;
  const stated = { up: sourceUp, forward: sourceForward, metersPerUnit: sourceUnit };
  const up = sourceUp ?? space.up;
  const forward =
    sourceForward ?? (space.forward[1] === up[1] ? (up[1] === 'z' ? '-y' : '+z') : space.forward);
  if (forward[1] === up[1]) {
    throw new OsseinError(
      'invalid-space',
      `the source cannot face ${forward} with ${up} up; set --source-up too`,
    );
  }
  const guessed = space.guessed?.filter((property) => stated[property] === undefined);
  return { ...model, space: { up, forward, metersPerUnit: sourceUnit ?? space.metersPerUnit, guessed } };
}

export function onlyCharacter(characters: readonly Character[], advice: string): Character {
  if (characters.length === 1) return characters[0];
  const names = listNames(
    characters.map(({ paths }) => paths[0]),
    4,
  );
  throw new OsseinError('several-characters', `${names} are separate characters; ${advice}`);
}

/** The clip with a name, in any case if need be, or else with a number that counts from 0. */
export function findClip({ model: { clips }, paths }: Character, name: string): Clip {
  const clip =
    clips.find((clip) => clip.name === name) ??
    clips.find((clip) => clip.name.toLowerCase() === name.toLowerCase()) ??
    (/^\d+$/.test(name) ? clips[Number(name)] : undefined);
  if (clip) return clip;
  const known = clips.length > 0 ? listNames(clips.map((clip) => clip.name)) : 'none';
  throw new OsseinError('no-such-clip', `there is no clip "${name}"; it has ${known}`, { file: paths[0] });
}

/** The named clip or, with a warning if that leaves a choice, the first. */
export function chooseClip(character: Character, name: string | undefined): Clip | undefined {
  if (name !== undefined) return findClip(character, name);
  const { clips } = character.model;
  if (clips.length > 1) {
    const message = `using "${clips[0].name}", the first of ${clips.length} clips; --clip NAME picks another`;
    const warning: Warning = { file: character.paths[0], code: 'first-clip', message };
    reportWarnings([warning]);
  }
  return clips[0];
}

/** Does some work on a model, and names its file in any error that names none. */
export async function blaming<Result>(file: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    if (!(cause instanceof OsseinError) || cause.file) throw cause;
    throw new OsseinError(cause.code, cause.reason, { file, cause });
  }
}
