import { median, percentile } from '../math/statistics';
import { cosine, direction, dot, mean, subtract } from '../math/vector';
import type { Vector3 } from '../model/skeleton';
import { AXES, type Axis, axisVector } from '../model/space';
import { type Anatomy, between, type Verdict } from './anatomy';
import { type Landmarks, reachAlong } from './landmarks';

/** The cosine of the most that a body may lean from an axis and still stand along it. */
export const ERECT = 0.8;

/** The middle of the hips and of the shoulders. A body with no arms has the middle of all its points for those. */
export function trunkOf(
  { legs, arms, spine }: Anatomy,
  pose: Landmarks,
): [hips: Vector3, shoulders: Vector3] {
  const shoulders = arms ? between(arms, pose, 0) : mean(pose);
  return [legs ? between(legs, pose, 0) : (pose[spine[0]] ?? shoulders), shoulders];
}

/** The unit vector from the ankles to the middle of the trunk: up, for anything that stands. */
export function riseOf(anatomy: Anatomy, pose: Landmarks): Vector3 {
  const trunk = trunkOf(anatomy, pose);
  return direction(anatomy.legs ? between(anatomy.legs, pose, 2) : trunk[0], mean(trunk));
}

/** The axis along which the rest pose stands. Many captures have none: their bones lie anyhow until a frame turns them. */
export function restingUp(anatomy: Anatomy): Axis | undefined {
  const { rest, legs, arms } = anatomy;
  const [hips, shoulders] = trunkOf(anatomy, rest);
  const lines = [
    ...(legs?.points.map(([hip, , ankle]) => subtract(rest[hip], rest[ankle])) ?? []),
    arms ? subtract(shoulders, hips) : riseOf(anatomy, rest),
  ];
  return AXES.find((axis) => lines.every((line) => cosine(line, axisVector(axis)) > ERECT));
}

// What each piece of evidence adds to the score of an axis. A body that stands along it throughout adds 1.
/** The rest pose stands along it. With `ASSUMED` this equals standing, so that swimmers stay prone. */
const RESTING = 0.8;
const ASSUMED = 0.25;
/** Instead, where no rest pose has a say. */
const ASSUMED_ALONE = 0.6;
/** No common tool has it for up. */
const RARE = -0.6;
/** The body's lowest point is at zero. */
const GROUNDED = 1;
/** The body is under that floor, or far over it. */
const ASTRAY = -0.5;
/** The body lies level in mid-air, and nothing else speaks for the axis. */
const HOVERING = -0.5;
/** The lowest point rises by the body's size or more, although travel is mostly level. */
const CLIMBING = -0.8;

/** The best axis is in doubt unless it leads the next by this, and the body either stands along it or is on its floor. */
const CLEAR_LEAD = 0.45;
/** In statures: within this of zero is on the floor, and from three times as far is off it. */
export const FLOOR_MARGIN = 0.05;
/** In statures: how far the floor is under the hips of a standing body that has no legs. */
const HIP_HEIGHT = 0.54;

/**
 * Which way is up, weighing how the body stands against where that would put the floor, so that lying, crawling
 * and swimming are not taken for standing in a turned world.
 * @param poses from its clips; none if it has no clip
 */
export function judgeUp(
  anatomy: Anatomy,
  poses: readonly Landmarks[],
  stature: number,
  assumed: Axis,
): Verdict<Axis> {
  const isCommon = (axis?: Axis): boolean => axis === '+y' || axis === '+z';
  const standing = poses.length === 0 && restingUp(anatomy);
  if (standing) return [standing, true];
  // A rest pose along a rare axis mostly shows which way that tool points its bones.
  const resting = AXES.find(
    (axis) => isCommon(axis) && dot(riseOf(anatomy, anatomy.rest), axisVector(axis)) > ERECT,
  );
  const seen = poses.length > 0 ? poses : [anatomy.rest];
  const rise = mean(seen.map((pose) => riseOf(anatomy, pose)));
  if (resting && dot(rise, axisVector(resting)) > ERECT) return [resting, true];
  const middles = seen.map((pose) => mean(trunkOf(anatomy, pose)));

  const weigh = (axis: Axis): [score: number, axis: Axis, isBorneOut: boolean] => {
    const up = axisVector(axis);
    const upright = dot(rise, up);
    const missingLegs = anatomy.legs ? 0 : HIP_HEIGHT * Math.max(0, upright);
    const lows = seen.map((pose) => reachAlong(pose, up)[0] / stature - missingLegs);
    const low = percentile(lows, 0.25);
    const middle = median(middles.map((point) => dot(point, up))) / stature;
    const isAstray = middle < FLOOR_MARGIN / 2 || low < -5 * FLOOR_MARGIN || low > 1;
    const grounded = isAstray ? 0 : clamp(1.5 - Math.abs(low) / FLOOR_MARGIN / 2);
    const custom =
      (axis === resting ? RESTING : 0) + (axis === assumed ? (resting ? ASSUMED : ASSUMED_ALONE) : 0);
    const unusual = (isCommon(axis) ? 0 : RARE) + HOVERING * (1 - grounded) * (1 - Math.abs(upright));
    const score =
      upright +
      (custom || unusual) +
      GROUNDED * grounded +
      ASTRAY * Number(isAstray) +
      CLIMBING * clamp(Math.max(...lows) - Math.min(...lows));
    return [score, axis, Math.max(upright, grounded) > 0.5];
  };
  const [[score, up, isBorneOut], [nextScore]] = AXES.map(weigh).sort(([a], [b]) => b - a);
  return Number.isNaN(score) ? [assumed, false] : [up, isBorneOut && score - nextScore > CLEAR_LEAD];
}

const clamp = (value: number): number => Math.min(1, Math.max(0, value));
