import { across, cross, length, unit, type Vector3 } from '@ossein/core';
import { quat } from 'gl-matrix';

// Rotations as values, in doubles, to go with core's vectors.

export type Quat = [x: number, y: number, z: number, w: number];

/** The axes of the frame in which bodies are compared. */
export const LEFT: Vector3 = [1, 0, 0];
export const UP: Vector3 = [0, 1, 0];
export const DOWN: Vector3 = [0, -1, 0];
export const FORWARD: Vector3 = [0, 0, 1];
export const IDENTITY: Quat = [0, 0, 0, 1];

// These two are written out, since filling a fresh array through gl-matrix would allocate it twice.
export function rotate(q: Quat, a: Vector3): Vector3 {
  const x = 2 * (q[1] * a[2] - q[2] * a[1]);
  const y = 2 * (q[2] * a[0] - q[0] * a[2]);
  const z = 2 * (q[0] * a[1] - q[1] * a[0]);
  return [
    a[0] + q[3] * x + q[1] * z - q[2] * y,
    a[1] + q[3] * y + q[2] * x - q[0] * z,
    a[2] + q[3] * z + q[0] * y - q[1] * x,
  ];
}

export function multiply(a: Quat, b: Quat): Quat {
  return [
    a[3] * b[0] + a[0] * b[3] + a[1] * b[2] - a[2] * b[1],
    a[3] * b[1] + a[1] * b[3] + a[2] * b[0] - a[0] * b[2],
    a[3] * b[2] + a[2] * b[3] + a[0] * b[1] - a[1] * b[0],
    a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2],
  ];
}

export const inverse = (q: Quat): Quat => [-q[0], -q[1], -q[2], q[3]];
export const slerp = (a: Quat, b: Quat, t: number): Quat => quat.slerp([0, 0, 0, 1], a, b, t) as Quat;
const normalize = (q: Quat): Quat => quat.normalize([0, 0, 0, 1], q) as Quat;

/** The shortest rotation from one unit vector to another; none if either is zero. */
export function swing(from: Vector3, to: Vector3): Quat {
  return quat.rotationTo([0, 0, 0, 1], from, to) as Quat;
}

/** The rotation that takes +Y to `y`, and +Z as near to `z` as that allows. */
export function frameOf(y: Vector3, z: Vector3): Quat {
  const along = unit(y);
  const front = unit(across(z, along));
  if (length(along) === 0 || length(front) === 0) return swing(UP, along);
  return normalize(quat.fromMat3([0, 0, 0, 1], [...cross(along, front), ...along, ...front]) as Quat);
}
