import {
  type Clip,
  type Comparison,
  compareMotion,
  createClip,
  type ErrorSummary,
  type Motion,
  OsseinError,
} from '@ossein/core';
import type { Character } from '@ossein/io';
import { compareHumanoids } from '@ossein/retarget';
import { blaming, chooseClip, loadAll, onlyCharacter, type ReadFlags } from '../load';
import { print, printJson, reportError, reportWarnings } from '../terminal';
import type { Tolerance } from '../values';
import { count, rounded } from '../wording';
import {
  areHumanoids,
  compareByRole,
  describeMeasures,
  differInBuild,
  measuresAsJson,
} from './compare-by-role';

export interface CompareFlags extends ReadFlags {
  readonly clip?: string;
  readonly clipB?: string;
  readonly keepSpace?: boolean;
  readonly byRole?: boolean;
  readonly tolerance?: Tolerance;
  readonly json?: boolean;
}

export async function compare(pathA: string, pathB: string, flags: CompareFlags): Promise<void> {
  const open = async (path: string): Promise<Character> =>
    onlyCharacter(
      (await loadAll([path], flags, { textures: false })).characters,
      'compare takes one on each side',
    );
  const [first, second] = [await open(pathA), await open(pathB)];
  const a = motionOf(first, chooseSide(first, flags.clip, second.model.clips));
  const b = motionOf(
    second,
    flags.clipB === undefined ? chooseSide(second, flags.clip, [a.clip]) : chooseClip(second, flags.clipB),
  );

  const comparison = await blaming(`${pathA} and ${pathB}`, () => compareIfOneRig(a, b, flags));
  if (!comparison) return blaming(`${pathA} and ${pathB}`, () => compareByRole(a, b, flags));
  const { pairs, frameCount, frameRate, size, warnings, ...errors } = comparison;
  reportWarnings(warnings);
  const summarize = ({ worst, mean, worstJoint, worstFrame }: ErrorSummary) => ({
    worst,
    mean,
    worstJoint: a.model.skeleton.names[worstJoint],
    worstFrame,
    worstTime: worstFrame / frameRate,
  });
  const [position, angle] = [errors.position, errors.angle].map(summarize);
  const tolerance = flags.tolerance && flags.tolerance.amount * (flags.tolerance.isPercent ? size / 100 : 1);
  let failure: string | undefined;
  if (tolerance !== undefined && position.worst > tolerance) {
    failure = `joints are up to ${rounded(position.worst)} apart, over the tolerance of ${rounded(tolerance)}`;
  } else if (tolerance !== undefined && warnings.some(({ code }) => code === 'durations-differ')) {
    failure = 'clips of different durations are not within any tolerance';
  }

  const judged = differInBuild(a, b, pairs) && areHumanoids(a, b) ? compareHumanoids(a, b) : undefined;

  if (flags.json) {
    const verdict = tolerance === undefined ? {} : { tolerance, withinTolerance: !failure };
    const clips = [a.clip.name, b.clip.name];
    await printJson({
      clips,
      jointCount: pairs.length,
      frameCount,
      frameRate,
      size,
      position,
      angle,
      ...(judged && { heights: judged.heights, measures: measuresAsJson(judged.measures) }),
      ...verdict,
      warnings,
    });
  } else {
    const describe = (error: typeof position, unit: string): string =>
      `mean ${rounded(error.mean, 3)}${unit}, worst ${rounded(error.worst, 3)}${unit}` +
      (error.worst > 0
        ? ` at "${error.worstJoint}", frame ${error.worstFrame} (${rounded(error.worstTime)} s)`
        : '');
    await print([
      `"${a.clip.name}" and "${b.clip.name}": ${count(pairs.length, 'joint')} over ${count(frameCount, 'frame')}`,
      `  position  ${describe(position, '')}`,
      `  angle     ${describe(angle, '°')}`,
      `  size      ${rounded(size)}, like the positions in the units of ${pathA}`,
      ...(judged ? ['By role:', ...describeMeasures(judged)] : []),
    ]);
  }
  if (failure) reportError(failure);
}

/** Nothing for two humanoids on different rigs, which are compared by role. */
function compareIfOneRig(a: Motion, b: Motion, flags: CompareFlags): Comparison | undefined {
  try {
    return flags.byRole ? undefined : compareMotion(a, b, flags);
  } catch (error) {
    const differ = error instanceof OsseinError && error.code === 'skeleton-mismatch';
    if (differ && areHumanoids(a, b)) return undefined;
    throw error;
  }
}

/** A file's only clip; else the one that is named, or is called what one on the other side is. */
function chooseSide(
  character: Character,
  name: string | undefined,
  others: readonly Clip[],
): Clip | undefined {
  const { clips } = character.model;
  if (clips.length < 2) return clips[0];
  const namesake = others.length === 1 ? clips.find((clip) => clip.name === others[0].name) : undefined;
  return chooseClip(character, name ?? namesake?.name);
}

function motionOf({ model }: Character, clip: Clip | undefined): Motion {
  const still = { name: 'rest pose', frameRate: 30, frameCount: 1 };
  return { model, clip: clip ?? createClip(still, model.skeleton.rest, {}) };
}
