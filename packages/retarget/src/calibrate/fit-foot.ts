import {
  across,
  cosDegrees,
  direction,
  dot,
  percentile,
  subtract,
  unit,
  type Vector3,
  ZERO,
} from '@ossein/core';
import { LEG, type Side } from '../map/roles';
import { FORWARD, frameOf, type Quat, rotate, UP } from '../rotation';
import type { Stance } from '../stance';
import { toesBeside } from './digits';
import type { Fitter } from './fitter';

/** Degrees from the vertical within which a shin may be bearing weight. */
const UPRIGHT_SHIN = 25;
/** Degrees from level within which a foot is flat, and how many samples of that show a habit. */
const [FLAT_FOOT, LEAST_FLAT_SAMPLES] = [10, 12];

/** The foot and its toes, once the shin is fitted. */
export function fitFoot(fitter: Fitter, side: Side, worldUp: Vector3): void {
  const { body } = fitter;
  const foot = body.roles[`${side}Foot`];
  const toes = body.roles[`${side}Toes`];
  if (foot === undefined) return;
  const end = toes === undefined ? body.figure.tip(foot) : { joint: toes, offset: ZERO };
  const flat = (stance: Stance, up: Vector3, otherwise: Vector3): Quat => {
    const ahead = end ? across(direction(stance.position(foot), stance.place(end)), up) : ZERO;
    return frameOf(up, dot(ahead, otherwise) > 0.3 ? ahead : otherwise);
  };
  const { moving } = fitter;
  const { model } = body.figure;
  let { stances } = fitter;
  const [up, forward] = [UP, FORWARD].map((axis) => rotate(fitter.upright, axis));
  if (body.hasHumanPose || moving.length === 0) {
    // A character is modelled on flat soles. A bare skeleton with splayed legs may have its feet splayed along.
    const [hip, , ankle] = body.limb(body.reference, side, LEG);
    const leg = unit(across(subtract(hip, ankle), forward));
    const splayed = model.meshes.length === 0 && dot(leg, up) < cosDegrees(15);
    fitter.fit(foot, (stance) => flat(stance, splayed ? leg : up, forward));
  } else {
    // Soles are taken to be flat when the ankle is at its lowest under an upright shin. If the body never
    // stands, they are taken to be square to the shin.
    const shin = (stance: Stance): Quat => fitter.frame(stance, body.joint(`${side}LowerLeg`));
    const height = (stance: Stance): number => dot(stance.position(foot), worldUp);
    const standing = moving.filter(
      (stance) => -dot(rotate(shin(stance), UP), worldUp) > cosDegrees(UPRIGHT_SHIN),
    );
    const low = standing.sort((a, b) => height(a) - height(b)).slice(0, Math.ceil(standing.length / 4));
    const above = (stance: Stance): Vector3 => (low.length > 0 ? worldUp : rotate(shin(stance), [0, -1, 0]));
    stances = low.length > 0 ? low : moving;
    fitter.fit(foot, (stance) => flat(stance, above(stance), rotate(shin(stance), [0, 0, -1])), 0, stances);
  }
  for (const joint of [toes, ...toesBeside(body, side)])
    fitter.fit(joint, (stance) => fitter.frame(stance, foot), 0, stances);
  if (toes !== undefined && model.meshes.length === 0) raiseToes(fitter, foot, toes, worldUp);
}

/** Toes cannot point into the floor under a flat foot. A capture in which they keep doing so has them askew. */
function raiseToes(fitter: Fitter, foot: number, toes: number, worldUp: Vector3): void {
  const dips = fitter.moving
    .filter((stance) => dot(rotate(fitter.frame(stance, foot), UP), worldUp) > cosDegrees(FLAT_FOOT))
    .map(
      (stance) =>
        -Math.asin(dot(rotate(fitter.frame(stance, toes), FORWARD), rotate(fitter.frame(stance, foot), UP))),
    );
  if (
    dips.length >= LEAST_FLAT_SAMPLES &&
    Math.cos(Math.max(0, percentile(dips, 0.25))) < cosDegrees(FLAT_FOOT)
  )
    fitter.pitch(toes, -percentile(dips, 0.5));
}
