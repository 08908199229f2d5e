import type { Report } from '@ossein/core';
import { KeyFlag, WEIGHT_STEPS } from '../../format';
import { doublesOf, type FbxRecord, numberOf } from '../tree/record';
import { type Curve, createCurve } from './keys';

// Before version 7000, a channel's `Key` is one list of numbers and letters. Each key is a time, a value, and a
// letter for its interpolation, which says how much more follows.

/** By the letter after `U`: how many numbers follow it, and then how many groups of weights. */
const TANGENTS: ReadonlyMap<string, readonly [numbers: number, weightGroups: number]> = new Map([
  ['s', [2, 1]],
  ['b', [2, 1]],
  ['a', [0, 1]],
  ['d', [1, 1]],
  ['p', [2, 2]],
  ['q', [2, 2]],
  ['t', [3, 0]],
]);
const AUTOMATIC = KeyFlag.TimeIndependent | KeyFlag.NoOvershoot;
/** Before this `KeyVer`, automatic tangents have one group of weights fewer. */
const CURRENT_KEY_VERSION = 4005;
const SHORTEST_KEY = 3;

/** The keys of a `Channel`; undefined if it has none. */
export function readOldCurve(channel: FbxRecord, report: Report): Curve | undefined {
  const list = doublesOf(channel, 'Key');
  const isOlder = (numberOf(channel, 'KeyVer') ?? CURRENT_KEY_VERSION) < CURRENT_KEY_VERSION;
  const most = Math.floor(list.length / SHORTEST_KEY);
  const times = new Float64Array(most);
  const values = new Float64Array(most);
  const flags = new Int32Array(most);
  const data = new Float32Array(most * 4);
  const words = new Int32Array(data.buffer);
  let at = 0;
  const nextLetter = (): string => String.fromCharCode(list[at++]);

  const readCubic = (key: number): boolean => {
    const letter = nextLetter();
    const [numbers, weightGroups] = TANGENTS.get(letter) ?? [];
    if (numbers === undefined || weightGroups === undefined) return false;
    const hasSlopes = letter === 's' || letter === 'b';
    flags[key] = KeyFlag.Cubic | (hasSlopes ? KeyFlag.UserTangent : AUTOMATIC);
    if (hasSlopes) data.set(list.subarray(at, at + numbers), key * 4);
    at += numbers;
    for (let group = isOlder && !hasSlopes ? 1 : 0; group < weightGroups; group++) {
      const sides = nextLetter();
      if (sides === 'a' || sides === 'r') {
        flags[key] |= KeyFlag.WeightedRight;
        words[key * 4 + 2] |= Math.round(list[at++] * WEIGHT_STEPS) & 0xffff;
      }
      if (sides === 'a' || sides === 'l') {
        flags[key] |= KeyFlag.WeightedNextLeft;
        words[key * 4 + 2] |= Math.round(list[at++] * WEIGHT_STEPS) << 16;
      }
    }
    return true;
  };

  let count = 0;
  for (; at + SHORTEST_KEY <= list.length; count++) {
    times[count] = list[at++];
    values[count] = list[at++];
    const interpolation = nextLetter();
    if (interpolation === 'L') flags[count] = KeyFlag.Linear;
    else if (interpolation === 'C')
      flags[count] = KeyFlag.Constant | (nextLetter() === 'n' ? KeyFlag.HoldNext : 0);
    else if (interpolation !== 'U' || !readCubic(count)) {
      report.warn(
        'invalid-key',
        `dropped the keys of a curve from key ${count} on, which is of an unknown kind`,
      );
      break;
    }
  }
  return createCurve(
    channel,
    times.subarray(0, count),
    values.subarray(0, count),
    () => ({ flags, data }),
    report,
  );
}
