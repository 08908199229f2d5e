import { percentile } from '@ossein/core';
import { average } from '../measure/measures';

/** What the solver can fall short in, named as the measures are. */
export const FAULTS = ['palms', 'torso', 'floor', 'slide', 'kneeMean', 'knee95', 'pops'] as const;
export type Fault = (typeof FAULTS)[number];

/** The size of each fault at one instant: none where it is not judged, and one for each foot or knee that is. */
export type Finding = Record<Fault, readonly number[]>;

/** The size of each fault in a stretch of motion. */
export type Verdict = Record<Fault, number>;

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const meanOf = (values: readonly number[]): number => average(values) ?? 0;
const worst = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);
const percent = (size: number): string => `${(size * 100).toFixed(1)}% of its height`;

interface Rule {
  /** Less than this would not show. In heights, heights a second, degrees or frames. */
  readonly visible: number;
  sum(values: readonly number[]): number;
  describe(size: number): string;
}

const RULES: Record<Fault, Rule> = {
  palms: {
    visible: 0.014,
    sum: (values) => Math.abs(meanOf(values)),
    describe: (size) => `hands that should meet stay ${percent(size)} too far apart`,
  },
  torso: {
    visible: 0.018,
    sum: worst,
    describe: (size) => `an arm goes up to ${percent(size)} into the trunk`,
  },
  floor: {
    visible: 0.018,
    sum: worst,
    describe: (size) => `the body goes up to ${percent(size)} under the floor`,
  },
  slide: { visible: 0.014, sum: meanOf, describe: (size) => `planted feet slide ${percent(size)} a second` },
  kneeMean: {
    visible: 2.8,
    sum: meanOf,
    describe: (size) => `the knees are off by ${size.toFixed(1)}° on average`,
  },
  knee95: {
    visible: 7.5,
    sum: (values) => (values.length > 0 ? percentile(values, 0.95) : 0),
    describe: (size) => `a knee is at times off by ${size.toFixed(0)}° or more`,
  },
  pops: { visible: 0.5, sum: total, describe: (size) => `a knee or an elbow jerks in ${size} of the frames` },
};

export function perFault<T>(value: (fault: Fault) => T): Record<Fault, T> {
  return Object.fromEntries(FAULTS.map((fault) => [fault, value(fault)])) as Record<Fault, T>;
}

export function verdictOn(findings: readonly Finding[]): Verdict {
  return perFault((fault) => {
    const sizes: number[] = [];
    for (const finding of findings) sizes.push(...finding[fault]);
    return RULES[fault].sum(sizes);
  });
}

/**
 * The size from which each fault shows.
 * @param excusedDepth in the trunk, for the target's build
 */
export function visibleSizes(excusedDepth: number): Verdict {
  return perFault((fault) => RULES[fault].visible + (fault === 'torso' ? excusedDepth : 0));
}

export function describeFaults(verdict: Verdict, visible: Verdict): string[] {
  return FAULTS.filter((fault) => verdict[fault] > visible[fault]).map((fault) =>
    RULES[fault].describe(verdict[fault]),
  );
}
