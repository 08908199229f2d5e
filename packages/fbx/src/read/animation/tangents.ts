import { LARGEST_VALUE } from '@ossein/core';
import { KeyFlag, WEIGHT_STEPS } from '../../format';
import type { Curve } from './keys';

/** The Bézier handles on one side of every key. A handle reaches `weight` of its span along time, at its slope. */
interface Handles {
  /** Per second. */
  readonly slopes: Float64Array;
  readonly weights: Float64Array;
}

/** A curve with its tangents worked out. */
export interface Spline {
  readonly flags: Int32Array;
  readonly left: Handles;
  readonly right: Handles;
}

/** A handle of this weight leaves a Bézier's time running evenly. */
export const EVEN_WEIGHT = 1 / 3;
/** In percent. Past this, a bias also steepens the slope outright, by `STEEPENING` times the excess squared. */
const STEEPENING_BIAS = 500;
const STEEPENING = 40 / 100 ** 2;

/** The straight line from a key to one neighbour. */
interface Chord {
  /** Zero if there is no neighbour, or if it stands at the same time. */
  readonly seconds: number;
  readonly slope: number;
  /** Of the key's handle on that side. */
  readonly weight: number;
}

export function solveTangents({ times, values, readAttributes }: Curve, ticksPerSecond: number): Spline {
  const { flags, data } = readAttributes();
  const packedWeights = new Int32Array(data.buffer);
  const count = times.length;
  // One to spare, since each key also sets the left handle of the next.
  const [left, right] = [0, 1].map(() => ({
    slopes: new Float64Array(count + 1),
    weights: new Float64Array(count + 1).fill(EVEN_WEIGHT),
  }));
  const chordFrom = (key: number, weight: number): Chord => {
    const seconds = key >= 0 && key + 1 < count ? (times[key + 1] - times[key]) / ticksPerSecond : 0;
    return { seconds, slope: seconds > 0 ? (values[key + 1] - values[key]) / seconds : 0, weight };
  };
  const stored = (i: number): number => (Math.abs(data[i]) < LARGEST_VALUE ? data[i] : 0);

  for (let key = 0; key < count; key++) {
    const flag = flags[key];
    if (flag & KeyFlag.Constant) continue;
    if (!(flag & KeyFlag.Cubic)) {
      right.slopes[key] = left.slopes[key + 1] = chordFrom(key, EVEN_WEIGHT).slope;
      continue;
    }
    const at = key * 4;
    if (flag & KeyFlag.TensionContinuityBias) {
      const [before, after] = [chordFrom(key - 1, EVEN_WEIGHT), chordFrom(key, EVEN_WEIGHT)];
      const [tension, continuity, bias] = [stored(at), stored(at + 1), stored(at + 2)];
      left.slopes[key] = kochanekBartels(before, after, tension, -continuity, bias);
      right.slopes[key] = kochanekBartels(before, after, tension, continuity, bias);
      continue;
    }

    const packed = packedWeights[at + 2];
    if (flag & KeyFlag.WeightedRight) right.weights[key] = Math.min(1, (packed & 0xffff) / WEIGHT_STEPS);
    if (flag & KeyFlag.WeightedNextLeft) left.weights[key + 1] = Math.min(1, (packed >>> 16) / WEIGHT_STEPS);
    right.slopes[key] = stored(at);
    left.slopes[key + 1] = stored(at + 1);
    if (flag & KeyFlag.UserTangent) continue;

    // What an automatic key stores as its slopes are biases, the left one negated.
    const [before, after] = [chordFrom(key - 1, left.weights[key]), chordFrom(key, right.weights[key])];
    const [leftBias, rightBias] = [-left.slopes[key], right.slopes[key]];
    left.slopes[key] = automaticSlope(before, after, flag, before.seconds > 0 ? leftBias : rightBias);
    right.slopes[key] = automaticSlope(before, after, flag, after.seconds > 0 ? rightBias : leftBias);
  }
  return { flags, left, right };
}

/** The outgoing slope; with `continuity` negated, the incoming one. */
function kochanekBartels(
  before: Chord,
  after: Chord,
  tension: number,
  continuity: number,
  bias: number,
): number {
  const share = before.seconds > 0 && after.seconds > 0 ? 0.5 : 1;
  return (
    share *
    (1 - tension) *
    ((1 + bias) * (1 + continuity) * before.slope + (1 - bias) * (1 - continuity) * after.slope)
  );
}

/** @param bias in percent, toward the chord after the key */
function automaticSlope(before: Chord, after: Chord, flag: number, bias: number): number {
  const isLevel = ({ seconds, slope }: Chord): boolean => seconds > 0 && slope === 0;
  const seconds = before.seconds + after.seconds;
  if (seconds === 0 || (flag & KeyFlag.FlatBesideEqual && (isLevel(before) || isLevel(after)))) return 0;

  const shareBefore = before.seconds / seconds;
  let slope = before.slope * shareBefore + after.slope * (1 - shareBefore);
  if (!(flag & KeyFlag.TimeIndependent)) {
    let pull = 0;
    if (before.seconds > 0 && after.seconds > 0) {
      // The slope between the neighbours, averaged with the mix of chords that has their shares swapped.
      slope = (before.slope + after.slope) / 2;
      pull = (bias > 0 ? after.slope : before.slope) - slope;
    }
    const excess = Math.max(0, Math.abs(bias) - STEEPENING_BIAS);
    slope += (pull * Math.abs(bias)) / 100 + Math.sign(pull || bias) * excess ** 2 * STEEPENING;
  }
  if (!(flag & KeyFlag.NoOvershoot)) return slope;

  const sign = Math.sign(slope);
  const steepest = (chord: Chord): number => (chord.weight > 0 ? (chord.slope * sign) / chord.weight : 0);
  return sign * Math.max(0, Math.min(slope * sign, steepest(before), steepest(after)));
}
