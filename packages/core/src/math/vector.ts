import type { Vector3 } from '../model/skeleton';

// Vectors as values, for work that is done once per file or clip and reads best as formulas. They are not built on
// gl-matrix, whose namespaces would add several kilobytes to every bundle that holds a reader.

export const ZERO: Vector3 = [0, 0, 0];

export const add = (a: Vector3, b: Vector3): Vector3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vector3, b: Vector3): Vector3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vector3, by: number): Vector3 => [a[0] * by, a[1] * by, a[2] * by];
export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector3, b: Vector3): number => length(subtract(a, b));

export function cross(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Zero stays zero. */
export const unit = (a: Vector3): Vector3 => scale(a, 1 / (length(a) || 1));
export const direction = (from: Vector3, to: Vector3): Vector3 => unit(subtract(to, from));
/** Zero for no points. */
export const mean = (points: readonly Vector3[]): Vector3 =>
  scale(points.reduce(add, ZERO), 1 / (points.length || 1));
/** The part of `a` that is square to a unit axis. */
export const across = (a: Vector3, axis: Vector3): Vector3 => subtract(a, scale(axis, dot(a, axis)));

/** Of the angle between two vectors; 0 if either is zero. */
export const cosine = (a: Vector3, b: Vector3): number => dot(unit(a), unit(b));
export const cosDegrees = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);

/** Where a point is beside the line from `a` to `b`: the share of the way along it, and the distance off it. */
export function project(point: Vector3, a: Vector3, b: Vector3): { share: number; off: number } {
  const [axis, offset] = [direction(a, b), subtract(point, a)];
  return { share: dot(offset, axis) / distance(a, b), off: length(across(offset, axis)) };
}

/** The coordinate axis nearest to a unit vector, if it is within `degrees`; else the vector. */
export function snap(a: Vector3, degrees: number): Vector3 {
  const sizes = a.map(Math.abs);
  const nearest = sizes.indexOf(Math.max(...sizes));
  if (!(sizes[nearest] >= cosDegrees(degrees))) return a;
  const along = (axis: number): number => (axis === nearest ? Math.sign(a[axis]) : 0);
  return [along(0), along(1), along(2)];
}
