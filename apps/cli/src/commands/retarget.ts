import type { Clip, Warning } from '@ossein/core';
import { type Character, type ExportResult, exportCharacter, type InputFile } from '@ossein/io';
import { Outputs, readFile } from '@ossein/io/node';
import { moveTravelToMd5Origin } from '@ossein/md5';
import {
  type JointMap,
  mapJoints,
  readJointMap,
  retarget as retargetClips,
  writeJointMap,
} from '@ossein/retarget';
import { checkOptions, formatOf } from '../convert/format';
import {
  blaming,
  findClip,
  loadAll,
  needsOf,
  onlyCharacter,
  type ReadFlags,
  withNearbyAnimations,
} from '../load';
import { note, print, reportWarnings, UsageError } from '../terminal';
import { byteSize, listNames } from '../wording';

export interface RetargetFlags extends ReadFlags {
  readonly to: string;
  readonly output?: string;
  readonly clip?: readonly string[];
  readonly map?: string;
  readonly printMap?: boolean;
  readonly saveMap?: string;
  readonly contacts: boolean;
  readonly footLock: boolean;
  readonly keepSpace?: boolean;
  readonly compress?: boolean;
  readonly force?: boolean;
}

interface Outcome {
  readonly clips: readonly Clip[];
  readonly map: JointMap;
  readonly warnings: readonly Warning[];
}

export async function retarget(paths: string[], flags: RetargetFlags): Promise<void> {
  const { output, printMap, saveMap, encoding, assets, limit } = flags;
  if (output === undefined && !printMap && saveMap === undefined) {
    throw new UsageError('name the output with -o, or ask for the joint map with --print-map or --save-map');
  }
  const needs = output === undefined ? { textures: false } : needsOf(formatOf(output), flags);
  if (output !== undefined) checkOptions(flags, formatOf(output));
  const outputs = new Outputs(flags);
  outputs.protect([...paths, flags.to, flags.map ?? []].flat());
  for (const path of [output, saveMap]) if (path !== undefined) outputs.check(path);

  const motions = await loadAll(paths, flags, { textures: false });
  const { characters, files: inputs } = await loadAll([flags.to], { encoding, assets, limit }, needs);
  const target = onlyCharacter(characters, '--to takes one, so give it one of these paths');
  const isForGame = output !== undefined && formatOf(output).family === 'md5';
  const model = isForGame ? await withNearbyAnimations(target, { encoding, limit }) : target.model;
  const given =
    flags.map === undefined
      ? undefined
      : readJointMap(readFile(flags.map, limit), { file: flags.map, encoding });
  reportWarnings(given?.warnings ?? []);

  // Among several motions, --clip is only for those that leave a choice; but it must name something.
  if (motions.characters.length === 1)
    for (const name of flags.clip ?? []) findClip(motions.characters[0], name);
  const outcomes: Outcome[] = [];
  for (const source of motions.characters)
    outcomes.push(await transfer(source, { ...target, model }, given?.map, flags));
  const clips = outcomes.flatMap((outcome) => outcome.clips);
  const map = writeJointMap(sharedMap(outcomes));
  const files: InputFile[] = [];
  if (output !== undefined) {
    const written = await blaming(output, () =>
      save({ ...target, model: { ...target.model, space: model.space } }, clips, output, flags),
    );
    reportWarnings(written.warnings);
    files.push(...written.files);
  }
  if (saveMap !== undefined) files.push({ path: saveMap, bytes: Buffer.from(map) });

  outputs.protect([...motions.files.keys(), ...inputs.keys()]);
  await outputs.write(files);
  const report = files.map(({ path, bytes }) => `  ${path} (${byteSize(bytes.length)})`);
  if (clips.length > 0)
    report.unshift(`put ${listNames(clips.map(({ name }) => name))} on ${target.paths[0]}`);
  // Standard output then holds nothing but the map.
  if (printMap) report.forEach(note);
  await print(printMap ? map.trimEnd().split('\n') : report);
}

/** With no output, finds only the map, which can be had even where it is too poor to use. */
function transfer(
  source: Character,
  target: Character,
  map: JointMap | undefined,
  flags: RetargetFlags,
): Promise<Outcome> {
  const file = `${source.paths[0]} on ${target.paths[0]}`;
  return blaming(file, () => {
    const hasChoice = source.model.clips.length > 1;
    const clips = hasChoice ? flags.clip?.map((name) => findClip(source, name)) : undefined;
    const outcome =
      flags.output === undefined && !map
        ? { clips: [], ...mapJoints(source.model, target.model) }
        : retargetClips(source.model, target.model, {
            clips,
            map,
            contacts: flags.contacts,
            footLock: flags.footLock,
          });
    reportWarnings(outcome.warnings.map((warning) => ({ file, ...warning })));
    return outcome;
  });
}

/** Motions on different skeletons share only the target's half of a map. */
function sharedMap([{ map }, ...others]: readonly Outcome[]): JointMap {
  const isShared = others.every((other) => JSON.stringify(other.map.source) === JSON.stringify(map.source));
  return isShared ? map : { ...map, source: undefined };
}

/** In the target's own format, the clips must fit the target's own file. */
async function save(
  target: Character,
  clips: Clip[],
  path: string,
  flags: RetargetFlags,
): Promise<ExportResult> {
  const format = formatOf(path);
  if (format.needs === 'vrm' && !(target.format === 'gltf' && target.model.skeleton.roles)) {
    throw new UsageError('only a VRM character can be written as .vrm');
  }
  const isOwnFormat = format.family === target.format && format.needs !== 'humanoid';
  // A file that holds them all keeps the clips that it has.
  const kept = isOwnFormat && format.holds.severalClips ? target.model.clips : [];
  const isGameRig = isOwnFormat && format.family === 'md5';
  const added = isGameRig ? clips.map((clip) => moveTravelToMd5Origin(target.model, clip)) : clips;
  const character = { ...target, model: { ...target.model, clips: [...kept, ...added] } };
  const keepSpace = flags.keepSpace || isOwnFormat;
  const { files, warnings } = await exportCharacter(character, path, {
    keepSpace,
    // The motion's height over the floor is meant; only a mesh can show that the character itself is off it.
    ground: target.model.meshes.length > 0,
    compress: flags.compress,
    limits: flags.limit,
  });
  // Here the guess is about the character, which the --source options do not describe.
  const ownGuess = (warning: Warning): Warning =>
    warning.code === 'space-guessed'
      ? {
          file: target.paths[0],
          code: 'target-space-guessed',
          message: `${warning.message.replace('source', 'character')}; --keep-space leaves its numbers alone`,
        }
      : warning;
  return {
    files,
    warnings: warnings.filter(({ code }) => code !== 'space-in-doubt' && code !== 'off-floor').map(ownGuess),
  };
}
