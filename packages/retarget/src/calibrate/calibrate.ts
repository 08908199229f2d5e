import {
  across,
  add,
  cosDegrees,
  cross,
  direction,
  dot,
  length,
  mean,
  percentile,
  scale,
  snap,
  subtract,
  unit,
  type Vector3,
  ZERO,
} from '@ossein/core';
import { ARM, FINGERS, fingerRoles, LEG, type Limb, SIDES, type Side } from '../map/roles';
import {
  FORWARD,
  frameOf,
  IDENTITY,
  inverse,
  LEFT,
  multiply,
  type Quat,
  rotate,
  swing,
  UP,
} from '../rotation';
import type { Stance } from '../stance';
import type { Body } from './body';
import { toesBeside } from './digits';
import { hasDeclaredTPose } from './neutral-pose';

/**
 * Per joint, the constant that turns its model-space rotation into its anatomical frame, which means the
 * same in every rig. Trunk, head and feet have +Y up and +Z forward when standing. A limb has +Y along
 * the bone and +Z the way that it flexes; a hand has +Z on the thumb's side.
 */
export type Calibration = Map<number, Quat>;

export function calibrate(body: Body, worldUp: Vector3): Calibration {
  const calibrator = new Calibrator(body);
  calibrator.trunk();
  for (const side of SIDES) {
    calibrator.limb(side, ARM);
    calibrator.limb(side, LEG);
    calibrator.hand(side);
    calibrator.foot(side, worldUp);
  }
  if (body.loan) {
    const { lender, joints } = body.loan;
    const lent = calibrate(lender, rotate(lender.world(), UP));
    for (const [joint, own] of calibrator.frames)
      calibrator.frames.set(joint, lent.get(joints.get(joint) ?? -1) ?? own);
  }
  return calibrator.frames;
}

/** Rigs with no human pose mostly have joint axes along the anatomy; an estimate this near is taken to be one. */
const SNAP_DEGREES = 22;
/** Degrees from the vertical within which a shin may be bearing weight. */
const UPRIGHT_SHIN = 25;
/** Degrees by which a thumb may hang out of the plane of its palm. */
const THUMB_DROOP = 60;
/** Degrees by which a person can shrug, or reach forward, with a collar bone. */
const COLLAR_RANGE = 45;
/** Degrees between thighs and trunk within which a body stands tall. */
const STANDING_TALL = 15;
/** Degrees from level within which a foot is flat, and how many samples of that show a habit. */
const [FLAT_FOOT, LEAST_FLAT_SAMPLES] = [10, 12];

class Calibrator {
  readonly frames: Calibration = new Map();
  /** The human pose if there is one, else the motion. */
  private readonly stances: readonly Stance[];
  /** The motion that may overrule the pose. None does where the format lays the pose down. */
  private readonly moving: readonly Stance[];
  private readonly upright: Quat;

  constructor(private readonly body: Body) {
    const { hasHumanPose, figure, reference } = body;
    this.moving = hasDeclaredTPose(figure, body.roles) ? [] : figure.moving;
    this.stances = hasHumanPose || this.moving.length === 0 ? [reference] : this.moving;
    this.upright = body.upright(reference);
  }

  trunk(): void {
    const { body } = this;
    const spine = body.spine();
    const column = [...spine, ...body.neck()];
    column.forEach((joint, i) => {
      if (body.hasHumanPose) {
        this.fit(joint, () => this.upright);
        return;
      }
      const left = (stance: Stance): Vector3 =>
        body.leftward(stance, i < spine.length / 2 ? 'UpperLeg' : 'UpperArm');
      const tip = body.figure.tip(joint);
      this.fit(
        joint,
        (stance) => {
          const here = stance.position(joint);
          const next =
            i + 1 < column.length ? stance.position(column[i + 1]) : tip ? stance.place(tip) : here;
          const trunk = direction(body.centre(stance, 'UpperLeg'), body.centre(stance, 'UpperArm'));
          const up = dot(direction(here, next), trunk) > 0.5 ? direction(here, next) : trunk;
          return frameOf(up, cross(left(stance), up));
        },
        SNAP_DEGREES,
      );
    });
    if (!body.hasHumanPose) this.straighten(column.filter((joint) => joint !== body.roles.head));
    for (const side of SIDES) this.collar(body.roles[`${side}Shoulder`], spine[spine.length - 1]);
  }

  /** A collar bone is at ease in the reference pose, unless it is mostly turned farther from there than a person's can. */
  private collar(joint: number | undefined, chest: number): void {
    if (joint === undefined) return;
    const { moving } = this;
    const atEase = (stance: Stance): Quat => this.frame(stance, chest);
    this.fit(joint, atEase);
    const isStrained = (stance: Stance): boolean =>
      dot(rotate(this.frame(stance, joint), LEFT), rotate(atEase(stance), LEFT)) < cosDegrees(COLLAR_RANGE);
    if (moving.filter(isStrained).length > moving.length / 2) this.fit(joint, atEase, 0, moving);
  }

