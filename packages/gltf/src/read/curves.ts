import { LARGEST_VALUE } from '@ossein/core';
import { type Curve, jointPropertyOf, normalize, type Property, WEIGHT } from '../curve';
import type { Source } from '../file/open';
import type { Gltf } from '../file/schema';
import { SAME_MOMENT } from './frame-rate';

/** A channel whose values differ by less than this part of their size varies only by rounding: 8 float32 steps. */
const ROUNDING = 1e-6;

export type AnimationSampler = Gltf['animations'][number]['samplers'][number];

/** The keys of one property of a joint, or of one morph's weight. */
export interface Channel {
  /** The joint, or for a weight the morph. */
  readonly target: number;
  readonly property: Property;
  /** Its times count from the clip's start. */
  readonly curve: Curve;
  readonly varies: boolean;
}

/**
 * An animation's channels on the skeleton, by ascending target, and the time of its last key of any kind.
 * @param units per joint, how much of the skeleton's size one unit of its translation is
 */
export function readChannels(
  source: Source,
  index: number,
  units: Float32Array,
): { channels: Channel[]; duration: number } {
  const { gltf, accessors, report } = source;
  const { channels, samplers } = gltf.animations[index];
  const start = startOf(source, index);
  if (start < 0) {
    const shift = Number((-start).toFixed(4));
    report.warn(
      'keys-shifted',
      `animations[${index}] has keys before time 0, so all of it comes ${shift} s later`,
    );
  }
  const found = new Map<string, Channel>();
  let duration = 0;
  for (const [number, { sampler, target }] of channels.entries()) {
    const place = `animations[${index}].channels[${number}]`;
    if (sampler >= samplers.length)
      throw report.error('invalid-field', `${place}.sampler: there is no samplers[${sampler}]`);
    const played = playedBy(source, target);
    if (!played) {
      const last = accessors.floats(samplers[sampler].input, 1).at(-1) ?? 0;
      if (Number.isFinite(last)) duration = Math.max(duration, last - start);
      const isGaze =
        target.node !== undefined && target.node === gltf.extensions?.VRMC_vrm_animation?.lookAt?.node;
      const subject = isGaze ? 'directs the gaze' : 'moves no joint or morph of the scene';
      report.warn('channel-ignored', `${place} ${subject}, and is not played`);
      continue;
    }
    const { property, targets } = played;
    const keys = readKeys(source, samplers[sampler], target.path, targets.length, place);
    if (!keys) continue;
    const times = start < 0 ? Float64Array.from(keys.times, (time) => time - start) : keys.times;
    duration = Math.max(duration, times[times.length - 1]);
    if (found.has(`${targets[0]} ${property.path}`))
      report.warn('channel-repeated', `${place} replaces an earlier channel with the same target`);
    targets.forEach((target, column) => {
      const curve = {
        ...(property === WEIGHT ? pickColumn(keys, column) : keys),
        times,
        size: property.size,
      };
      // A translation's rounding comes from the whole skeleton's numbers, even if its own are near zero.
      const leastSize = property.path === 'translation' ? Math.min(1, 1 / units[target]) : 0;
      found.set(`${target} ${property.path}`, { target, property, curve, varies: varies(curve, leastSize) });
    });
  }
  return { channels: [...found.values()].sort((a, b) => a.target - b.target), duration };
}

/** The time in the file at which an animation's clip starts: 0, unless it has earlier keys, which glTF forbids. */
export function startOf({ gltf, accessors }: Source, index: number): number {
  const { channels, samplers } = gltf.animations[index];
  let start = 0;
  for (const { sampler } of channels) {
    const first = samplers[sampler] ? accessors.floats(samplers[sampler].input, 1)[0] : 0;
    if (first < start && Number.isFinite(first)) start = first;
  }
  return start < -SAME_MOMENT ? start : 0;
}

