// Samples, blends and poses many characters in one call. src/crowd-kernel.ts lays out the input.
import { GROUP_BYTES } from '../src/pose-layout';
import { MATRIX_BYTES } from '../src/skin-layout';
import { prepareSlerp } from './interpolate';
import { blendGroup, sampleGroups, toMatrices, toPalette } from './joints';

const SAMPLE_BYTES: usize = 16;

/**
 * `samples` holds, for each character, a count and that many (clip address, frame, fraction, weight).
 * `work` has room for two poses and the model transforms, in whole groups.
 */
export function pose(
  samples: usize,
  characterCount: u32,
  jointCount: u32,
  parents: usize,
  inverseBinds: usize,
  work: usize,
  palettes: usize,
): void {
  const poseBytes = ((jointCount + 3) >> 2) * GROUP_BYTES;
  const incoming = work + poseBytes;
  const transforms = incoming + poseBytes;
  for (let character: u32 = 0; character < characterCount; character++) {
    const count = load<u32>(samples);
    samples += 4;
    for (let i: u32 = 0; i < count; i++, samples += SAMPLE_BYTES) {
      const out = i === 0 ? work : incoming;
      sampleGroups(
        load<usize>(samples),
        load<u32>(samples, 4),
        v128.load32_splat(samples, 8),
        out,
        poseBytes,
      );
      if (i === 0) continue;
      const weight = v128.load32_splat(samples, 12);
      prepareSlerp(weight);
      for (let group = work; group < incoming; group += GROUP_BYTES)
        blendGroup(group, group + poseBytes, weight);
    }
    toMatrices(work, poseBytes, transforms);
    toPalette(transforms, jointCount, parents, inverseBinds, palettes);
    palettes += jointCount * MATRIX_BYTES;
  }
}
