import { affineOf } from '../../math/affine';
import { median } from '../../math/statistics';
import { createTransforms, type Transforms } from '../../math/transforms';
import { dot, length } from '../../math/vector';
import type { Clip } from '../../model/clip';
import type { Model } from '../../model/model';
import type { Vector3 } from '../../model/skeleton';
import { axisVector } from '../../model/space';
import { keepsParent, matchJoints, matchNames } from '../match-joints';
import type { ClipTransfer } from '../transfer-clip';
import { type Affine, inverse, originOf, product, scaled, scaleOf, withoutOrigin } from './affines';
import { type Bone, findBody, findBones, isAnimated, type PosedBones, withAncestors } from './bones';
import { type Alignment, explainBones } from './explain-bones';
import { type Evidence, placeMotion } from './place-motion';

/** How a motion's skeleton maps onto a character of the same rig. */
export interface RigFit extends ClipTransfer {
  /** For each of the character's joints, whether it is part of the body. */
  readonly isBody: readonly boolean[];
  /** The character's units in one of the motion's. */
  readonly factor: number;
  /** If not, the character keeps the lengths of its own bones. */
  readonly isSameBuild: boolean;
}

/** The share that may have another length in one build: a stretched limb, or an end that an exporter made up. */
const MOST_RESIZED = 0.15;
/** A joint that a clip slides by more than this share of its offset is not the end of a rigid bone. */
const SLIDE = 0.1;
/** A measured factor within this share of a known one is that one. */
const SAME_FACTOR = 1e-3;

/** Undefined if the motion is of another rig, or its joints' axes cannot be related to the character's. */
export function fitRig(motion: Model, character: Model): RigFit | undefined {
  const [from, to] = [motion.skeleton, character.skeleton];
  const sources = to.names.some(Boolean) ? matchNames(from, to) : matchJoints(from, to).sources;
  const isBody = findBody(character);
  const matched = [...sources.keys()].filter((joint) => sources[joint] >= 0);
  if (
    !matched.some((joint) => isBody[joint]) ||
    matched.length * 2 <= Math.min(from.names.length, isBody.filter(Boolean).length)
  )
    return undefined;

  const [clip] = motion.clips;
  const allBones = findBones(to.parents, sources, isBody);
  const rigid = allBones.filter(({ joint }) => !clip || !slides(clip, sources[joint]));
  const bones = rigid.length > 0 ? rigid : allBones;
  const explanation = explainBones(motion, character, sources, bones);
  if (!explanation) return undefined;
  const { alignment } = explanation;

  const isSameBuild = alignment.resized <= MOST_RESIZED;
  // With other lengths and other joints between them, all that is shared is some names.
  if (!isSameBuild && allBones.some(({ joint }) => !keepsParent(from, to, sources, joint))) return undefined;
  const stated = motion.space.metersPerUnit / character.space.metersPerUnit;
  const measured = (isSameBuild ? 0 : legFactor(bones, alignment, character)) || alignment.factor || stated;
  const factor = snapFactor(measured, [1, stated]);
  const evidence = { ...explanation, sources, isBody, factor };
  const world = placeMotion(motion, character, evidence);
  const axes = relateAxes(motion, character, evidence, world);
  const ownOffsets = isSameBuild ? [] : allBones.map(({ joint }) => joint);
  return { sources, world, axes, ownOffsets, isBody, factor, isSameBuild };
}

/** For each of the character's joints, what its source's transform must be followed by to become its own. */
function relateAxes(motion: Model, character: Model, evidence: Evidence, world: Affine): Transforms {
  const { sources, isBody, factor, goesByPose, alignment, poses } = evidence;
  const matched = [...sources.keys()].filter((joint) => sources[joint] >= 0);
  const inBody = matched.filter((joint) => isBody[joint]);
  /** The joint's axes that bring a pose of the motion, once placed, to a pose of the character. */
  const axesBetween = (placing: Affine, a: PosedBones, b: PosedBones, joint: number): Affine =>
    withoutOrigin(product(inverse(product(placing, a.transformOf(joint))), b.transformOf(joint)));
  const growthOf = (joint: number): number =>
    scaleOf(alignment.character.transformOf(joint)) / (factor * scaleOf(alignment.motion.transformOf(joint)));
  const growth = snapFactor(median(inBody.map(growthOf).filter(Number.isFinite)) || 1, [1]);
  // MD5 and BVH have each joint's scale baked into the offsets.
  const isBaked = [motion.skeleton.rest, ...motion.clips.map(({ base }) => base)].every(({ scales }) =>
    scales.every((s) => s === 1),
  );
  const holdsBody = withAncestors(character.skeleton.parents, isBody);
  const axesOf = (joint: number): Affine => {
    // An armature node stays as the character has it.
    if (holdsBody[joint] && !isBody[joint] && !isAnimated(motion, sources[joint]))
      return axesBetween(world, poses.stored, poses.rest, joint);
    if (goesByPose)
      return axesBetween(scaled(alignment.turn, factor), alignment.motion, alignment.character, joint);
    return scaled(inverse(alignment.turn), (isBaked && snapFactor(growthOf(joint), [growth])) || growth);
  };
  const axes = createTransforms(sources.length);
  for (const joint of matched) affineOf(axes, joint).set(axesOf(joint));
  return axes;
}

function slides({ translations: { joints, values } }: Clip, joint: number): boolean {
  const start = joints.indexOf(joint) * 3;
  if (start < 0) return false;
  const reach = Math.hypot(...values.subarray(start, start + 3)) * SLIDE;
  for (let i = start; i < values.length; i += joints.length * 3) {
    for (let axis = 0; axis < 3; axis++)
      if (Math.abs(values[i + axis] - values[start + axis]) > reach) return true;
  }
  return false;
}

/** The ratio of the bones that hang below the top of the body, by which strides and the hips' height go. NaN if none do. */
function legFactor(bones: readonly Bone[], { motion, character }: Alignment, { space }: Model): number {
  const heightOf = (joint: number): number =>
    dot(originOf(character.transformOf(joint)), axisVector(space.up));
  const hips = heightOf(bones[0].parent);
  const sum = (spans: readonly Vector3[]): number =>
    spans.reduce((total, span, i) => total + (heightOf(bones[i].joint) < hips ? length(span) : 0), 0);
  return sum(motion.spans) > 0 ? sum(character.spans) / sum(motion.spans) : Number.NaN;
}

function snapFactor(factor: number, known: readonly number[]): number {
  return known.find((value) => Math.abs(factor / value - 1) < SAME_FACTOR) ?? factor;
}
