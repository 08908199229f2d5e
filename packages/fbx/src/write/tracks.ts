import type { Clip } from '@ossein/core';

export type Channel = 'translations' | 'rotations' | 'scales';

/** One joint's value in every frame of a clip, or its one value if that never changes. */
export function trackOf(clip: Clip, channel: Channel, joint: number): Float32Array {
  const { joints, values } = clip[channel];
  return extract(clip.base[channel], channel === 'rotations' ? 4 : 3, joint, joints, values);
}

/** As `trackOf`, for a morph's weight. */
export function weightsOf({ base, weights }: Clip, rest: Float32Array, morph: number): Float32Array {
  return extract(
    base.weights ?? rest,
    1,
    morph,
    weights?.morphs ?? new Uint32Array(),
    weights?.values ?? rest,
  );
}

function extract(
  base: Float32Array,
  size: number,
  index: number,
  tracked: Uint32Array,
  values: Float32Array,
): Float32Array {
  const track = tracked.indexOf(index);
  if (track < 0) return base.subarray(index * size, (index + 1) * size);
  const out = new Float32Array(values.length / tracked.length);
  for (let o = 0, i = track * size; o < out.length; o += size, i += tracked.length * size)
    for (let c = 0; c < size; c++) out[o + c] = values[i + c];
  return out;
}
