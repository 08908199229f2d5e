import {
  blendPoses,
  computePalette,
  createPose,
  createTransforms,
  localToModel,
  type Model,
} from '@ossein/core';
import type { CrowdKernel } from '@ossein/simd';

/** The counterpart of the SIMD kernel: core's path for one character, over and over. */
export function createTwin({ skeleton, inverseBinds }: Model, capacity: number): CrowdKernel {
  const jointCount = skeleton.parents.length;
  const pose = createPose(jointCount);
  const incoming = createPose(jointCount);
  const palette = createTransforms(jointCount);
  const palettes = new Float32Array(capacity * palette.length);
  return {
    palettes,
    pose(characters) {
      for (let character = 0; character < characters.length; character++) {
        const playing = characters[character];
        playing[0].player.sample(pose);
        for (let i = 1; i < playing.length; i++) {
          blendPoses(pose, playing[i].player.sample(incoming), playing[i].weight, pose);
        }
        computePalette(localToModel(skeleton, pose, palette), inverseBinds, palette);
        palettes.set(palette, character * palette.length);
      }
    },
    release() {},
  };
}
