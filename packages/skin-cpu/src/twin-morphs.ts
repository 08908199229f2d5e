import type { Mesh } from '@ossein/core';
import type { MorphKernel } from '@ossein/simd';

/** A copy of a mesh, and the kernel that morphs it in place. */
export function createTwinMorphs(stored: Mesh, normalsWanted: boolean): { mesh: Mesh; morphs?: MorphKernel } {
  const { morphTargets: targets = [], influences } = stored;
  if (targets.length === 0) return { mesh: stored };
  const { offsets } = influences;
  const positions = stored.positions.slice();
  const normals = normalsWanted ? stored.normals.slice() : stored.normals;
  const own = influences.positions?.slice();
  const weights = new Float32Array(targets.length);

  function addOffsets(target: number, values: Float32Array, out: Float32Array): void {
    const { vertices } = targets[target];
    const weight = weights[target];
    for (let i = 0; i < vertices.length; i++) {
      const o = vertices[i] * 3;
      out[o] += weight * values[i * 3];
      out[o + 1] += weight * values[i * 3 + 1];
      out[o + 2] += weight * values[i * 3 + 2];
    }
  }

  function addToInfluences(target: number, out: Float32Array): void {
    const { vertices, positions: values } = targets[target];
    for (let i = 0; i < vertices.length; i++) {
      for (let c = offsets[vertices[i]] * 3; c < offsets[vertices[i] + 1] * 3; c++)
        out[c] += weights[target] * values[i * 3 + (c % 3)];
    }
  }

  const morphs: MorphKernel = {
    weights,
    restore(start, end) {
      copyTriples(stored.positions, start, end, positions);
      if (normalsWanted) copyTriples(stored.normals, start, end, normals);
      if (own && influences.positions) copyTriples(influences.positions, offsets[start], offsets[end], own);
    },
    add(i) {
      const target = targets[i];
      addOffsets(i, target.positions, positions);
      if (normalsWanted && target.normals) addOffsets(i, target.normals, normals);
      if (own) addToInfluences(i, own);
    },
  };
  return {
    mesh: {
      ...stored,
      morphTargets: undefined,
      positions,
      normals,
      influences: own ? { ...influences, positions: own } : influences,
    },
    morphs,
  };
}

function copyTriples(from: Float32Array, start: number, end: number, out: Float32Array): void {
  for (let c = start * 3; c < end * 3; c++) out[c] = from[c];
}
