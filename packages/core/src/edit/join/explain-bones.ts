// Two files of one rig may differ in unit, up axis, armature nodes, stored pose and the axes of each joint. A bone's
// offset in its parent does not depend on the pose, so the offsets tell whether the joints' axes are the same, or all
// turned alike by a change of space. Failing that, the files must store the same pose, which relates each joint's axes.
import { best } from '../../math/statistics';
import { invertTransforms, localToModel } from '../../math/transforms';
import type { Model } from '../../model/model';
import { type Affine, quarterTurns, turn, turnBetween } from './affines';
import { type Bone, compareBones, type Leeway, type Likeness, type PosedBones, poseBones } from './bones';

/** One way to see the motion's bones as the character's, turned. */
export interface Alignment extends Likeness {
  readonly turn: Affine;
  readonly motion: PosedBones;
  readonly character: PosedBones;
}

/** How the bones of a motion and a character of one rig are related. */
export interface Explanation {
  /** If so, `alignment.turn` takes one's pose to the other's; if not, each joint's axes. */
  readonly goesByPose: boolean;
  readonly alignment: Alignment;
  /** What takes the motion's stored pose to the character's, if they are one pose. */
  readonly poseTurn?: Affine;
  /** The motion as it is stored and in its first frame, and the character at rest. */
  readonly poses: Record<'stored' | 'first' | 'rest', PosedBones>;
}

const OFFSET_LEEWAY: Leeway = { sameLength: 5, otherLength: 10, otherLengthAtFork: 35 };
const POSE_LEEWAY: Leeway = { sameLength: 1, otherLength: 1, otherLengthAtFork: 1 };
/** The shares of all bone length that may be astray in one rig, going by offsets and by pose. */
const MOST_ASTRAY = { offsets: 0.05, pose: 0.01 };

/** Undefined if no turn makes the bones agree. */
export function explainBones(
  motion: Model,
  character: Model,
  sources: Int32Array,
  bones: readonly Bone[],
): Explanation | undefined {
  const [from, to] = [motion.skeleton, character.skeleton];
  const [stored, bound, first] = [
    localToModel(from, from.rest),
    invertTransforms(motion.inverseBinds),
    localToModel(from, motion.clips[0]?.base ?? from.rest),
  ].map((transforms) => poseBones(transforms, bones, sources));
  const [rest, bind] = [localToModel(to, to.rest), invertTransforms(character.inverseBinds)].map(
    (transforms) => poseBones(transforms, bones),
  );
  // A straight chain fits several turns, so the likeliest come first.
  const turns = [turnBetween(motion.space, character.space), ...quarterTurns()];
  const byOffsets = bestAlignment(bones, turns, [stored, first], [rest, bind], 'offsets', OFFSET_LEEWAY);
  const byPose = bestAlignment(bones, turns, [stored, bound], [rest, bind], 'spans', POSE_LEEWAY);

  // BVH cannot turn its joints at rest, so it says nothing by having offsets that happen to agree.
  const isUnturned =
    !!from.rotationOrders && from.rest.rotations.every((value, i) => i % 4 === 3 || value === 0);
  const isPosedAlike = bones.length > 0 && byPose.astray <= MOST_ASTRAY.pose;
  const goesByPose = isPosedAlike && (isUnturned || byPose.astray < byOffsets.astray);
  if (!goesByPose && byOffsets.astray > MOST_ASTRAY.offsets) return undefined;
  return {
    goesByPose,
    alignment: goesByPose ? byPose : byOffsets,
    poseTurn: isPosedAlike ? byPose.turn : undefined,
    poses: { stored, first, rest },
  };
}

/** Of equally good alignments the first wins. */
function bestAlignment(
  bones: readonly Bone[],
  turns: readonly Affine[],
  motions: readonly PosedBones[],
  characters: readonly PosedBones[],
  measure: 'offsets' | 'spans',
  leeway: Leeway,
): Alignment {
  const alignments = turns.flatMap((by) =>
    motions.flatMap((motion) => {
      const turned = motion[measure].map((bone) => turn(by, bone));
      return characters.map(
        (character): Alignment => ({
          turn: by,
          motion,
          character,
          ...compareBones(bones, turned, character[measure], leeway),
        }),
      );
    }),
  );
  // Direction tells rigs apart; length only chooses among alignments that are equal in that.
  return best(alignments, ({ astray, resized }) => -(astray + resized / 10)) ?? alignments[0];
}