  /** A spine curves and a neck leans even at ease, so their pitch is set by the moments when the body stands tall. */
  private straighten(column: readonly number[]): void {
    const { body } = this;
    const trunk = (stance: Stance): Vector3 =>
      direction(body.centre(stance, 'UpperLeg'), body.centre(stance, 'UpperArm'));
    const tall = this.moving.filter(
      (stance) =>
        dot(trunk(stance), direction(body.centre(stance, 'LowerLeg'), body.centre(stance, 'UpperLeg'))) >
        cosDegrees(STANDING_TALL),
    );
    for (const joint of tall.length > 0 ? column : []) {
      const [, y, z] = mean(tall.map((stance) => rotate(inverse(this.frame(stance, joint)), trunk(stance))));
      this.pitch(joint, Math.atan2(z, y));
    }
  }

  /** The hinge is that of the pose, unless the motion clearly bends the limb another way. */
  limb(side: Side, limb: Limb): void {
    const { body } = this;
    const bones = (stance: Stance): [Vector3, Vector3] => {
      const [a, b, c] = body.limb(stance, side, limb);
      return [direction(a, b), direction(b, c)];
    };
    const [upper, lower] = bones(body.reference);
    // A straight limb is taken to have swung there from a T-pose, where elbows flex forward and knees back.
    const inTPose = rotate(this.upright, limb === LEG ? [0, -1, 0] : scale(LEFT, side === 'left' ? 1 : -1));
    const flex = rotate(this.upright, scale(FORWARD, limb === LEG ? -1 : 1));
    const usual = rotate(swing(inTPose, upper), cross(inTPose, flex));
    const posed = dot(upper, lower) < cosDegrees(25) ? unit(cross(upper, lower)) : usual;

    const joints = [body.joint(`${side}${limb[0]}`), body.joint(`${side}${limb[1]}`)];
    const seen = joints.map((joint) =>
      mean(
        this.moving.map((stance) => {
          const hinge = cross(...bones(stance));
          return rotate(inverse(body.rotation(stance, joint)), scale(hinge, length(hinge)));
        }),
      ),
    );
    const local = (n: number, vector: Vector3): Vector3 =>
      rotate(inverse(body.reference.rotation(joints[n])), vector);
    const disagrees = dot(unit(seen[0]), local(0, posed)) < cosDegrees(40);
    const useMotion = body.hasHumanPose ? disagrees && length(seen[0]) > 0.05 : length(seen[0]) > 1e-4;
    [upper, lower].forEach((bone, n) => {
      // With a human pose, the lower bone shares the upper's hinge there, whatever its twist in the motion.
      const shared = rotate(body.reference.rotation(joints[0]), seen[0]);
      const hinge = !useMotion ? local(n, posed) : body.hasHumanPose ? local(n, shared) : seen[n];
      this.frames.set(joints[n], frameOf(local(n, bone), cross(hinge, local(n, bone))));
    });
  }

  hand(side: Side): void {
    const { body } = this;
    const forearm = body.joint(`${side}LowerArm`);
    const hand = body.roles[`${side}Hand`];
    const [thumb, ...fingers] = FINGERS.map((finger) =>
      fingerRoles(side, finger).flatMap((role) => body.roles[role] ?? []),
    );
    const knuckles = fingers.flatMap((finger) => finger.slice(0, 1));
    if (hand === undefined && knuckles.length > 1) {
      // The forearm is the palm too, so its fingers say how it is rolled.
      const ends = fingers.flatMap((finger) => finger.slice(-1));
      this.fit(forearm, (stance) => {
        const [, elbow, wrist] = body.limb(stance, side, ARM);
        return frameOf(
          subtract(wrist, elbow),
          subtract(stance.position(ends[0]), stance.position(ends[ends.length - 1])),
        );
      });
    }
    const thumbEnd = thumb.flatMap((joint) => body.figure.tree.subtree(joint)).at(-1);
    const thumbTip =
      thumbEnd === undefined ? undefined : (body.figure.tip(thumbEnd) ?? { joint: thumbEnd, offset: ZERO });
    const palm = (stance: Stance): Quat => {
      const inLine = this.frame(stance, forearm);
      if (hand === undefined || knuckles.length === 0) return inLine;
      const points = knuckles.map((joint) => stance.position(joint));
      if (knuckles.length === 1)
        return mitten(inLine, stance.position(hand), points[0], thumbTip && stance.place(thumbTip));
      return frameOf(
        subtract(mean(points), stance.position(hand)),
        subtract(points[0], points[points.length - 1]),
      );
    };
    this.fit(hand, palm, knuckles.length < 2 && !body.hasHumanPose ? 45 : 0);
    const held = (stance: Stance): Quat => this.frame(stance, hand ?? forearm);
    for (const joint of thumb) this.fit(joint, held);
    for (const finger of fingers) {
      finger.forEach((joint, n) => {
        this.fit(joint, (stance) => {
          const bone = Math.min(n, finger.length - 2);
          if (bone < 0) return held(stance);
          const along = direction(stance.position(finger[bone]), stance.position(finger[bone + 1]));
          return frameOf(along, rotate(held(stance), FORWARD));
        });
      });
    }
  }

