import {
  type Clip,
  createPose,
  type Mask,
  type Model,
  OsseinError,
  type Pose,
  type PoseKernel,
  Slot,
  type Transforms,
} from '@ossein/core';
import { ArenaPool, type Block, carve, roundUp } from './arena';
import { layOutClip } from './clip-layout';
import { builds } from './generated/character';
import { AMOUNT_ADDRESS, GROUP_BYTES, POSE_SCRATCH_BYTES, ROTATION, SCALE } from './pose-layout';
import { MATRIX_BYTES } from './skin-layout';

/** An animator's arithmetic, which fills a palette too. It trusts its skeleton. */
export interface CharacterKernel extends PoseKernel {
  readonly palette: Transforms;
  /** Gives the memory back. Call it once. */
  release(): void;
}

interface Exports {
  sample(clip: number, frame: number, out: number, bytes: number): void;
  blend(pose: number, other: number, mask: number, bytes: number): void;
  add(pose: number, delta: number, identity: number, mask: number, bytes: number): void;
  finish(
    pose: number,
    jointCount: number,
    parents: number,
    inverseBinds: number,
    out: number,
    transforms: number,
    palette: number,
  ): void;
}

const pool = /* @__PURE__ */ new ArenaPool<Exports>(builds, POSE_SCRATCH_BYTES);

/** A clip in an arena, where all characters share it. Its block starts with room for one pose. */
interface StoredClip extends Block<Exports> {
  readonly clipAt: number;
  readonly fraction: Float32Array;
  readonly sampled: Float32Array;
}

const storedClips = /* @__PURE__ */ new WeakMap<Clip, StoredClip>();
let collector: FinalizationRegistry<Block<Exports>> | undefined;

const poseBytesOf = (jointCount: number): number => Math.ceil(jointCount / 4) * GROUP_BYTES;

/** The copy lives as long as the clip does. */
function store(clip: Clip, check: (clip: Clip) => void): StoredClip {
  const known = storedClips.get(clip);
  if (known) return known;
  check(clip);
  const poseBytes = poseBytesOf(clip.base.rotations.length / 4);
  const layout = layOutClip(clip);
  const block = pool.allocate(poseBytes + layout.bytes);
  if (!block) throw new OsseinError('simd-unavailable', `WebAssembly has no memory left for "${clip.name}"`);
  const { buffer, address } = block;
  layout.write(buffer, address + poseBytes);
  const stored = {
    ...block,
    clipAt: address + poseBytes,
    fraction: new Float32Array(buffer, AMOUNT_ADDRESS, 1),
    sampled: new Float32Array(buffer, address, poseBytes / 4),
  };
  storedClips.set(clip, stored);
  collector ??= new FinalizationRegistry(release);
  collector.register(clip, block);
  return stored;
}

function release(block: Block<Exports>): void {
  block.release();
}

/**
 * The kernel behind `createAnimator`, or nothing where it cannot run.
 * @param check Throws if a clip cannot be trusted; called the first time that any character plays it.
 */
export function createCharacterKernel(
  { skeleton, inverseBinds }: Model,
  check: (clip: Clip) => void,
): CharacterKernel | undefined {
  const jointCount = skeleton.parents.length;
  const padded = roundUp(jointCount, 4);
  const poseBytes = poseBytesOf(jointCount);
  const matrixBytes = padded * MATRIX_BYTES;
  const carved = carve(pool, [
    ...[matrixBytes, matrixBytes, matrixBytes, padded * 4, padded * 4, poseBytes],
    ...Object.values(Slot).map(() => poseBytes),
  ]);
  if (!carved) return undefined;
  const { buffer, exports } = carved.block;
  const [transformsAt, paletteAt, inverseBindsAt, parentsAt, maskAt, poseAt, ...slotsAt] = carved.addresses;
  const floats = (address: number, length: number): Float32Array => new Float32Array(buffer, address, length);
  const slots = slotsAt.map((address) => floats(address, poseBytes / 4));
  const amount = floats(AMOUNT_ADDRESS, 1);
  const ownMask = floats(maskAt, jointCount);
  floats(inverseBindsAt, inverseBinds.length).set(inverseBinds);
  new Int32Array(buffer, parentsAt).set(skeleton.parents);
  writeGroups(skeleton.rest, slots[Slot.rest]);
  writeGroups(createPose(jointCount), slots[Slot.identity]);

  function upload(mask: Mask | undefined): number {
    if (!mask) return 0;
    for (let joint = 0; joint < jointCount; joint++) ownMask[joint] = mask[joint];
    return maskAt;
  }

  const kernel: CharacterKernel = {
    pose: {
      translations: floats(poseAt, jointCount * 3),
      rotations: floats(poseAt + (padded / 4) * ROTATION, jointCount * 4),
      scales: floats(poseAt + (padded / 4) * SCALE, jointCount * 3),
      ...(skeleton.rest.weights && { weights: skeleton.rest.weights.slice() }),
    },
    transforms: floats(transformsAt, jointCount * 12),
    palette: floats(paletteAt, jointCount * 12),
    open(player) {
      const stored = store(player.clip, check);
      const { clipAt, fraction } = stored;
      const { sample } = stored.exports;
      // A clip in another arena is sampled there, and the pose copied over.
      const near = stored.buffer === buffer;
      return (slot) => {
        const { frameRate, frameCount } = player.clip;
        const frame = Math.min(player.time * frameRate, frameCount - 1);
        fraction[0] = frame - (frame | 0);
        sample(clipAt, frame | 0, near ? slotsAt[slot] : stored.address, poseBytes);
        if (!near) slots[slot].set(stored.sampled);
      };
    },
    copy(slot, from) {
      slots[slot].set(slots[from]);
    },
    blend(slot, other, share, mask) {
      amount[0] = share.weight;
      exports.blend(slotsAt[slot], slotsAt[other], upload(mask), poseBytes);
    },
    add(slot, delta, share, mask) {
      amount[0] = share.weight;
      exports.add(slotsAt[slot], slotsAt[delta], slotsAt[Slot.identity], upload(mask), poseBytes);
    },
    finish() {
      exports.finish(
        slotsAt[Slot.result],
        jointCount,
        parentsAt,
        inverseBindsAt,
        poseAt,
        transformsAt,
        paletteAt,
      );
    },
    release: carved.block.release,
  };
  kernel.copy(Slot.result, Slot.rest);
  kernel.finish();
  return kernel;
}

/** Stores a pose in groups of four joints. The last group is filled by repeating the last joint. */
function writeGroups({ translations, rotations, scales }: Pose, out: Float32Array): void {
  const jointCount = rotations.length / 4;
  for (let group = 0, o = 0; group < jointCount; group += 4) {
    for (const values of [translations, rotations, scales]) {
      const size = values.length / jointCount;
      for (let c = 0; c < size; c++) {
        for (let lane = 0; lane < 4; lane++)
          out[o++] = values[Math.min(group + lane, jointCount - 1) * size + c];
      }
    }
  }
}
