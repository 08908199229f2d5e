import { subtreeSizes } from '../model/hierarchy';
import type { Model } from '../model/model';
import { modelHeight } from './height';

/** A bone whose length changes by more than this share of the model's height is a tether, and no part of the body. */
const MOST_STRETCH = 0.05;

/** Per joint, the least and greatest distance from its parent in any clip. */
function boneLengths({ skeleton, clips }: Model): { least: Float32Array; most: Float32Array } {
  const least = new Float32Array(skeleton.parents.length).fill(Infinity);
  const most = new Float32Array(least.length);
  const include = (joint: number, values: Float32Array, at: number): void => {
    const length = Math.sqrt(values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2);
    least[joint] = Math.min(least[joint], length);
    most[joint] = Math.max(most[joint], length);
  };
  for (const { base, translations } of clips) {
    for (let joint = 0; joint < least.length; joint++) include(joint, base.translations, joint * 3);
    const { joints, values } = translations;
    for (let key = 0; key < values.length / 3; key++) include(joints[key % joints.length], values, key * 3);
  }
  return { least, most };
}

export interface Trunk {
  /**
   * Per joint, 1 if it is part of the body. Many rigs hang the hips from a root that stays on the floor while they
   * walk away: that root, and whatever else hangs from it, says nothing of where or how large the body is.
   */
  readonly inBody: Uint8Array;
  /** The last joint that carries most of the others, and so marks where the body is. */
  readonly joint: number;
}

/** Where a skeleton's body is, for a creature of any build. */
export function findTrunk(model: Model): Trunk {
  const { parents } = model.skeleton;
  const carried = subtreeSizes(parents);
  const { least, most } = boneLengths(model);
  const height = modelHeight(model);
  const isTether = (joint: number): boolean =>
    most[joint] - least[joint] > MOST_STRETCH * height || most[joint] > height;
  const hips = parents.findLastIndex(
    (parent, joint) => parent >= 0 && carried[joint] > parents.length / 2 && isTether(joint),
  );
  const inBody = new Uint8Array(parents.length);
  for (let joint = 0; joint < parents.length; joint++)
    inBody[joint] = hips < 0 || joint === hips || inBody[parents[joint]] ? 1 : 0;
  return {
    inBody,
    joint: Math.max(
      0,
      carried.findLastIndex((count) => count > parents.length / 2),
    ),
  };
}
