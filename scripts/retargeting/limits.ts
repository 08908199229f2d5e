import type { HumanoidMeasures } from '@ossein/retarget';

export type Limits = Record<Exclude<keyof HumanoidMeasures, 'position' | 'pose'>, number>;

/** What an animator would still ship. */
export const HUMAN: Limits = {
  kneeMean: 3,
  knee95: 8,
  pops: 0,
  slide: 0.015,
  floor: 0.02,
  air: 0.03,
  palms: 0.015,
  torso: 0.02,
  loop: 0.001,
};
export const STYLISED: Limits = { ...HUMAN, kneeMean: 5, knee95: 12, floor: 0.05, palms: 0.03, torso: 0.04 };
export const MEASURES = Object.keys(HUMAN) as (keyof Limits)[];

/** The characters of the corpus that have a large head or belly, or short limbs. Model-labelled from pictures. */
const STYLISED_FILES = /Mage|RobotExpressive|sophia|gdbot|KayKit|barbarian/;

export function limitsFor(path: string): Limits {
  return STYLISED_FILES.test(path) ? STYLISED : HUMAN;
}

/** The measures that are over their limits. */
export function misses(measures: HumanoidMeasures, limits: Limits): (keyof Limits)[] {
  return MEASURES.filter((measure) => !((measures[measure] ?? 0) <= limits[measure]));
}

export function describe(measure: keyof Limits, value: number): string {
  if (measure === 'pops') return String(value);
  return measure.startsWith('knee') ? `${value.toFixed(1)}°` : `${(value * 100).toFixed(2)}%`;
}
