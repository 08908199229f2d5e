import type { Numbers } from '@ossein/core';
import { quat, vec3 } from 'gl-matrix';

/** A limb of two bones and where its end should go, all in one space. */
export interface TwoBoneChain {
  readonly root: ArrayLike<number>;
  readonly middle: ArrayLike<number>;
  readonly end: ArrayLike<number>;
  readonly goal: ArrayLike<number>;
  /** The way that the middle joint should go if the limb is straight: forward, for a knee. */
  readonly bendToward: ArrayLike<number>;
}

const vector = (): vec3 => [0, 0, 0];
const [upper, lower, toGoal, hinge, scratch] = [vector(), vector(), vector(), vector(), vector()];
const [bend, aim]: quat[] = [
  [0, 0, 0, 1],
  [0, 0, 0, 1],
];

/** Below this sine of its bend, the plane of a limb is unsure, and `bendToward` has a growing say. */
const STRAIGHT = 0.3;

/**
 * Bends and aims a limb so that its end meets the goal, or comes as near as its length allows. Writes two
 * quaternions, xyzw, by which to premultiply the bones' rotations in the chain's space. Allocates nothing.
 * @returns whether the goal is within reach
 */
export function solveTwoBoneIk(chain: TwoBoneChain, outUpper: Numbers, outLower: Numbers): boolean {
  const { root, middle, end, goal, bendToward } = chain;
  for (let c = 0; c < 3; c++) {
    upper[c] = middle[c] - root[c];
    lower[c] = end[c] - middle[c];
    toGoal[c] = goal[c] - root[c];
    scratch[c] = bendToward[c];
  }
  const a = vec3.length(upper);
  const b = vec3.length(lower);
  const reach = vec3.length(toGoal);

  vec3.scale(hinge, vec3.cross(hinge, upper, lower), 1 / (a * b || 1));
  const straightness =
    vec3.dot(upper, lower) > 0 || vec3.length(hinge) === 0 ? 1 - vec3.length(hinge) / STRAIGHT : 0;
  vec3.normalize(scratch, vec3.cross(scratch, scratch, upper));
  vec3.normalize(hinge, vec3.scaleAndAdd(hinge, hinge, scratch, STRAIGHT * Math.max(0, straightness)));

  // Turning `lower` by t about the hinge, which is across `upper`, makes upper · lower = p cos t + q sin t.
  const p = vec3.dot(upper, lower);
  const q = vec3.dot(upper, vec3.cross(scratch, hinge, lower));
  const wanted = (reach * reach - a * a - b * b) / 2 / (Math.sqrt(p * p + q * q) || 1);
  quat.setAxisAngle(
    bend,
    hinge,
    vec3.length(hinge) > 0 ? Math.atan2(q, p) + Math.acos(Math.max(-1, Math.min(1, wanted))) : 0,
  );

  vec3.normalize(scratch, vec3.add(scratch, upper, vec3.transformQuat(scratch, lower, bend)));
  quat.rotationTo(aim, scratch, vec3.normalize(toGoal, toGoal));
  quat.multiply(bend, aim, bend);
  for (let c = 0; c < 4; c++) {
    outUpper[c] = aim[c];
    outLower[c] = bend[c];
  }
  return reach <= a + b && reach >= Math.abs(a - b);
}
