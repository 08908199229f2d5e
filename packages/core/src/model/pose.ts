/** Every joint's transform relative to its parent: local = translation · rotation · scale. */
export interface Pose {
  /** xyz per joint. */
  readonly translations: Float32Array;
  /** Unit quaternion xyzw per joint. */
  readonly rotations: Float32Array;
  /** xyz per joint. */
  readonly scales: Float32Array;
  /** One for each of the skeleton's `morphs`; absent if it has none. */
  readonly weights?: Float32Array;
}

/** The parts of a pose, with the floats that one joint takes in each. */
export const CHANNELS = [
  ['translations', 3],
  ['rotations', 4],
  ['scales', 3],
] as const;

/** A pose with every joint at identity, and every morph at 0. */
export function createPose(jointCount: number, morphCount = 0): Pose {
  const rotations = new Float32Array(jointCount * 4);
  for (let w = 3; w < rotations.length; w += 4) rotations[w] = 1;
  return {
    translations: new Float32Array(jointCount * 3),
    rotations,
    scales: new Float32Array(jointCount * 3).fill(1),
    ...(morphCount > 0 && { weights: new Float32Array(morphCount) }),
  };
}

/** Copies `source` into `out`, or into a new pose. `out` keeps its weights unless `source` has as many. */
export function copyPose(
  source: Pose,
  out: Pose = createPose(source.rotations.length / 4, source.weights?.length),
): Pose {
  out.translations.set(source.translations);
  out.rotations.set(source.rotations);
  out.scales.set(source.scales);
  if (source.weights && source.weights.length === out.weights?.length) out.weights.set(source.weights);
  return out;
}

export function copyJoint(source: Pose, sourceJoint: number, out: Pose, joint: number): void {
  for (const [channel, size] of CHANNELS) {
    for (let c = 0; c < size; c++) out[channel][joint * size + c] = source[channel][sourceJoint * size + c];
  }
}