/** What a channel animates in the model: one joint, or the morphs of one node. */
export function playedBy(
  { tree }: Pick<Source, 'tree'>,
  { node = -1, path }: { node?: number; path: string },
): { property: Property; targets: readonly number[] } | undefined {
  const owned = tree.morphsByNode.get(node);
  if (owned?.path === path) return { property: WEIGHT, targets: owned.morphs };
  const property = jointPropertyOf(path);
  return property && tree.joints[node] >= 0 ? { property, targets: [tree.joints[node]] } : undefined;
}

/** A curve with any number of components. */
type WideCurve = Omit<Curve, 'size'>;

/** A sampler's sound keys, if it has any. `morphCount` is the values per key of a `weights` channel. */
function readKeys(
  { accessors, report }: Source,
  { input, output, interpolation }: AnimationSampler,
  path: string,
  morphCount: number,
  place: string,
): WideCurve | undefined {
  const ofJoint = jointPropertyOf(path);
  const size = ofJoint?.size ?? morphCount;
  const isRotation = path === 'rotation';
  const storedTimes = accessors.floats(input, 1);
  const stored = accessors.floats(output, ofJoint ? size : 1);
  const cubic = interpolation === 'CUBICSPLINE';
  const stride = cubic ? size * 3 : size;
  const most = Math.min(storedTimes.length, Math.floor(stored.length / stride));
  const times = new Float32Array(most);
  const values = new Float32Array(most * size);
  const tangents = cubic ? new Float32Array(most * size * 2) : undefined;
  let count = 0;
  for (let key = 0; key < most; key++) {
    const from = key * stride;
    let sound = Number.isFinite(storedTimes[key]) && (count === 0 || storedTimes[key] > times[count - 1]);
    for (let i = from; i < from + stride; i++) sound &&= Math.abs(stored[i]) < LARGEST_VALUE;
    for (let c = 0; c < size; c++) {
      values[count * size + c] = stored[from + (cubic ? size : 0) + c];
      if (!tangents) continue;
      tangents[count * size * 2 + c] = stored[from + c];
      tangents[count * size * 2 + size + c] = stored[from + size * 2 + c];
    }
    if (sound && (!isRotation || normalize(values, count * 4))) times[count++] = storedTimes[key];
  }
  const dropped = Math.max(storedTimes.length, Math.floor(stored.length / stride)) - count;
  if (dropped > 0)
    report.warn(
      'invalid-key',
      `${place}: ${dropped} keys are out of order, incomplete or not finite, and are dropped`,
    );
  if (count === 0) return undefined;
  return {
    times: times.subarray(0, count),
    values: values.subarray(0, count * size),
    tangents: tangents?.subarray(0, count * size * 2),
    interpolation,
  };
}

/** Whether reading keeps all of a sampler's keys, and there are no values to spare. */
export function isSound(
  source: Source,
  sampler: AnimationSampler,
  path: string,
  morphCount: number,
): boolean {
  const { times, values, tangents } = readKeys(source, sampler, path, morphCount, '') ?? {};
  const { accessors } = source;
  return (
    times?.length === accessors.count(sampler.input) &&
    (values?.length ?? 0) + (tangents?.length ?? 0) === accessors.raw(sampler.output).length
  );
}

/** One component of every key. */
function pickColumn(keys: WideCurve, column: number): WideCurve {
  const size = keys.values.length / keys.times.length;
  const pick = (all: Float32Array): Float32Array =>
    new Float32Array(all.length / size).map((_, row) => all[row * size + column]);
  return { ...keys, values: pick(keys.values), tangents: keys.tangents && pick(keys.tangents) };
}

/** Whether a curve changes by more than the rounding of its first value, or of `leastSize` if that is larger. */
function varies({ times, values, size, tangents }: Curve, leastSize: number): boolean {
  if (times.length < 2) return false;
  let slack = leastSize * ROUNDING;
  for (let c = 0; c < size; c++) slack = Math.max(slack, Math.abs(values[c]) * ROUNDING);
  for (let at = size; at < values.length; at += size) {
    for (let c = 0; c < size; c++) if (Math.abs(values[at + c] - values[c]) > slack) return true;
  }
  const span = times[times.length - 1] - times[0];
  return !!tangents?.some((slope) => Math.abs(slope) * span > slack);
}
