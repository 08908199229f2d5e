import type { Mesh, MorphTarget } from './mesh';
import type { Expression, Skeleton } from './skeleton';

/**
 * The mesh with its morph targets applied at a pose's `weights`, or else at their defaults. It has no
 * targets left. This is the exact sum, for writers and measurements: pass the result to `skinPositions`.
 * To draw, use a skinner.
 */
export function applyMorphs(mesh: Mesh, weights?: ArrayLike<number>): Mesh {
  if (!mesh.morphTargets) return mesh;
  const { morphTargets, ...still } = mesh;
  const weightOf = (target: MorphTarget): number =>
    (weights ? weights[target.morph] : target.defaultWeight) ?? 0;
  const inUse = morphTargets.filter((target) => weightOf(target) !== 0);
  if (inUse.length === 0) return still;

  const { offsets } = mesh.influences;
  const positions = mesh.positions.slice();
  const normals = mesh.normals.slice();
  const own = mesh.influences.positions?.slice();
  for (const target of inUse) {
    const weight = weightOf(target);
    target.vertices.forEach((vertex, i) => {
      for (let axis = 0; axis < 3; axis++) {
        const offset = weight * target.positions[i * 3 + axis];
        positions[vertex * 3 + axis] += offset;
        if (target.normals) normals[vertex * 3 + axis] += weight * target.normals[i * 3 + axis];
        if (own) for (let k = offsets[vertex]; k < offsets[vertex + 1]; k++) own[k * 3 + axis] += offset;
      }
    });
  }
  for (let i = 0; i < normals.length; i += 3) {
    const length = Math.sqrt(normals[i] ** 2 + normals[i + 1] ** 2 + normals[i + 2] ** 2) || 1;
    for (let c = i; c < i + 3; c++) normals[c] /= length;
  }
  return { ...still, positions, normals, ...(own && { influences: { ...mesh.influences, positions: own } }) };
}

/** What a name stands for: an expression's mix, or else every morph of that name. Empty if it is neither. */
export function morphsNamed({ morphs = [], expressions }: Skeleton, name: string): Expression['weights'] {
  return (
    expressions?.find((expression) => expression.name === name)?.weights ??
    morphs.flatMap((other, morph) => (other === name ? { morph, weight: 1 } : []))
  );
}
