import { affineOf } from '../../math/affine';
import { median, sum } from '../../math/statistics';
import type { Transforms } from '../../math/transforms';
import { cosDegrees, cosine, length, scale, subtract, unit } from '../../math/vector';
import { childrenOf } from '../../model/hierarchy';
import type { Model } from '../../model/model';
import { CHANNELS } from '../../model/pose';
import type { Vector3 } from '../../model/skeleton';
import { type Affine, inverse, originOf, turn } from './affines';

/** From a joint that both skeletons have to the nearest such joint below it, in the character's numbering. */
export interface Bone {
  readonly parent: number;
  readonly joint: number;
  /** Whether others leave the same parent, as the thighs leave the hips. */
  readonly isFork: boolean;
}

/** For each joint, whether it is part of the body, and not an armature or root bone above it or a helper beside it. */
export function findBody({ skeleton: { parents }, meshes }: Model): boolean[] {
  const isBody = Array.from(parents, () => false);
  for (const { influences } of meshes) for (const joint of influences.joints) isBody[joint] = true;
  if (!isBody.includes(true)) {
    // With no skin to tell, it starts at the first fork, or at the root of a chain.
    const children = childrenOf(parents);
    for (const root of children[0]) {
      let joint = root;
      while (children[joint + 1].length === 1) joint = children[joint + 1][0];
      isBody[children[joint + 1].length > 0 ? joint : root] = true;
    }
  }
  parents.forEach((parent, joint) => {
    isBody[joint] ||= parent >= 0 && isBody[parent];
  });
  return isBody;
}

/** For each joint, whether it or any below it is marked. */
export function withAncestors(parents: Int32Array, marks: readonly boolean[]): boolean[] {
  const all = [...marks];
  for (let joint = all.length - 1; joint > 0; joint--)
    if (parents[joint] >= 0) all[parents[joint]] ||= all[joint];
  return all;
}

/** Whether any clip moves a joint. */
export function isAnimated({ clips }: Model, joint: number): boolean {
  return clips.some((clip) => CHANNELS.some(([channel]) => clip[channel].joints.includes(joint)));
}

/** The bones within the body. */
export function findBones(parents: Int32Array, sources: Int32Array, isBody: readonly boolean[]): Bone[] {
  const above = new Int32Array(parents.length);
  const counts = new Uint32Array(parents.length);
  parents.forEach((parent, joint) => {
    above[joint] = parent < 0 || sources[parent] >= 0 ? parent : above[parent];
  });
  const joints = [...parents.keys()].filter((joint) => sources[joint] >= 0 && isBody[above[joint]]);
  for (const joint of joints) counts[above[joint]]++;
  return joints.map((joint) => ({ parent: above[joint], joint, isFork: counts[above[joint]] > 1 }));
}

/** One skeleton in one pose, by the character's numbering of joints. */
export interface PosedBones {
  transformOf(joint: number): Affine;
  /** Each bone in model space. */
  readonly spans: readonly Vector3[];
  /** Each bone along its parent's axes, where no pose changes it; as long as in model space. */
  readonly offsets: readonly Vector3[];
}

/** @param numbers for each of the character's joints, its index in `transforms`, if that is another */
export function poseBones(transforms: Transforms, bones: readonly Bone[], numbers?: Int32Array): PosedBones {
  const transformOf = (joint: number): Affine => affineOf(transforms, numbers?.[joint] ?? joint);
  const spans = bones.map(({ parent, joint }) =>
    subtract(originOf(transformOf(joint)), originOf(transformOf(parent))),
  );
  const offsets = bones.map(({ parent }, i) =>
    scale(unit(turn(inverse(transformOf(parent)), spans[i])), length(spans[i])),
  );
  return { transformOf, spans, offsets };
}

/** How a motion's bones compare with a character's. Shares are of the length of all the character's. */
export interface Likeness {
  /** What the motion's lengths must be multiplied by; NaN if no bone has a length. */
  readonly factor: number;
  /** The share that has another length even so. */
  readonly resized: number;
  /** The share that points another way. */
  readonly astray: number;
}

/** Lengths that differ by less than this share are the same. */
const SAME_LENGTH = 0.01;

/** How many degrees a bone may point away from its twin, by what is known of it. */
export interface Leeway {
  readonly sameLength: number;
  readonly otherLength: number;
  /** Where a limb leaves the trunk depends on the build. */
  readonly otherLengthAtFork: number;
}

export function compareBones(
  bones: readonly Bone[],
  motion: readonly Vector3[],
  character: readonly Vector3[],
  leeway: Leeway,
): Likeness {
  const lengths = character.map(length);
  const total = sum(lengths);
  const ratios = motion.map((bone, i) => lengths[i] / length(bone));
  // A bone of next to no length has none to compare.
  const usable = ratios.filter(
    (ratio, i) => ratio < Infinity && lengths[i] > (total / bones.length) * SAME_LENGTH,
  );
  if (usable.length === 0)
    return { factor: Number.NaN, resized: total > 0 ? 1 : 0, astray: total > 0 ? 1 : 0 };
  const factor = median(usable);
  let [resized, astray] = [0, 0];
  bones.forEach(({ isFork }, i) => {
    const isSame = Math.abs(ratios[i] / factor - 1) < SAME_LENGTH;
    const degrees = isSame ? leeway.sameLength : isFork ? leeway.otherLengthAtFork : leeway.otherLength;
    if (!isSame) resized += lengths[i] / total;
    if (cosine(motion[i], character[i]) < cosDegrees(degrees)) astray += lengths[i] / total;
  });
  return { factor, resized, astray };
}
