import type { Influences, MorphTarget } from '@ossein/core';
import type { ReadonlyMat4 } from 'gl-matrix';
import type { Source } from '../file/open';
import { mismatch, normalMatrix } from '../matrix';
import { type Placement, ROUNDING } from './binding';
import type { Geometry } from './geometry';

/** A primitive's morph targets in model space. Call it while the geometry's normals are still in the mesh's space. */
export function placeTargets(
  { tree, report }: Source,
  node: number,
  { targets, normals: unmorphed }: Geometry,
  { offsets, joints }: Influences,
  { matrix, exceptions }: Placement,
): MorphTarget[] {
  const morphs = tree.morphsByNode.get(node)?.morphs ?? [];
  const forNormals = normalMatrix(matrix);
  const normal = new Float32Array(3);
  const matrixOf = (influence: number): ReadonlyMat4 => exceptions?.get(joints[influence]) ?? matrix;
  let isExact = true;

  const placed = targets.map(({ vertices, positions, normals }, target) => {
    for (let i = 0; i < vertices.length; i++) {
      // A vertex has one offset for all of its joints, so the heaviest decides where they are bound differently.
      const [heaviest, end] = [offsets[vertices[i]], offsets[vertices[i] + 1]];
      applyLinear(matrixOf(heaviest), positions, i * 3, positions, i * 3);
      for (let other = heaviest + 1; exceptions && isExact && other < end; other++)
        isExact = mismatch(matrixOf(other), matrixOf(heaviest), Infinity) <= ROUNDING;
      if (!normals) continue;
      // The vertex's normal will be made unit, and its offset must shrink or grow with it.
      applyLinear(forNormals, unmorphed, vertices[i] * 3, normal, 0);
      const length = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
      applyLinear(forNormals, normals, i * 3, normals, i * 3, length > 0 ? 1 / length : 0);
    }
    const morph = morphs[target];
    const defaultWeight = tree.skeleton.rest.weights?.[morph];
    return {
      morph,
      vertices,
      positions,
      ...(normals && { normals }),
      ...(defaultWeight ? { defaultWeight } : {}),
    };
  });
  if (!isExact) {
    report.warn(
      'bind-positions-merged',
      `nodes[${node}] is bound otherwise than another skin on the same joints, so its morph targets are not exact`,
    );
  }
  return placed;
}

/** Transforms the offset at `from[i]` into `to[o]`, without the matrix's translation. */
function applyLinear(
  m: ReadonlyMat4,
  from: Float32Array,
  i: number,
  to: Float32Array,
  o: number,
  factor = 1,
): void {
  const [x, y, z] = [from[i] * factor, from[i + 1] * factor, from[i + 2] * factor];
  for (let row = 0; row < 3; row++) to[o + row] = m[row] * x + m[row + 4] * y + m[row + 8] * z;
}
