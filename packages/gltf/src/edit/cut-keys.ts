import { type ClipTiming, clipDuration } from '@ossein/core';
import { interpolate, normalize } from '../curve';
import { boundsOf, type Draft } from '../draft/draft';
import { ARRAY_TYPES, FULL_SCALE } from '../file/accessors';
import type { Interpolation, SamplerJson } from '../file/json';
import { exactSlack, looseSlack } from '../read/frame-rate';

/** A moment of the source's curve that becomes a key: `share` of the way from its key `key` to the next. */
interface Stop {
  /** In the new clip. */
  readonly time: number;
  readonly key: number;
  readonly share: number;
}

/** Cuts samplers of any kind down to one stretch of time, which then starts at 0. Their curves keep their shape. */
export class KeyCutter {
  /** By the accessor of the source's times. */
  private readonly inputs = new Map<number, { stops: Stop[]; input: number }>();

  /** @param from the time in the source at which `clip` starts */
  constructor(
    private readonly draft: Draft,
    private readonly from: number,
    private readonly clip: ClipTiming,
  ) {}

  /** Undefined if the sampler is too damaged to be cut. */
  cut(sampler: SamplerJson, path: string): SamplerJson | undefined {
    const { draft } = this;
    const times = draft.accessors.floats(sampler.input, 1);
    const values = draft.accessors.floats(sampler.output);
    const interpolation = sampler.interpolation ?? 'LINEAR';
    const isCubic = interpolation === 'CUBICSPLINE';
    const width = values.length / times.length / (isCubic ? 3 : 1);
    const isOrdered = times.every((time, key) => Number.isFinite(time) && !(time <= times[key - 1]));
    if (!(width > 0 && Number.isInteger(width / draft.accessors.size(sampler.output)) && isOrdered))
      return undefined;

    const { stops, input } = this.inputs.get(sampler.input) ?? this.addInput(times);
    this.inputs.set(sampler.input, { stops, input });
    const curve = { times, values, width, interpolation, isRotation: path === 'rotation' && width === 4 };
    const keys = Float32Array.from(stops.flatMap((stop) => keyAt(curve, stop)));
    // A cubic needs two keys.
    if (isCubic && stops.length < 2) {
      const output = this.addOutput(keys.subarray(width, width * 2), sampler.output);
      return { ...sampler, input, output, interpolation: undefined };
    }
    return { ...sampler, input, output: this.addOutput(keys, sampler.output, isCubic) };
  }

  /** The keys inside the stretch, and one at each of its ends that the curve reaches. */
  private addInput(times: Float32Array): { stops: Stop[]; input: number } {
    const { from, clip } = this;
    const { frameRate } = clip;
    const duration = clipDuration(clip);
    const to = from + duration;
    const slack = looseSlack(frameRate);
    const stopAt = (moment: number, time: number): Stop => {
      const key = Math.max(
        0,
        times.findLastIndex((other) => other <= moment + slack),
      );
      const isBetween = times[key] < moment - slack && key + 1 < times.length;
      return { time, key, share: isBetween ? (moment - times[key]) / (times[key + 1] - times[key]) : 0 };
    };
    const stops = times[0] <= from + slack ? [stopAt(from, 0)] : [];
    const add = (stop: Stop): void => {
      if (Math.fround(stop.time) > Math.fround(stops.at(-1)?.time ?? -1)) stops.push(stop);
    };
    times.forEach((moment, key) => {
      if (moment <= from + slack || moment >= to - slack) return;
      // A key that was on a frame stays on it, although float32 held the later time less exactly.
      const onFrame = Math.round((moment - from) * frameRate) / frameRate;
      const isOnFrame = Math.abs(moment - from - onFrame) <= exactSlack(Math.abs(moment));
      add({ time: isOnFrame ? onFrame : moment - from, key, share: 0 });
    });
    if (times[times.length - 1] >= to - slack) add(stopAt(to, duration));
    const kept = Float32Array.from(stops, ({ time }) => time);
    return { stops, input: this.draft.addAccessor(kept, 'SCALAR', 'keys', boundsOf(kept, 1)) };
  }

  /** In the type of the accessor `like`, unless the keys have tangents, which may not fit its range. */
  private addOutput(keys: Float32Array, like: number, hasTangents = false): number {
    const { type, componentType, normalized } = this.draft.json.accessors[like];
    const ArrayType = ARRAY_TYPES[componentType];
    if (hasTangents || ArrayType === Float32Array) return this.draft.addAccessor(keys, type, 'keys');
    const fullScale = (normalized && FULL_SCALE[componentType]) || 1;
    const integers = new ArrayType(keys.map((value) => Math.round(value * fullScale)));
    return this.draft.addAccessor(integers, type, 'keys', { normalized });
  }
}

/** A sampler's keys as the file stores them: for a cubic, each is an in-tangent, a value and an out-tangent. */
interface StoredCurve {
  readonly times: Float32Array;
  readonly values: Float32Array;
  /** The components of one value. */
  readonly width: number;
  readonly interpolation: Interpolation;
  readonly isRotation: boolean;
}

/** The numbers of a key at a stop. */
function keyAt(
  { times, values, width, interpolation, isRotation }: StoredCurve,
  { key, share: t }: Stop,
): number[] {
  const stride = interpolation === 'CUBICSPLINE' ? width * 3 : width;
  const [a, b] = [key * stride, (key + 1) * stride];
  const out = [...values.subarray(a, b)];
  if (t === 0 || interpolation === 'STEP') return out;
  if (interpolation === 'LINEAR') {
    if (!isRotation) return out.map((value, c) => value + t * (values[b + c] - value));
    interpolate(values, 4, a, b, t, out, 0);
    return out;
  }
  const span = times[key + 1] - times[key];
  for (let c = 0; c < width; c++) {
    // The Hermite segment as start + t · (linear + t · (square + t · cube)).
    const [start, rise] = [values[a + width + c], values[b + width + c] - values[a + width + c]];
    const [linear, last] = [span * values[a + width * 2 + c], span * values[b + c]];
    const [square, cube] = [3 * rise - 2 * linear - last, linear + last - 2 * rise];
    out[width + c] = start + t * (linear + t * (square + t * cube));
    out[c] = out[width * 2 + c] = (linear + t * (2 * square + 3 * t * cube)) / span;
  }
  if (isRotation) normalize(out, width);
  return out;
}
