import { add, snap, unit, ZERO } from '@ossein/core';
import { FORWARD, frameOf, IDENTITY, inverse, multiply, type Quat, rotate, UP } from '../rotation';
import type { Stance } from '../stance';
import type { Body } from './body';
import { hasDeclaredTPose } from './neutral-pose';

/** One body's calibration while it is being made, with the poses that it is read from. */
export class Fitter {
  readonly frames = new Map<number, Quat>();
  /** The human pose if there is one, else the motion. */
  readonly stances: readonly Stance[];
  /** The motion that may overrule the pose. None does where the format lays the pose down. */
  readonly moving: readonly Stance[];
  readonly upright: Quat;

  constructor(readonly body: Body) {
    const { hasHumanPose, figure, reference } = body;
    this.moving = hasDeclaredTPose(figure, body.roles) ? [] : figure.moving;
    this.stances = hasHumanPose || this.moving.length === 0 ? [reference] : this.moving;
    this.upright = body.upright(reference);
  }

  frame(stance: Stance, joint: number): Quat {
    return multiply(stance.rotation(joint), this.frames.get(joint) ?? IDENTITY);
  }

  /** Calibrates a joint so that its frame is, on average, what `estimate` says. */
  fit(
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

  /** Tips a joint's frame forward. */
  pitch(joint: number, radians: number): void {
    const turn: Quat = [Math.sin(radians / 2), 0, 0, Math.cos(radians / 2)];
    this.frames.set(joint, multiply(this.frames.get(joint) ?? IDENTITY, turn));
  }
}
