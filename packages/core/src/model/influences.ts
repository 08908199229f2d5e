import type { Transforms } from '../math/transforms';
import type { Influences, Mesh } from './mesh';

/** Adds one influence to the vertex at hand. Give its own bind position on every call or on none. */
export type AddInfluence = (joint: number, weight: number, x?: number, y?: number, z?: number) => void;

/**
 * Collects influences vertex by vertex: heaviest first, with zero weights dropped and a repeated joint
 * merged. A vertex that is left with none gets joint 0 at zero weight, and so skins to the origin.
 */
export function packInfluences(
  vertexCount: number,
  describeVertex: (vertex: number, add: AddInfluence) => void,
): Influences {
  const offsets = new Uint32Array(vertexCount + 1);
  // Five numbers per influence: joint, weight, and the position times the weight.
  let entries = new Float64Array(vertexCount * 10 + 5);
  let start = 0;
  let end = 0;
  let ownPositions = false;

  const entryFor = (joint: number): number => {
    for (let i = start; i < end; i += 5) if (entries[i] === joint) return i;
    if (end === entries.length) {
      const grown = new Float64Array(end * 2);
      grown.set(entries);
      entries = grown;
    }
    entries[end] = joint;
    end += 5;
    return end - 5;
  };
  const add: AddInfluence = (joint, weight, x, y = 0, z = 0) => {
    if (weight === 0) return;
    ownPositions ||= x !== undefined;
    let i = entryFor(joint);
    entries[i + 1] += weight;
    entries[i + 2] += weight * (x ?? 0);
    entries[i + 3] += weight * y;
    entries[i + 4] += weight * z;
    for (; i > start && entries[i + 1] > entries[i - 4]; i -= 5) {
      for (let c = i; c < i + 5; c++) {
        const lighter = entries[c - 5];
        entries[c - 5] = entries[c];
        entries[c] = lighter;
      }
    }
  };
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    start = end;
    describeVertex(vertex, add);
    if (end === start) entryFor(0);
    offsets[vertex + 1] = end / 5;
  }

  const joints = new Uint16Array(end / 5);
  const weights = new Float32Array(end / 5);
  const positions = ownPositions ? new Float32Array(joints.length * 3) : undefined;
  for (let i = 0; i < joints.length; i++) {
    joints[i] = entries[i * 5];
    weights[i] = entries[i * 5 + 1];
    if (!positions || weights[i] === 0) continue;
    for (let axis = 0; axis < 3; axis++)
      positions[i * 3 + axis] = entries[i * 5 + 2 + axis] / entries[i * 5 + 1];
  }
  return positions ? { offsets, joints, weights, positions } : { offsets, joints, weights };
}

/**
 * The exact linear sum, positions only, for writers and measurements. To draw, use a skinner.
 * Morphs are at their default weights; for others, pass the mesh through `applyMorphs`.
 */
export function skinPositions(
  mesh: Pick<Mesh, 'positions' | 'influences' | 'morphTargets'>,
  palette: Transforms,
  out: Float32Array = new Float32Array(mesh.positions.length),
): Float32Array {
  const { offsets, joints, weights, positions: own } = mesh.influences;
  const points = own ?? mesh.positions;
  for (let vertex = 0; vertex < offsets.length - 1; vertex++) {
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) {
        const p = (own ? i : vertex) * 3;
        const row = joints[i] * 12 + axis * 4;
        sum +=
          weights[i] *
          (palette[row] * points[p] +
            palette[row + 1] * points[p + 1] +
            palette[row + 2] * points[p + 2] +
            palette[row + 3]);
      }
      out[vertex * 3 + axis] = sum;
    }
  }
  if (!mesh.morphTargets) return out;
  for (const { defaultWeight, vertices, positions } of mesh.morphTargets) {
    for (let v = 0; defaultWeight && v < vertices.length; v++) {
      for (let i = offsets[vertices[v]]; i < offsets[vertices[v] + 1]; i++) {
        for (let axis = 0, row = joints[i] * 12; axis < 3; axis++, row += 4) {
          const moved =
            palette[row] * positions[v * 3] +
            palette[row + 1] * positions[v * 3 + 1] +
            palette[row + 2] * positions[v * 3 + 2];
          out[vertices[v] * 3 + axis] += defaultWeight * weights[i] * moved;
        }
      }
    }
  }
  return out;
}
