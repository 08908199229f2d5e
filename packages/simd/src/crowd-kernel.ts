import type { Model, Player } from '@ossein/core';
import { ArenaPool, carve, roundUp } from './arena';
import { layOutClip } from './clip-layout';
import { builds } from './generated/crowd';
import { POSE_SCRATCH_BYTES } from './pose-layout';

/** One of a character's clips, blended by `weight` over the result of those before it. */
export interface WeightedClip {
  readonly player: Player;
  /** Where the player's clip is among the model's. */
  readonly clipIndex: number;
  readonly weight: number;
}

/** The arithmetic of a crowd. It trusts its model, and that each character has at least one clip. */
export interface CrowdKernel {
  readonly palettes: Float32Array;
  /** Fills `palettes`, one for each character in turn. */
  pose(characters: readonly (readonly WeightedClip[])[]): void;
  /** Gives the memory back. Call it once. */
  release(): void;
}

interface Exports {
  pose(
    samples: number,
    characterCount: number,
    jointCount: number,
    parents: number,
    inverseBinds: number,
    work: number,
    palettes: number,
  ): void;
}

const pool = /* @__PURE__ */ new ArenaPool<Exports>(builds, POSE_SCRATCH_BYTES);

/** Two poses and a transform. */
const WORK_FLOATS_PER_JOINT = 32;

/** The kernel behind `@ossein/crowd`, or nothing where it cannot run. */
export function createCrowdKernel(
  { skeleton, inverseBinds, clips }: Model,
  capacity: number,
  clipsPerCharacter: number,
): CrowdKernel | undefined {
  const jointCount = skeleton.parents.length;
  const layouts = clips.map(layOutClip);
  const sampleWords = capacity * (1 + clipsPerCharacter * 4);
  const carved = carve(pool, [
    capacity * jointCount * 48,
    jointCount * 48,
    jointCount * 4,
    roundUp(jointCount, 4) * WORK_FLOATS_PER_JOINT * 4,
    sampleWords * 4,
    ...layouts.map(({ bytes }) => bytes),
  ]);
  if (!carved) return undefined;

  const { buffer, exports, release } = carved.block;
  const [palettesAt, inverseBindsAt, parentsAt, workAt, samplesAt, ...clipsAt] = carved.addresses;
  new Float32Array(buffer, inverseBindsAt).set(inverseBinds);
  new Int32Array(buffer, parentsAt).set(skeleton.parents);
  for (const [i, layout] of layouts.entries()) layout.write(buffer, clipsAt[i]);
  const lastFrames = clips.map(({ frameCount }) => frameCount - 1);
  const integers = new Uint32Array(buffer, samplesAt, sampleWords);
  const floats = new Float32Array(buffer, samplesAt, sampleWords);

  return {
    palettes: new Float32Array(buffer, palettesAt, capacity * jointCount * 12),
    pose(characters) {
      let o = 0;
      for (let character = 0; character < characters.length; character++) {
        const playing = characters[character];
        integers[o++] = playing.length;
        for (let i = 0; i < playing.length; i++, o += 4) {
          const { player, clipIndex, weight } = playing[i];
          const frame = Math.min(player.time * player.clip.frameRate, lastFrames[clipIndex]);
          integers[o] = clipsAt[clipIndex];
          integers[o + 1] = frame;
          floats[o + 2] = frame - Math.floor(frame);
          floats[o + 3] = weight;
        }
      }
      exports.pose(samplesAt, characters.length, jointCount, parentsAt, inverseBindsAt, workAt, palettesAt);
    },
    release,
  };
}
