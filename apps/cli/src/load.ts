import { dirname } from 'node:path';
import {
  type Axis,
  type Clip,
  type DiagnosticCode,
  guessSpace,
  type Limits,
  MD5_SPACE,
  type Model,
  OsseinError,
  type Warning,
} from '@ossein/core';
import {
  type Character,
  type Format,
  kindOfPath,
  type OpenOptions,
  type OpenResult,
  retargetCommand,
} from '@ossein/io';
import { type OpenPathsOptions, type OpenPathsResult, openPaths, walk } from '@ossein/io/node';
import type { ConvertFlags } from './convert/conversion';
import { reportError, reportWarnings } from './terminal';
import { listNames } from './wording';

/** The flags of every command that reads files. */
export interface ReadFlags extends NonNullable<OpenOptions['bvh']> {
  readonly encoding?: string;
  readonly frameRate?: number;
  readonly assets?: readonly string[];
  readonly limit?: Partial<Limits>;
  readonly sourceUp?: Axis;
  readonly sourceForward?: Axis;
  readonly sourceUnit?: number;
}

/** What a command needs of its files, beyond what the flags say. */
export interface Needs extends Pick<OpenOptions, 'textures' | 'hulls' | 'join'> {
  /** The warnings of reading a glTF that do not apply, since it will be written as a copy of its own file. */
  readonly moot?: readonly DiagnosticCode[];
}

/** How many entries of a mesh's folder are searched for its animations. */
const MOST_SEARCHED = 500;

/** What a model lacks of a glTF, and a copy either keeps or reports for itself. */
const MOOT_IN_COPY: readonly DiagnosticCode[] = [
  'channel-ignored',
  'extension-ignored',
  'missing-texture',
  'not-triangles',
  'other-scenes',
  'uv-sets',
  'weights-normalized',
];

/** What writing a format needs. An .md5mesh keeps its collision hulls, which the game wants back. */
export function needsOf({ holds, family }: Format, flags: Partial<ConvertFlags>): Needs {
  const keepsKeys = !(flags.trim || flags.fps || flags.inPlace || flags.tolerance || flags.compress);
  const moot = keepsKeys ? [...MOOT_IN_COPY, 'resampled'] : MOOT_IN_COPY;
  return {
    textures: holds.meshes,
    hulls: family === 'md5',
    moot: family === 'gltf' && holds.meshes ? moot : [],
  };
}

/** The warnings of reading that bear on what the command goes on to do. */
export function relevantWarnings({ characters, warnings }: OpenResult, { moot = [] }: Needs = {}): Warning[] {
  const copied = characters.flatMap(({ original, paths }) => (original ? paths[0] : []));
  return warnings.filter(({ code, file = '' }) => !(moot.includes(code) && copied.includes(file)));
}

export function openOptionsOf(flags: ReadFlags, needs: Needs = {}): OpenPathsOptions {
  const { encoding, frameRate, frameTime, rootPositions, jointPositions, assets, limit: limits } = flags;
  return { limits, encoding, frameRate, assets, bvh: { frameTime, rootPositions, jointPositions }, ...needs };
}

/** Opens files and folders, printing nothing. */
export async function load(
  paths: readonly string[],
  flags: ReadFlags,
  needs?: Needs,
): Promise<OpenPathsResult> {
  const opened = await openPaths(paths, openOptionsOf(flags, needs));
  return { ...opened, characters: opened.characters.map((character) => correctSpace(character, flags)) };
}

/** Like `load`, but prints the warnings, and stops the command at any bad file. */
export async function loadAll(
  paths: readonly string[],
  flags: ReadFlags,
  needs?: Needs,
): Promise<OpenPathsResult> {
  const loaded = await load(paths, flags, needs);
  // A command that needs one character ends with the same advice, as an error.
  reportWarnings(
    relevantWarnings(loaded, needs).filter(
      ({ code }) => needs?.join !== 'all' || code !== 'animation-unpaired',
    ),
  );
  for (const error of loaded.errors.slice(0, -1)) reportError(error);
  if (loaded.errors.length > 0) throw loaded.errors.at(-1);
  return loaded;
}

/** The character with what the user states about its space in place of what was read or guessed. */
export function correctSpace(
  character: Character,
  { sourceUp, sourceForward, sourceUnit }: ReadFlags,
): Character {
  const { space } = character.model;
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
  const corrected = { ...space, up, forward, metersPerUnit: sourceUnit ?? space.metersPerUnit, guessed };
  // Which way a body faces depends on which way is up.
  if (up !== space.up && guessed?.includes('forward'))
    corrected.forward = guessSpace(character.model, corrected, ['forward']).forward;
  return { ...character, model: { ...character.model, space: corrected } };
}

/**
 * A lone .md5mesh may be bound turned away from its animations, and a new one must face as those do. Returns the model
 * with the animations in and under its folder, if there are any that fit it.
 */
export async function withNearbyAnimations(
  { model, paths: [mesh] }: Character,
  flags: ReadFlags,
): Promise<Model> {
  const mayBeTurned = model.clips.length === 0 && model.space.forward !== MD5_SPACE.forward;
  if (kindOfPath(mesh) !== 'md5mesh' || !mayBeTurned) return model;
  const nearby = walk(dirname(mesh), { most: MOST_SEARCHED }).filter((path) =>
    kindOfPath(path)?.startsWith('md5'),
  );
  // Other meshes are opened too, so that they claim their own animations.
  const { characters } = await load([...nearby, mesh], flags, { textures: false });
  const found = characters.find(({ paths }) => paths[0] === mesh)?.model;
  return found?.clips.length ? { ...model, clips: found.clips, space: found.space } : model;
}

export function onlyCharacter(characters: readonly Character[], advice: string): Character {
  if (characters.length === 1) return characters[0];
  const names = listNames(
    characters.map(({ paths }) => paths[0]),
    4,
  );
  throw new OsseinError('several-characters', `${names} are separate characters; ${advice}`);
}

/** What to run in place of a command that was given motions of another rig than its character's. */
export function adviseRetargeting(
  characters: readonly Character[],
  { output, compress }: ConvertFlags,
): string | undefined {
  const still = characters.filter(({ model }) => model.clips.length === 0);
  const dressed = characters.filter(({ model }) => model.meshes.length > 0);
  // A motion may have been downloaded with the skin of another character.
  const target =
    dressed.find((character) => still.includes(character)) ?? dressed[0] ?? still[0] ?? characters.at(-1);
  if (!target || still.some((character) => character !== target)) return undefined;
  const motions = characters
    .flatMap(({ paths }) => paths.filter((path, i) => i === 0 || (kindOfPath(path) ?? 'image') !== 'image'))
    .filter((path) => path !== target.paths[0]);
  const command = retargetCommand(motions, target.paths[0], output);
  return `put the motions on the character with: ${command}${compress ? ' --compress' : ''}`;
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

/** The named clip or, with a warning if that leaves a choice, the usual one. */
export function chooseClip(
  character: Character,
  name: string | undefined,
  usual: Clip | undefined = character.model.clips[0],
): Clip | undefined {
  if (name !== undefined) return findClip(character, name);
  const { clips } = character.model;
  if (clips.length > 1) {
    const which = usual === clips[0] ? 'the first' : 'one';
    const message = `using "${usual.name}", ${which} of ${clips.length} clips; --clip NAME picks another`;
    const warning: Warning = { file: character.paths[0], code: 'first-clip', message };
    reportWarnings([warning]);
  }
  return usual;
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
