import { median, percentile } from '../math/statistics';
import { cosine, direction, dot, mean, subtract } from '../math/vector';
import type { Vector3 } from '../model/skeleton';
import { AXES, type Axis, axisVector } from '../model/space';
import { type Anatomy, between } from './anatomy';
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

/** What each piece of evidence adds to an axis. A body that stands along it throughout adds 1. */
const WEIGHTS = {
  /** The rest pose stands along it. With `assumed` this equals standing, so that swimmers stay prone. */
  resting: 0.8,
  assumed: 0.25,
  /** Instead, where no rest pose has a say. */
  assumedAlone: 0.6,
  /** No common tool has it for up. */
  rare: -0.6,
  /** The body's lowest point is at zero. */
  grounded: 1,
  /** The body is under that floor, or far over it. */
  astray: -0.5,
  /** The body lies level in mid-air, and nothing else speaks for the axis. */
  hovering: -0.5,
  /** The lowest point rises by the body's size or more: travel is mostly level. */
  climbing: -0.8,
};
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
): { up: Axis; sure: boolean } {
  const isCommon = (axis?: Axis): boolean => axis === '+y' || axis === '+z';
  const standing = poses.length === 0 && restingUp(anatomy);
  if (standing) return { up: standing, sure: true };
  // A rest pose along a rare axis mostly shows which way that tool points its bones.
  const resting = AXES.find(
    (axis) => isCommon(axis) && dot(riseOf(anatomy, anatomy.rest), axisVector(axis)) > ERECT,
  );
  const seen = poses.length > 0 ? poses : [anatomy.rest];
  const rise = mean(seen.map((pose) => riseOf(anatomy, pose)));
  if (resting && dot(rise, axisVector(resting)) > ERECT) return { up: resting, sure: true };
  const middles = seen.map((pose) => mean(trunkOf(anatomy, pose)));

  const weigh = (axis: Axis): { up: Axis; score: number; isBorneOut: boolean } => {
    const up = axisVector(axis);
    const upright = dot(rise, up);
    const missingLegs = anatomy.legs ? 0 : HIP_HEIGHT * Math.max(0, upright);
    const lows = seen.map((pose) => reachAlong(pose, up)[0] / stature - missingLegs);
    const low = percentile(lows, 0.25);
    const middle = median(middles.map((point) => dot(point, up))) / stature;
    const isAstray = middle < FLOOR_MARGIN / 2 || low < -5 * FLOOR_MARGIN || low > 1;
    const grounded = isAstray ? 0 : clamp(1.5 - Math.abs(low) / FLOOR_MARGIN / 2);
    const custom =
      (axis === resting ? WEIGHTS.resting : 0) +
      (axis === assumed ? (resting ? WEIGHTS.assumed : WEIGHTS.assumedAlone) : 0);
    const unusual =
      (isCommon(axis) ? 0 : WEIGHTS.rare) + WEIGHTS.hovering * (1 - grounded) * (1 - Math.abs(upright));
    const score =
      upright +
      (custom || unusual) +
      WEIGHTS.grounded * grounded +
      WEIGHTS.astray * Number(isAstray) +
      WEIGHTS.climbing * clamp(Math.max(...lows) - Math.min(...lows));
    return { up: axis, score, isBorneOut: Math.max(upright, grounded) > 0.5 };
  };
  const [first, second] = AXES.map(weigh).sort((a, b) => b.score - a.score);
  return Number.isNaN(first.score)
    ? { up: assumed, sure: false }
    : { up: first.up, sure: first.isBorneOut && first.score - second.score > CLEAR_LEAD };
}

const clamp = (value: number): number => Math.min(1, Math.max(0, value));
