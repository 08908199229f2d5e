import { type JointPair, type Motion, percentile } from '@ossein/core';
import {
  compareHumanoids,
  type HumanoidComparison,
  type HumanoidMeasures,
  mapJoints,
} from '@ossein/retarget';
import { print, printJson, reportError, reportWarnings } from '../terminal';
import type { Tolerance } from '../values';
import { count, rounded } from '../wording';

const SAME_BUILD = 1.02;

const percent = (share: number): string => `${(share * 100).toFixed(2)}% H`;
const degrees = (angle: number): string => `${angle.toFixed(1)}°`;

const LINES: [measure: keyof HumanoidMeasures, format: (value: number) => string, meaning: string][] = [
  ['kneeMean', degrees, 'mean difference of the knees’ angles'],
  ['knee95', degrees, 'its 95th percentile'],
  ['pops', String, 'frames in which a knee or an elbow jerks'],
  ['slide', (speed) => `${percent(speed)}/s`, 'mean speed of a planted foot'],
  ['floor', percent, 'deepest point under the floor'],
  ['air', percent, 'mean height over the floor while the first touches it'],
  ['palms', percent, 'difference of the distance between palms that meet'],
  ['torso', percent, 'deepest hand or forearm in the trunk, beyond the first’s'],
  ['loop', percent, 'gap between the first and last pose, beyond the first’s'],
  ['pose', percent, 'farthest joint from its counterpart, with the hips at one place'],
  ['position', percent, 'the same, travel included'],
];

export function areHumanoids(a: Motion, b: Motion): boolean {
  const { source, target } = mapJoints(a.model, b.model).missing;
  return source.length + target.length === 0;
}

/** Whether two rigs with the same joints are of different builds, as two Mixamo characters are. */
export function differInBuild(a: Motion, b: Motion, pairs: readonly JointPair[]): boolean {
  const boneLength = ({ model }: Motion, joint: number): number =>
    Math.hypot(...model.skeleton.rest.translations.subarray(joint * 3, joint * 3 + 3));
  const ratios = pairs
    .map(([i, j]) => boneLength(a, i) / boneLength(b, j))
    .filter((ratio) => ratio > 0 && ratio < Infinity);
  return percentile(ratios, 0.8) > SAME_BUILD * percentile(ratios, 0.2);
}

/** With null for a measure that does not apply. */
export function measuresAsJson(measures: HumanoidMeasures): Record<string, number | null> {
  return Object.fromEntries(LINES.map(([measure]) => [measure, measures[measure] ?? null]));
}

export function describeMeasures({
  measures,
  heights,
}: Pick<HumanoidComparison, 'measures' | 'heights'>): string[] {
  return [
    ...LINES.map(([measure, format, meaning]) => {
      const value = measures[measure];
      return `  ${measure.padEnd(10)}${(value === undefined ? '-' : format(value)).padEnd(12)}${meaning}`;
    }),
    `  H is each body’s height: ${heights.map((height) => rounded(height)).join(' and ')}, in its own units`,
  ];
}

/** Prints what an animator would see of `b` beside `a`. */
export async function compareByRole(
  a: Motion,
  b: Motion,
  flags: { readonly tolerance?: Tolerance; readonly json?: boolean },
): Promise<void> {
  const { pairs, frameCount, frameRate, heights, measures, warnings } = compareHumanoids(a, b);
  reportWarnings(warnings);
  const tolerance =
    flags.tolerance && flags.tolerance.amount * (flags.tolerance.isPercent ? heights[0] / 100 : 1);
  const worst = measures.position * heights[0];
  let failure: string | undefined;
  if (tolerance !== undefined && worst > tolerance) {
    failure = `joints are up to ${rounded(worst)} apart, over the tolerance of ${rounded(tolerance)}`;
  } else if (tolerance !== undefined && warnings.some(({ code }) => code === 'durations-differ')) {
    failure = 'clips of different durations are not within any tolerance';
  }

  if (flags.json) {
    await printJson({
      clips: [a.clip.name, b.clip.name],
      jointCount: pairs.length,
      frameCount,
      frameRate,
      heights,
      measures: measuresAsJson(measures),
      ...(tolerance !== undefined && { tolerance, withinTolerance: !failure }),
      warnings,
    });
  } else {
    await print([
      `"${a.clip.name}" and "${b.clip.name}": ${count(pairs.length, 'joint')} by role over ${count(frameCount, 'frame')}`,
      ...describeMeasures({ measures, heights }),
    ]);
  }
  if (failure) reportError(failure);
}
