import { affineOf } from '../../math/affine';
import { createTransforms, localToModel } from '../../math/transforms';
import { add, cosDegrees, cosine, dot, length, subtract } from '../../math/vector';
import type { Model } from '../../model/model';
import { axisVector } from '../../model/space';
import { type Affine, inverse, originOf, product, scaled, scaleOf, turn, turnBetween } from './affines';
import { isAnimated } from './bones';
import type { Explanation } from './explain-bones';

/** Two placings whose numbers differ by less than this share of their scale are one. */
const SAME_PLACING = 1e-5;

/** All that is known of a motion and a character of one rig, before the motion is placed. */
export interface Evidence extends Explanation {
  readonly sources: Int32Array;
  readonly isBody: readonly boolean[];
  readonly factor: number;
}

/** A motion may lie, swim or start anywhere, so it is placed as expected unless another way is this many times as near. */
const DECISIVE = 3;

/**
 * From the motion's model space to the character's. The files' spaces may say how; or the motion may be meant for
 * inside the character's armature node, which exporters turn, scale or leave out.
 */
export function placeMotion(motion: Model, character: Model, evidence: Evidence): Affine {
  const { sources, isBody, factor, goesByPose, alignment, poseTurn } = evidence;
  const { stored, first, rest } = evidence.poses;
  const axesTurn = goesByPose ? undefined : alignment.turn;
  // A BVH's stored pose has its hips anywhere.
  const poses = goesByPose ? [first] : [stored, first];
  const bySpace = scaled(turnBetween(motion.space, character.space), factor);
  const byPose = poseTurn && scaled(poseTurn, factor);
  const byArmature = axesTurn && insideArmature(motion, character, evidence, axesTurn);
  const up = axisVector(character.space.up);
  const isTilted = (a: Affine, b: Affine): boolean =>
    cosine(turn(inverse(a), up), turn(inverse(b), up)) < cosDegrees(1);
  const isStated = (fact: 'up' | 'forward'): boolean =>
    [motion, character].every(({ space }) => !space.guessed?.includes(fact));
  // What the files state counts for more than how the joints are turned, and that for more than a guess.
  const byJoints = axesTurn ? scaled(axesTurn, factor) : (byPose ?? bySpace);
  const isSettled = isStated('up') && (isStated('forward') || isTilted(byJoints, bySpace));
  const expected = isSettled && axesTurn ? bySpace : byJoints;

  const joints = [...sources.keys()].filter((joint) => sources[joint] >= 0 && isBody[joint]);
  const distanceFromRest = (world: Affine, onlyHeight: boolean): number =>
    Math.min(
      ...poses.map(({ transformOf }) =>
        joints.reduce((sum, joint) => {
          const placed = add(turn(world, originOf(transformOf(joint))), originOf(world));
          const apart = subtract(placed, originOf(rest.transformOf(joint)));
          return sum + (onlyHeight ? Math.abs(dot(apart, up)) : length(apart));
        }, 0),
      ),
    );
  return [byArmature, byPose, bySpace].reduce<Affine>((best, other) => {
    if (!other) return best;
    // Travel over the floor must not hide which way is up.
    const tilts = isTilted(best, other);
    const isAlike = best.every((value, i) => Math.abs(value - other[i]) <= factor * SAME_PLACING);
    return !isAlike && distanceFromRest(other, tilts) * DECISIVE < distanceFromRest(best, tilts)
      ? other
      : best;
  }, expected);
}

/** Puts what is above the motion's first moving or skinned joint where the character has what is above its own. */
function insideArmature(
  motion: Model,
  character: Model,
  { sources, isBody, factor }: Evidence,
  axesTurn: Affine,
): Affine {
  const { parents } = character.skeleton;
  let top = sources.findIndex((source, joint) => source >= 0 && isBody[joint]);
  for (let joint = top; joint >= 0; joint = parents[joint])
    if (sources[joint] >= 0 && isAnimated(motion, sources[joint])) top = joint;
  const above = ({ skeleton }: Model, joint: number): Affine =>
    skeleton.parents[joint] < 0
      ? createTransforms(1)
      : affineOf(localToModel(skeleton, skeleton.rest), skeleton.parents[joint]);
  const [source, target] = [above(motion, sources[top]), above(character, top)];
  const between = scaled(axesTurn, (factor * scaleOf(source)) / scaleOf(target) || 1);
  return product(target, between, inverse(source));
}
