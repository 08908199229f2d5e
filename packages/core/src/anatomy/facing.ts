import { best, sum } from '../math/statistics';
import { add, cross, direction, dot, length, mean, scale, unit } from '../math/vector';
import type { Vector3 } from '../model/skeleton';
import { AXES, type Axis, axisVector } from '../model/space';
import type { Anatomy, Limbs, Verdict } from './anatomy';
import type { Landmarks } from './landmarks';
import { judgeLeftness } from './sides';
import { riseOf } from './up';

/** Cosines: a body stands if within 45° of up, and faces along an axis if within 20° of it. */
const [STANDING, ALONG] = [0.7, 0.94];

/**
 * The way that a body faces. A rest pose that stands facing along an axis decides, since a capture may head
 * anywhere; any other is just a moment of the motion, and then the motion decides.
 * @param poses from its clips
 * @param followClips whether the clips outrank even such a rest pose. They always do if they face `assumed`.
 */
export function judgeFacing(
  anatomy: Anatomy,
  poses: readonly Landmarks[],
  up: Axis,
  assumed: Axis,
  followClips: boolean,
): Verdict<Axis> {
  const { rest, legs, arms } = anatomy;
  const level = levelAxes(up, assumed);
  const limbs = legs ?? arms;
  const legPoses = [rest, ...poses].map((pose) => ({
    legs: legs?.points.map((points) => points.map((point) => pose[point])) ?? [],
    trunk: riseOf(anatomy, pose),
  }));
  const leftness = Math.sign(
    legs && !legs.isDeclared ? judgeLeftness(legPoses, legs.leftness) : (limbs?.leftness ?? 0),
  );
  if (!limbs || !leftness) return [level[0], !limbs];

  const upward = axisVector(up);
  const leftward = ({ points: [[first], [second]] }: Limbs, pose: Landmarks): Vector3 =>
    direction(pose[second], pose[first]);
  // Hips and shoulders both count: in a fighting stance they face different ways.
  const armsAgree = arms
    ? Math.sign(sum([rest, ...poses].map((pose) => dot(leftward(arms, pose), leftward(limbs, pose)))))
    : 0;
  const headingOf = (pose: Landmarks): Vector3 => {
    const left = add(leftward(limbs, pose), scale(leftward(arms ?? limbs, pose), armsAgree));
    return unit(cross(scale(left, leftness), upward));
  };
  const nearest = (heading: Vector3): Axis =>
    best(level, (axis) => dot(heading, axisVector(axis))) ?? level[0];
  const stands = (pose: Landmarks): boolean => dot(riseOf(anatomy, pose), upward) > STANDING;

  const standing = poses.filter(stands);
  const heading = mean((standing.length > 0 ? standing : [poses[0] ?? rest]).map(headingOf));
  const [inMotion, atRest] = [heading, headingOf(rest)].map(nearest);
  const isRestClear = stands(rest) && dot(headingOf(rest), axisVector(atRest)) > ALONG;
  const isMotionClear =
    standing.length > 0 && length(heading) > STANDING && (followClips || inMotion === assumed);
  return [isRestClear && !isMotionClear ? atRest : inMotion, true];
}

/** The axes square to `up`, with `preferred` first if it is one. */
export function levelAxes(up: Axis, preferred: Axis): Axis[] {
  return [preferred, ...AXES].filter((axis) => axis[1] !== up[1]);
}
