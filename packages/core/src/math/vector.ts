import type { Vector3 } from '../model/skeleton';

// Value-style vectors for code that runs once per file. Readers use them, and gl-matrix's
// namespaces would add several kilobytes to every bundle that holds a reader.

export function dot(a: Vector3, b: Vector3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function subtract(a: Vector3, b: Vector3): Vector3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

/** Of the angle between two vectors; 0 if either is zero. */
export function cosine(a: Vector3, b: Vector3): number {
  return dot(a, b) / (Math.sqrt(dot(a, a) * dot(b, b)) || 1);
}

export function centroid(points: readonly Vector3[]): Vector3 {
  const mean = (axis: number): number => points.reduce((sum, point) => sum + point[axis] / points.length, 0);
  return [mean(0), mean(1), mean(2)];
}

/** The first of the items with the highest score. */
export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  return items[scores.reduce((top, value, i) => (value > scores[top] ? i : top), 0)];
}
