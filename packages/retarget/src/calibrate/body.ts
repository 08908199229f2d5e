import {
  add,
  axisVector,
  best,
  copyPose,
  cross,
  direction,
  distance,
  dot,
  guessSpace,
  mean,
  type Pose,
  scale,
  snap,
  subtract,
  unit,
  type Vector3,
  ZERO,
} from '@ossein/core';
import type { Figure } from '../map/figure';
import { ARM, LEG, type Limb, type Role, type Roles, SIDES, type Side, SPINE } from '../map/roles';
import { hasQuat, quatAt } from '../packed';
import { frameOf, IDENTITY, inverse, multiply, type Quat } from '../rotation';
import { type Point, Stance } from '../stance';
import type { Gauge } from './gauges';
import { findNeutralPose } from './neutral-pose';

interface LimbPoints {
  readonly upper: number;
  readonly middle: number;
  /** The wrist or ankle: its joint if that hangs from the limb, else a point of the lower bone. */
  readonly end: Point;
  /** A hand or foot that hangs from elsewhere. */
  readonly loose?: number;
}

const pairOf = (part: Limb[0 | 1]): Record<Side, Role> => ({ left: `left${part}`, right: `right${part}` });
const PAIRS = {
  UpperArm: pairOf('UpperArm'),
  LowerArm: pairOf('LowerArm'),
  UpperLeg: pairOf('UpperLeg'),
  LowerLeg: pairOf('LowerLeg'),
};

/** What a body takes from another file of the same rig. */
export interface Loan {
  readonly lender: Body;
  /** The lender's joint for each of the borrower's. */
  readonly joints: ReadonlyMap<number, number>;
  /** The lender's reference pose, on the borrower's skeleton. */
  readonly pose: Pose;
}

/** A humanoid: a figure whose required roles are all known. */
export class Body {
  /** The pose in which it stands at ease, if it has one; else the rest pose. */
  readonly pose: Pose;
  readonly reference: Stance;
  /** Whether `reference` stands at ease. Many files have every bone along one axis instead, or are saved in mid-stride. */
  readonly hasHumanPose: boolean;
  /** Whether any limb hangs from elsewhere than the hips, as in a rig that constraints held together. */
  readonly isInPieces: boolean;
  private readonly arms: Record<Side, LimbPoints>;
  private readonly legs: Record<Side, LimbPoints>;
  /** The legs, then the arms, each left and right. */
  readonly limbs: readonly LimbPoints[];
  private readonly lastTwists = new Map<number, number>();

  constructor(
    readonly figure: Figure,
    readonly roles: Roles,
    readonly loan?: Loan,
  ) {
    const { skeleton } = figure.model;
    const human = loan?.pose ?? findNeutralPose(figure, roles);
    this.hasHumanPose = human !== undefined;
    this.pose = human ?? copyPose(skeleton.rest);
    this.reference = new Stance(skeleton, this.pose);
    [this.arms, this.legs] = [ARM, LEG].map((limb) => ({
      left: this.findPoints('left', limb),
      right: this.findPoints('right', limb),
    }));
    this.limbs = [this.legs, this.arms].flatMap(({ left, right }) => [left, right]);
    this.isInPieces = this.limbs.some(({ upper }) => !figure.tree.holds(this.joint('hips'), upper));
    for (const { upper, middle } of this.limbs) {
      if (skeleton.parents[middle] !== upper) this.lastTwists.set(upper, skeleton.parents[middle]);
    }
  }

  /** The joint of a required role. */
  joint(role: Role): number {
    return this.roles[role] ?? -1;
  }

  /** How a joint has turned from the reference pose, given the packed model-space rotations of some. */
  change(rotations: Float64Array, joint: number): Quat {
    if (!hasQuat(rotations, joint)) return IDENTITY;
    return multiply(quatAt(rotations, joint), inverse(this.reference.rotation(joint)));
  }

  /** What shows a joint's rotation. That of an upper arm or thigh takes in the roll of any twist joints in line after it. */
  gauge(joint: number): Gauge {
    const last = this.lastTwists.get(joint);
    if (last === undefined) return { joint, turn: IDENTITY };
    const { reference } = this;
    return { joint: last, turn: multiply(inverse(reference.rotation(last)), reference.rotation(joint)) };
  }

