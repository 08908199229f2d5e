import { axisVector } from '@ossein/core';
import { jointPositions } from '@ossein/testing';
import { vec3 } from 'gl-matrix';

/** `[frame][side][joint]` positions as left, up, forward. */
export function track({ skeleton }, clip, limbs, space) {
  const [up, forward] = [space.up, space.forward].map(axisVector);
  const axes = [vec3.cross([], up, forward), up, forward];
  return Array.from({ length: clip.frameCount }, (_, frame) => {
    const all = jointPositions(skeleton, clip, frame);
    return limbs.map((side) =>
      side.map((j) => axes.map((axis) => vec3.dot(axis, all.subarray(j * 3, j * 3 + 3)))),
    );
  });
}

export const legLength = ([[limb]]) => vec3.distance(limb[3], limb[4]) + vec3.distance(limb[4], limb[5]);

/** Degrees between the two tracks' upper arms, forearms, thighs and shins. */
export function directionErrors(a, b) {
  const bone = (limb, i) => vec3.subtract([], limb[i + 1], limb[i]);
  const errors = a
    .flatMap((sides, f) =>
      sides.flatMap((limb, s) => [0, 1, 3, 4].map((i) => vec3.angle(bone(limb, i), bone(b[f][s], i)))),
    )
    .map((angle) => (angle * 180) / Math.PI)
    .sort((x, y) => x - y);
  return {
    mean: errors.reduce((x, y) => x + y) / errors.length,
    p95: errors[Math.floor(errors.length * 0.95)],
  };
}
