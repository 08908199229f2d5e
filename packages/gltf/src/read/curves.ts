import { LARGEST_VALUE } from '@ossein/core';
import { CHANNEL_OF_PATH, type Curve, normalize, type Property } from '../curve';
import type { Source } from '../file/open';
import type { Gltf } from '../file/schema';

export interface Channel {
  readonly joint: number;
  readonly property: Property;
  readonly curve: Curve;
  readonly varies: boolean;
}

/** An animation's channels on the skeleton, by ascending joint, and the time of its last key of any kind. */
export function readChannels(source: Source, index: number): { channels: Channel[]; duration: number } {
  const { gltf, rig, accessors, report } = source;
  const { channels, samplers } = gltf.animations[index];
  const found = new Map<string, Channel>();
  let duration = 0;
  for (const [number, { sampler, target }] of channels.entries()) {
    const place = `animations[${index}].channels[${number}]`;
    if (sampler >= samplers.length)
      throw report.error('invalid-field', `${place}.sampler: there is no samplers[${sampler}]`);
    const property = CHANNEL_OF_PATH.get(target.path);
    const joint = target.node === undefined ? -1 : rig.joints[target.node];
    if (!property || joint < 0) {
      const last = accessors.floats(samplers[sampler].input, 1).at(-1) ?? 0;
      if (Number.isFinite(last)) duration = Math.max(duration, last);
      if (target.path !== 'weights')
        report.warn('channel-ignored', `${place} moves no node of the scene, and is not played`);
      continue;
    }
    const curve = readCurve(source, samplers[sampler], property.size, place);
    if (!curve) continue;
    const { times, values, size, tangents } = curve;
    duration = Math.max(duration, times[times.length - 1]);
    const varies =
      times.length > 1 &&
      (values.some((value, i) => value !== values[i % size]) || !!tangents?.some(Boolean));
    const key = `${joint} ${target.path}`;
    if (found.has(key))
      report.warn('channel-repeated', `${place} replaces an earlier channel with the same target`);
    found.set(key, { joint, property, curve, varies });
  }
  return { channels: [...found.values()].sort((a, b) => a.joint - b.joint), duration };
}

function readCurve(
  { accessors, report }: Source,
  { input, output, interpolation }: Gltf['animations'][number]['samplers'][number],
  size: 3 | 4,
  place: string,
): Curve | undefined {
  const storedTimes = accessors.floats(input, 1);
  const stored = accessors.floats(output, size);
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
    if (sound && (size === 3 || normalize(values, count * 4))) times[count++] = storedTimes[key];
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
    size,
    interpolation,
  };
}