  /** Where a limb's three joints are. */
  limb(stance: Stance, side: Side, limb: Limb): [upper: Vector3, middle: Vector3, end: Vector3] {
    const { upper, middle, end } = this.limbPoints(side, limb);
    return [stance.position(upper), stance.position(middle), stance.place(end)];
  }

  /** Of the knees, then the elbows, each left and right: degrees from straight. */
  bends(stance: Stance): number[] {
    return this.limbs.map(({ upper, middle, end }) => {
      const corner = stance.position(middle);
      const cosine = dot(direction(stance.position(upper), corner), direction(corner, stance.place(end)));
      return (Math.acos(Math.max(-1, Math.min(1, cosine))) * 180) / Math.PI;
    });
  }

  limbPoints(side: Side, limb: Limb): LimbPoints {
    return (limb === ARM ? this.arms : this.legs)[side];
  }

  /** Midway between the left and right joints of a kind. */
  centre(stance: Stance, part: Limb[0 | 1]): Vector3 {
    const { left, right } = PAIRS[part];
    return scale(add(stance.position(this.joint(left)), stance.position(this.joint(right))), 0.5);
  }

  leftward(stance: Stance, part: Limb[0 | 1]): Vector3 {
    const { left, right } = PAIRS[part];
    return direction(stance.position(this.joint(right)), stance.position(this.joint(left)));
  }

  legLength(stance: Stance): number {
    const lengths = SIDES.map((side) => this.limb(stance, side, LEG)).map(
      ([a, b, c]) => distance(a, b) + distance(b, c),
    );
    return (lengths[0] + lengths[1]) / 2;
  }

  /** The hips, then every joint up to the last spine role. */
  spine(): number[] {
    const hips = this.joint('hips');
    const top = SPINE.map((role) => this.roles[role]).findLast((joint) => joint !== undefined);
    return [hips, ...this.figure.tree.path(hips, top ?? hips)];
  }

  /** The joint of the trunk that a kind of limb leaves from. */
  trunkAt(limb: Limb): number {
    const spine = this.spine();
    return spine[limb === LEG ? 0 : spine.length - 1];
  }

  /** Every joint from the neck to the head. */
  neck(): number[] {
    const { neck, head } = this.roles;
    return [
      neck,
      ...(neck === undefined || head === undefined ? [head] : this.figure.tree.path(neck, head)),
    ].filter((joint) => joint !== undefined);
  }

  /** How a standing body is turned from +Y up and +Z forward. A slight lean is posture, and is left out. */
  upright(stance: Stance): Quat {
    const ankles = mean(SIDES.map((side) => this.limb(stance, side, LEG)[2]));
    const up = snap(direction(ankles, this.centre(stance, 'UpperArm')), 30);
    return frameOf(up, snap(unit(cross(this.leftward(stance, 'UpperLeg'), up)), 10));
  }

  /** From +Y up and +Z forward to the space in which the model moves. */
  world(): Quat {
    const { model } = this.figure;
    // What was guessed is judged again, by the same rules, now that the limbs are known.
    const open = model.space.guessed?.filter((property) => property !== 'metersPerUnit') ?? [];
    const { up, forward } = guessSpace(
      { ...model, skeleton: { ...model.skeleton, roles: this.roles } },
      model.space,
      open,
    );
    return frameOf(axisVector(up), axisVector(forward));
  }

  private findPoints(side: Side, limb: Limb): LimbPoints {
    const { reference, figure } = this;
    const [upper, middle] = [this.joint(`${side}${limb[0]}`), this.joint(`${side}${limb[1]}`)];
    const end = this.roles[`${side}${limb[2]}`];
    if (end !== undefined && figure.tree.holds(middle, end))
      return { upper, middle, end: { joint: end, offset: ZERO } };
    if (end !== undefined)
      return { upper, middle, end: reference.attach(middle, reference.position(end)), loose: end };
    const elbow = reference.position(middle);
    const children = figure.tree.children(middle).map((joint) => reference.position(joint));
    const farthest = best(
      children,
      (child) => dot(direction(elbow, mean(children)), subtract(child, elbow)),
      0,
    );
    const straightOn = add(elbow, subtract(elbow, reference.position(upper)));
    return { upper, middle, end: figure.tip(middle) ?? reference.attach(middle, farthest ?? straightOn) };
  }
}
