import { affineOf, multiplyAffines } from '../math/affine';
import { modelToLocal } from '../math/decompose';
import { createTransforms, invertTransforms, localToModel, type Transforms } from '../math/transforms';
import { bakeClip, type Clip } from '../model/clip';
import { copyJoint, copyPose, type Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { sampleFrame } from '../playback/sample';
import { keepsParent } from './match-joints';

/** How one skeleton's poses become another's: in model space, joint = `world` · its source · its `axes`. */
export interface ClipTransfer {
  /** For each joint, its source, or -1 to stay at rest under its parent. */
  readonly sources: Int32Array;
  /** One transform; the identity if absent. */
  readonly world?: Transforms;
  /** One for each joint, with no translation; identities if absent. */
  readonly axes?: Transforms;
  /** Joints that start from their own rest offset, and take only the changes of their source's. */
  readonly ownOffsets?: readonly number[];
}

/** A scale this near its rest value, as a share of it, differs by rounding. */
const SCALE_ROUNDING = 2e-5;
const IDENTITY_ROUNDING = 2e-6;

/** A clip of `from` as a clip of `to`, without its morph weights. Joints that need no change are copied exactly. */
export function transferClip(clip: Clip, from: Skeleton, to: Skeleton, transfer: ClipTransfer): Clip {
  const {
    sources,
    world = createTransforms(1),
    axes = createTransforms(sources.length),
    ownOffsets = [],
  } = transfer;
  const inverseAxes = invertTransforms(axes);
  const aboveOf = (joint: number): Transforms =>
    to.parents[joint] < 0 ? world : affineOf(inverseAxes, to.parents[joint]);
  const matched = [...sources.keys()].filter((joint) => sources[joint] >= 0);
  const isKept = (joint: number): boolean => keepsParent(from, to, sources, joint);
  const reparented = matched.filter((joint) => !isKept(joint));
  const turned = matched.filter(
    (joint) => isKept(joint) && !(isIdentity(aboveOf(joint)) && isIdentity(affineOf(axes, joint))),
  );
  const isSameLayout =
    from.names.length === sources.length && sources.every((source, joint) => source === joint);
  if (isSameLayout && reparented.length + turned.length + ownOffsets.length === 0) return clip;

  const [fromApart, toApart] = [from, to].map(({ parents }) => ({ parents: parents.map(() => -1) }));
  const [sourcePose, solved] = [copyPose(clip.base), copyPose(to.rest)];
  const [sourceTransforms, transforms] = [from, to].map(({ names }) => createTransforms(names.length));
  const restLocals = localToModel(toApart, to.rest);
  const place = (joint: number, above: Transforms): void => {
    const own = affineOf(transforms, joint);
    multiplyAffines(own, affineOf(sourceTransforms, sources[joint]), affineOf(axes, joint));
    multiplyAffines(own, above, own);
  };
  let firstOffsets: Float32Array | undefined;

  const baked = bakeClip(clip, to.rest, (frame, pose) => {
    sampleFrame(clip, frame, sourcePose);
    for (const joint of matched) copyJoint(sourcePose, sources[joint], pose, joint);
    if (turned.length > 0) {
      // In local space, so that an offset that is constant stays so to the last bit.
      localToModel(fromApart, sourcePose, sourceTransforms);
      for (const joint of turned) place(joint, aboveOf(joint));
      takeJoints(turned, modelToLocal(toApart, transforms, solved), pose, to.rest);
    }
    if (reparented.length > 0) {
      localToModel(from, sourcePose, sourceTransforms);
      to.parents.forEach((parent, joint) => {
        const own = affineOf(transforms, joint);
        if (sources[joint] >= 0) place(joint, world);
        else if (parent < 0) own.set(affineOf(restLocals, joint));
        else multiplyAffines(own, affineOf(transforms, parent), affineOf(restLocals, joint));
      });
      takeJoints(reparented, modelToLocal(to, transforms, solved), pose, to.rest);
    }
    firstOffsets ??= pose.translations.slice();
    for (const joint of ownOffsets) {
      for (let i = joint * 3; i < joint * 3 + 3; i++)
        pose.translations[i] += to.rest.translations[i] - firstOffsets[i];
    }
  });
  return clip.rootMotion ? { ...baked, rootMotion: clip.rootMotion } : baked;
}

/** Copies joints, leaving a scale at rest where rounding would make a track of it. */
function takeJoints(joints: readonly number[], solved: Pose, pose: Pose, rest: Pose): void {
  for (const joint of joints) {
    copyJoint(solved, joint, pose, joint);
    for (let i = joint * 3; i < joint * 3 + 3; i++) {
      if (Math.abs(pose.scales[i] / rest.scales[i] - 1) < SCALE_ROUNDING) pose.scales[i] = rest.scales[i];
    }
  }
}

function isIdentity(transform: Transforms): boolean {
  return transform.every((value, i) => Math.abs(value - (i % 5 === 0 ? 1 : 0)) < IDENTITY_ROUNDING);
}
