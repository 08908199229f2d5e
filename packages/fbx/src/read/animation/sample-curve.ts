import { KeyFlag } from '../../format';
import type { Curve, Extrapolation } from './keys';
import { EVEN_WEIGHT, type Spline, solveTangents } from './tangents';

/** Evenly spaced moments on a file's timeline. */
export interface Frames {
  /** In ticks. */
  readonly start: number;
  readonly ticksPerFrame: number;
  readonly count: number;
  readonly ticksPerSecond: number;
}

/** A key this near to a frame, as a share of a frame, is on it: exporters round their times. */
export const ON_FRAME = 1e-4;
/** Enough to pin a parameter from 0 to 1 down to a float's precision. */
const HALVINGS = 30;

/** Evaluates one curve at any time. It is quickest with times that ascend. */
export class CurveSampler {
  private spline?: Spline;
  /** The last key at or before the latest time. */
  private key = 0;
  private readonly slack: number;
  /** If the frames land on consecutive keys, the first of those; otherwise -1. */
  private readonly firstKey: number;

  constructor(
    readonly curve: Curve,
    private readonly frames: Frames,
  ) {
    this.slack = frames.ticksPerFrame * ON_FRAME;
    this.firstKey = this.findFirstKey();
  }

  /** As in any baked take. The tangents are then never needed. */
  get hasKeyOnEveryFrame(): boolean {
    return this.firstKey >= 0;
  }

  /** The value throughout, if the curve is flat. */
  constant(): number | undefined {
    const { values, times } = this.curve;
    for (let key = 1; key < values.length; key++) if (values[key] !== values[0]) return undefined;
    // Equal keys may still have steep tangents, which show only between them.
    if (times.length === 1 || this.hasKeyOnEveryFrame) return values[0];
    const { left, right } = this.solved();
    const isFlat = times.every(
      (_, key) => key === 0 || (left.slopes[key] === 0 && right.slopes[key - 1] === 0),
    );
    return isFlat ? values[0] : undefined;
  }

  /** Writes the value of each frame to `out`, from `start` on and `stride` apart. */
  fill(out: Float64Array, start: number, stride: number): void {
    const { frames } = this;
    const { values } = this.curve;
    const first = this.firstKey;
    for (let frame = 0, at = start; frame < frames.count; frame++, at += stride)
      out[at] =
        first >= 0 ? values[first + frame] : this.valueAt(frames.start + frame * frames.ticksPerFrame);
  }

  private findFirstKey(): number {
    const { times } = this.curve;
    const { start, ticksPerFrame, count } = this.frames;
    const first = this.findKey(start + this.slack);
    if (first + count > times.length) return -1;
    for (let frame = 0; frame < count; frame++)
      if (Math.abs(times[first + frame] - start - frame * ticksPerFrame) > this.slack) return -1;
    return first;
  }

  /** @param time in ticks */
  valueAt(time: number): number {
    const { times, before, after } = this.curve;
    const last = times.length - 1;
    if (time < times[0] - this.slack) return this.extrapolate(before, 0, last, times[0] - time);
    if (time > times[last] + this.slack) return this.extrapolate(after, last, 0, time - times[last]);
    return this.interpolate(time);
  }

  /** @param distance in ticks, beyond the key `end` and away from the key `otherEnd` */
  private extrapolate(
    { type, repetitions }: Extrapolation,
    end: number,
    otherEnd: number,
    distance: number,
  ): number {
    const { times, values } = this.curve;
    const period = Math.abs(times[end] - times[otherEnd]);
    if (type === 'C' || period === 0) return values[end];
    const outward = end === 0 ? -1 : 1;
    if (type === 'K') {
      const slope = end === 0 ? this.solved().right.slopes[0] : this.solved().left.slopes[end];
      return values[end] + (outward * slope * distance) / this.frames.ticksPerSecond;
    }
    if (repetitions === 0 || !'RMA'.includes(type)) return values[end];

    const finished = Math.min(Math.floor((distance + this.slack) / period), repetitions - 1);
    const within = Math.min(distance - finished * period, period);
    const isReversed = type === 'M' && finished % 2 === 0;
    const value = this.interpolate(
      isReversed ? times[end] - outward * within : times[otherEnd] + outward * within,
    );
    return type === 'A' ? value + (values[end] - values[otherEnd]) * (finished + 1) : value;
  }

  private interpolate(time: number): number {
    const { times, values } = this.curve;
    const key = this.findKey(time + this.slack);
    if (time - times[key] <= this.slack || key === times.length - 1) return values[key];

    const { flags, left, right } = this.solved();
    const from = values[key];
    const to = values[key + 1];
    if (flags[key] & KeyFlag.Constant) return flags[key] & KeyFlag.HoldNext ? to : from;
    const ticks = times[key + 1] - times[key];
    const share = (time - times[key]) / ticks;
    if (!(flags[key] & KeyFlag.Cubic)) return from + (to - from) * share;

    const seconds = ticks / this.frames.ticksPerSecond;
    const outWeight = right.weights[key];
    const inWeight = left.weights[key + 1];
    return bezier(
      from,
      from + right.slopes[key] * outWeight * seconds,
      to - left.slopes[key + 1] * inWeight * seconds,
      to,
      outWeight === EVEN_WEIGHT && inWeight === EVEN_WEIGHT ? share : parameterAt(share, outWeight, inWeight),
    );
  }

  /** The last key at or before `time`, or else the first. */
  private findKey(time: number): number {
    const { times } = this.curve;
    const isNear = times[this.key] <= time && this.key + 2 < times.length && times[this.key + 2] > time;
    let low = isNear ? this.key : 0;
    for (let high = isNear ? low + 1 : times.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (times[middle] <= time) low = middle;
      else high = middle - 1;
    }
    this.key = low;
    return low;
  }

  private solved(): Spline {
    this.spline ??= solveTangents(this.curve, this.frames.ticksPerSecond);
    return this.spline;
  }
}

function bezier(a: number, b: number, c: number, d: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
}

/** The parameter at which a span with weighted handles has come `share` of the way in time. */
function parameterAt(share: number, outWeight: number, inWeight: number): number {
  let t = 0.5;
  for (let i = 0, step = 0.25; i < HALVINGS; i++, step /= 2)
    t += bezier(0, outWeight, 1 - inWeight, 1, t) < share ? step : -step;
  return t;
}