  foot(side: Side, worldUp: Vector3): void {
    const { body } = this;
    const foot = body.roles[`${side}Foot`];
    const toes = body.roles[`${side}Toes`];
    if (foot === undefined) return;
    const end = toes === undefined ? body.figure.tip(foot) : { joint: toes, offset: ZERO };
    const flat = (stance: Stance, up: Vector3, otherwise: Vector3): Quat => {
      const ahead = end ? across(direction(stance.position(foot), stance.place(end)), up) : ZERO;
      return frameOf(up, dot(ahead, otherwise) > 0.3 ? ahead : otherwise);
    };
    const { moving } = this;
    const { model } = body.figure;
    let { stances } = this;
    const [up, forward] = [UP, FORWARD].map((axis) => rotate(this.upright, axis));
    if (body.hasHumanPose || moving.length === 0) {
      // A character is modelled on flat soles. A bare skeleton with splayed legs may have its feet splayed along.
      const [hip, , ankle] = body.limb(body.reference, side, LEG);
      const leg = unit(across(subtract(hip, ankle), forward));
      const splayed = model.meshes.length === 0 && dot(leg, up) < cosDegrees(15);
      this.fit(foot, (stance) => flat(stance, splayed ? leg : up, forward));
    } else {
      // Soles are taken to be flat when the ankle is at its lowest under an upright shin. If the body never
      // stands, they are taken to be square to the shin.
      const shin = (stance: Stance): Quat => this.frame(stance, body.joint(`${side}LowerLeg`));
      const height = (stance: Stance): number => dot(stance.position(foot), worldUp);
      const standing = moving.filter(
        (stance) => -dot(rotate(shin(stance), UP), worldUp) > cosDegrees(UPRIGHT_SHIN),
      );
      const low = standing.sort((a, b) => height(a) - height(b)).slice(0, Math.ceil(standing.length / 4));
      const above = (stance: Stance): Vector3 =>
        low.length > 0 ? worldUp : rotate(shin(stance), [0, -1, 0]);
      stances = low.length > 0 ? low : moving;
      this.fit(foot, (stance) => flat(stance, above(stance), rotate(shin(stance), [0, 0, -1])), 0, stances);
    }
    for (const joint of [toes, ...toesBeside(body, side)])
      this.fit(joint, (stance) => this.frame(stance, foot), 0, stances);
    if (toes !== undefined && model.meshes.length === 0) this.raiseToes(foot, toes, worldUp);
  }

  /** Toes cannot point into the floor under a flat foot. A capture in which they keep doing so has them askew. */
  private raiseToes(foot: number, toes: number, worldUp: Vector3): void {
    const dips = this.moving
      .filter((stance) => dot(rotate(this.frame(stance, foot), UP), worldUp) > cosDegrees(FLAT_FOOT))
      .map(
        (stance) =>
          -Math.asin(dot(rotate(this.frame(stance, toes), FORWARD), rotate(this.frame(stance, foot), UP))),
      );
    if (
      dips.length >= LEAST_FLAT_SAMPLES &&
      Math.cos(Math.max(0, percentile(dips, 0.25))) < cosDegrees(FLAT_FOOT)
    )
      this.pitch(toes, -percentile(dips, 0.5));
  }

  /** Tips a joint's frame forward. */
  private pitch(joint: number, radians: number): void {
    const turn: Quat = [Math.sin(radians / 2), 0, 0, Math.cos(radians / 2)];
    this.frames.set(joint, multiply(this.frames.get(joint) ?? IDENTITY, turn));
  }

  private frame(stance: Stance, joint: number): Quat {
    return multiply(stance.rotation(joint), this.frames.get(joint) ?? IDENTITY);
  }

  /** Calibrates a joint so that its frame is, on average, what `estimate` says. */
  private fit(
    joint: number | undefined,
    estimate: (stance: Stance) => Quat,
    snapDegrees = 0,
    stances = this.stances,
  ): void {
    if (joint === undefined) return;
    const locals = stances.map((stance) => multiply(inverse(stance.rotation(joint)), estimate(stance)));
    const [y, z] = [UP, FORWARD].map((axis) =>
      snap(unit(locals.reduce((sum, q) => add(sum, rotate(q, axis)), ZERO)), snapDegrees),
    );
    this.frames.set(joint, frameOf(y, z));
  }
}

/**
 * The frame of a hand with one finger, which shows where it points. A thumb shows only roughly how it is rolled, so
 * it is heeded only where it is far from the forearm's roll.
 */
function mitten(forearm: Quat, wrist: Vector3, knuckle: Vector3, thumbTip = wrist): Quat {
  const along = direction(wrist, knuckle);
  const unrolled = rotate(swing(rotate(forearm, UP), along), rotate(forearm, FORWARD));
  const thumbward = across(subtract(thumbTip, wrist), along);
  const isRolled = dot(thumbward, unrolled) < cosDegrees(THUMB_DROOP) * length(thumbward);
  return frameOf(along, isRolled ? thumbward : unrolled);
}
