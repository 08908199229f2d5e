import { copyPose, distance, type Pose, scale, type Vector3 } from '@ossein/core';
import { ROLES } from '../map/roles';
import { inverse, multiply } from '../rotation';
import { localRotation, Stance } from '../stance';
import { Body } from './body';

/** As a share of leg length: how far a joint's offset may differ between two files of one rig. */
const SAME_OFFSET = 0.005;

/**
 * A file of clips seldom keeps the pose in which its character was modelled. If `lender` has the same rig and
 * does keep it, this is `body` with the lender's reference pose and calibration; otherwise it is `body`.
 */
export function borrowFromSameRig(body: Body, lender: Body): Body {
  const isSkinned = ({ figure }: Body): boolean => figure.model.meshes.length > 0;
  const knowsBetter = !isSkinned(body) && lender.hasHumanPose && (isSkinned(lender) || !body.hasHumanPose);
  const joints = knowsBetter ? matchRig(body, lender) : undefined;
  return joints
    ? new Body(body.figure, body.roles, { lender, joints, pose: lentPose(body, lender, joints) })
    : body;
}

/** For each joint on the way from the hips to a role, the lender's; undefined unless their offsets all agree. */
function matchRig(body: Body, lender: Body): Map<number, number> | undefined {
  if (body.isInPieces || lender.isInPieces) return undefined;
  const offsetOf = ({ figure }: Body, joint: number): Vector3 => {
    const [x, y, z] = figure.model.skeleton.rest.translations.subarray(joint * 3);
    return [x, y, z];
  };
  // Offsets are in the joints' own units, which a scale above the hips may part from the model's.
  const sizeOf = (party: Body): number => {
    const path = party.figure.tree.path(party.joint('leftUpperLeg'), party.joint('leftLowerLeg'));
    return path.reduce((sum, joint) => sum + 2 * Math.hypot(...offsetOf(party, joint)), 0);
  };
  const [size, lenderSize] = [body, lender].map(sizeOf);
  const joints = new Map([[body.joint('hips'), lender.joint('hips')]]);
  for (const role of ROLES) {
    const [own, lent] = [body, lender].map(({ roles: { hips = -1, [role]: joint }, figure: { tree } }) =>
      joint !== undefined && tree.holds(hips, joint) ? tree.path(hips, joint) : undefined,
    );
    if (!own || !lent) continue;
    const agrees = (joint: number, i: number): boolean =>
      distance(scale(offsetOf(body, joint), 1 / size), scale(offsetOf(lender, lent[i]), 1 / lenderSize)) <
      SAME_OFFSET;
    if (own.length !== lent.length || !own.every(agrees)) return undefined;
    for (const [i, joint] of own.entries()) joints.set(joint, lent[i]);
  }
  return joints;
}

function lentPose(body: Body, lender: Body, joints: ReadonlyMap<number, number>): Pose {
  const { skeleton } = body.figure.model;
  const pose = copyPose(skeleton.rest);
  for (const [joint, lent] of joints) pose.rotations.set(localRotation(lender.pose, lent), joint * 4);
  // What is above the hips may differ, so they are stood upright in this body's own space.
  const hips = body.joint('hips');
  const standing = multiply(
    inverse(lender.upright(lender.reference)),
    lender.reference.rotation(lender.joint('hips')),
  );
  const above = new Stance(skeleton, skeleton.rest).rotation(skeleton.parents[hips]);
  pose.rotations.set(multiply(inverse(above), multiply(body.world(), standing)), hips * 4);
  return pose;
}
