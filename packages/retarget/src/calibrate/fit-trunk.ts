import { cosDegrees, cross, direction, dot, mean, type Vector3 } from '@ossein/core';
import { SIDES } from '../map/roles';
import { frameOf, inverse, LEFT, type Quat, rotate } from '../rotation';
import type { Stance } from '../stance';
import type { Fitter } from './fitter';

/** Rigs with no human pose mostly have joint axes along the anatomy; an estimate this near is taken to be one. */
const SNAP_DEGREES = 22;
/** Degrees by which a person can shrug, or reach forward, with a collar bone. */
const COLLAR_RANGE = 45;
/** Degrees between thighs and trunk within which a body stands tall. */
const STANDING_TALL = 15;

/** The hips, spine, neck, head and collar bones. */
export function fitTrunk(fitter: Fitter): void {
  const { body } = fitter;
  const spine = body.spine();
  const column = [...spine, ...body.neck()];
  column.forEach((joint, i) => {
    if (body.hasHumanPose) {
      fitter.fit(joint, () => fitter.upright);
      return;
    }
    const left = (stance: Stance): Vector3 =>
      body.leftward(stance, i < spine.length / 2 ? 'UpperLeg' : 'UpperArm');
    const tip = body.figure.tip(joint);
    fitter.fit(
      joint,
      (stance) => {
        const here = stance.position(joint);
        const next = i + 1 < column.length ? stance.position(column[i + 1]) : tip ? stance.place(tip) : here;
        const trunk = direction(body.centre(stance, 'UpperLeg'), body.centre(stance, 'UpperArm'));
        const up = dot(direction(here, next), trunk) > 0.5 ? direction(here, next) : trunk;
        return frameOf(up, cross(left(stance), up));
      },
      SNAP_DEGREES,
    );
  });
  if (!body.hasHumanPose)
    straighten(
      fitter,
      column.filter((joint) => joint !== body.roles.head),
    );
  for (const side of SIDES) fitCollar(fitter, body.roles[`${side}Shoulder`], spine[spine.length - 1]);
}

/** A collar bone is at ease in the reference pose, unless it is mostly turned farther from there than a person's can. */
function fitCollar(fitter: Fitter, joint: number | undefined, chest: number): void {
  if (joint === undefined) return;
  const { moving } = fitter;
  const atEase = (stance: Stance): Quat => fitter.frame(stance, chest);
  fitter.fit(joint, atEase);
  const isStrained = (stance: Stance): boolean =>
    dot(rotate(fitter.frame(stance, joint), LEFT), rotate(atEase(stance), LEFT)) < cosDegrees(COLLAR_RANGE);
  if (moving.filter(isStrained).length > moving.length / 2) fitter.fit(joint, atEase, 0, moving);
}

/** A spine curves and a neck leans even at ease, so their pitch is set by the moments when the body stands tall. */
function straighten(fitter: Fitter, column: readonly number[]): void {
  const { body } = fitter;
  const trunk = (stance: Stance): Vector3 =>
    direction(body.centre(stance, 'UpperLeg'), body.centre(stance, 'UpperArm'));
  const tall = fitter.moving.filter(
    (stance) =>
      dot(trunk(stance), direction(body.centre(stance, 'LowerLeg'), body.centre(stance, 'UpperLeg'))) >
      cosDegrees(STANDING_TALL),
  );
  for (const joint of tall.length > 0 ? column : []) {
    const [, y, z] = mean(tall.map((stance) => rotate(inverse(fitter.frame(stance, joint)), trunk(stance))));
    fitter.pitch(joint, Math.atan2(z, y));
  }
}
