import type { Mesh } from '../model/mesh';

/** Per joint: a box as centre xyz and half-size xyz, and a sphere as centre xyz and radius. */
interface Shapes {
  readonly boxes: Float32Array;
  readonly spheres: Float32Array;
}

/** How far each morph moves each joint's vertices. Its own shapes are what `widenByMorphs` writes to. */
export interface MorphBounds extends Shapes {
  readonly defaults: Float32Array;
  /** Per morph, and for each joint that it affects: the joint's place among the shapes, and its offsets' box. */
  readonly reaches: readonly Float32Array[];
}

const REACH_SIZE = 7;

/** @param joints The joint of each shape. */
export function measureMorphs(
  meshes: readonly Mesh[],
  joints: Uint32Array,
  defaults: Float32Array,
): MorphBounds {
  // Least xyz, then greatest. Each range includes zero, for the vertices that the morph leaves alone.
  const ranges = Array.from(defaults, () => new Map<number, number[]>());
  for (const { influences, morphTargets = [] } of meshes) {
    for (const { morph, vertices, positions } of morphTargets) {
      vertices.forEach((vertex, v) => {
        for (let i = influences.offsets[vertex]; i < influences.offsets[vertex + 1]; i++) {
          const range = ranges[morph].get(influences.joints[i]) ?? [0, 0, 0, 0, 0, 0];
          ranges[morph].set(influences.joints[i], range);
          for (let axis = 0; axis < 3; axis++) {
            range[axis] = Math.min(range[axis], positions[v * 3 + axis]);
            range[axis + 3] = Math.max(range[axis + 3], positions[v * 3 + axis]);
          }
        }
      });
    }
  }
  const reaches = ranges.map((byJoint) =>
    Float32Array.from(
      [...byJoint].flatMap(([joint, range]) => [
        joints.indexOf(joint),
        ...[0, 1, 2].map((axis) => (range[axis + 3] + range[axis]) / 2),
        ...[0, 1, 2].map((axis) => (range[axis + 3] - range[axis]) / 2),
      ]),
    ),
  );
  return {
    defaults,
    reaches,
    boxes: new Float32Array(joints.length * 6),
    spheres: new Float32Array(joints.length * 4),
  };
}

/**
 * Sets the shapes in `morphs` to `atDefaults`, grown to hold the vertices at `weights`.
 * @returns false, with nothing written, if every weight is at its default
 */
export function widenByMorphs(atDefaults: Shapes, morphs: MorphBounds, weights: Float32Array): boolean {
  const { defaults, reaches, boxes, spheres } = morphs;
  let widened = false;
  for (let morph = 0; morph < reaches.length && morph < weights.length; morph++) {
    const change = weights[morph] - defaults[morph];
    if (change === 0) continue;
    if (!widened) {
      boxes.set(atDefaults.boxes);
      spheres.set(atDefaults.spheres);
      widened = true;
    }
    const reach = reaches[morph];
    for (let r = 0; r < reach.length; r += REACH_SIZE) {
      const shape = reach[r] | 0;
      let squared = 0;
      for (let axis = 0; axis < 3; axis++) {
        const shift = change * reach[r + 1 + axis];
        const growth = Math.abs(change) * reach[r + 4 + axis];
        boxes[shape * 6 + axis] += shift;
        boxes[shape * 6 + 3 + axis] += growth;
        squared += (Math.abs(shift) + growth) ** 2;
      }
      spheres[shape * 4 + 3] += Math.sqrt(squared);
    }
  }
  return widened;
}
