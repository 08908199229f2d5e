import { direction, distance, dot, project, type Vector3 } from '@ossein/core';
import { quat } from 'gl-matrix';
import type { Body } from '../calibrate/body';
import { ARM, LEG, type Limb, SIDES, type Side } from '../map/roles';
import { setQuat } from '../packed';
import { inverse, multiply, type Quat } from '../rotation';

/** The twist joints along one bone. */
interface TwistedBone {
  readonly bone: number;
  /** Along the bone, in the reference pose. */
  readonly axis: Vector3;
  /** The joint whose roll against the bone they share in: the hand, the foot, or what the limb hangs from. */
  readonly other: number;
  readonly joints: readonly { readonly joint: number; readonly share: number }[];
}

/** How far off its bone a twist joint may be, in bone lengths: if its name says what it is, and if not. */
const [NAMED_OFF, UNNAMED_OFF] = [0.12, 0.02];

/** Spreads the roll at wrists, ankles, shoulders and hips along a target's twist joints, so that its skin does not wring. */
export class Twists {
  private readonly bones: TwistedBone[];

  /** @param driven the joints that are given rotations */
  constructor(
    private readonly body: Body,
    driven: ReadonlySet<number>,
  ) {
    this.bones = SIDES.flatMap((side) =>
      [ARM, LEG].flatMap((limb) => findTwists(body, side, limb, driven)),
    ).filter(({ joints }) => joints.length > 0);
  }

  addRotations(rotations: Float64Array): void {
    const { body } = this;
    for (const { bone, axis, other, joints } of this.bones) {
      const change = body.change(rotations, bone);
      const angle = rollOf(multiply(inverse(change), body.change(rotations, other)), axis);
      for (const { joint, share } of joints) {
        const roll = quat.setAxisAngle([0, 0, 0, 1], axis, share * angle) as Quat;
        setQuat(rotations, joint, multiply(multiply(change, roll), body.reference.rotation(joint)));
      }
    }
  }
}

/** Radians about a unit axis. Near a half turn of roll or of swing the angle would jump, so it fades to 0 there. */
function rollOf([x, y, z, w]: Quat, axis: Vector3): number {
  const along = dot([x, y, z], axis) * Math.sign(w);
  return 2 * Math.atan2(along, Math.abs(w)) * Math.min(1, Math.abs(w) / 0.35);
}

function findTwists(body: Body, side: Side, limb: Limb, driven: ReadonlySet<number>): TwistedBone[] {
  const { figure, reference, roles } = body;
  const { tree, hints, skin } = figure;
  const { upper, middle, end } = body.limbPoints(side, limb);
  const points = body.limb(reference, side, limb);
  const tip = roles[`${side}${limb[2]}`];
  // 3ds Max hangs a bone's twist joints beside it, not from it.
  const candidates = tree
    .subtree(body.isInPieces ? upper : tree.parents[upper])
    .filter(
      (joint) =>
        !driven.has(joint) && !figure.isForeign(joint) && !(tip !== undefined && tree.holds(tip, joint)),
    );

  return [upper, middle].map((bone, n) => {
    const [from, to] = [points[n], points[n + 1]];
    const other = n === 0 ? body.trunkAt(limb) : tip !== undefined && driven.has(tip) ? tip : bone;
    const joints = candidates.flatMap((joint) => {
      const { share, off } = project(reference.position(joint), from, to);
      const inLine = tree.holds(joint, n === 0 ? middle : end.joint);
      const named = hints[joint].part === 'helper' && !inLine;
      const fits = named
        ? share > -0.05 && share < (n === 0 ? 0.95 : 1.05)
        : share > 0.1 && share < 0.9 && tree.holds(bone, joint) && (inLine ? n === 1 : skin.has(joint));
      if (!fits || off > (named ? NAMED_OFF : UNNAMED_OFF) * distance(from, to)) return [];
      return [{ joint, share: n === 0 ? 1 - share : share }];
    });
    return { bone, axis: direction(from, to), other, joints };
  });
}
