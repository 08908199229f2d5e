/** Every joint's transform relative to its parent: local = translation · rotation · scale. */
export interface Pose {
  /** xyz per joint. */
  readonly translations: Float32Array;
  /** Unit quaternion xyzw per joint. */
  readonly rotations: Float32Array;
  /** xyz per joint. */
  readonly scales: Float32Array;
}

/** The parts of a pose, with the floats that one joint takes in each. */
export const CHANNELS = [
  ['translations', 3],
  ['rotations', 4],
  ['scales', 3],
] as const;

/** A pose with every joint at identity. */
export function createPose(jointCount: number): Pose {
  const rotations = new Float32Array(jointCount * 4);
  for (let w = 3; w < rotations.length; w += 4) rotations[w] = 1;
  return {
    translations: new Float32Array(jointCount * 3),
    rotations,
    scales: new Float32Array(jointCount * 3).fill(1),
  };
}

/** Copies `source` into `out`, or into a new pose. */
export function copyPose(source: Pose, out: Pose = createPose(source.rotations.length / 4)): Pose {
  out.translations.set(source.translations);
  out.rotations.set(source.rotations);
  out.scales.set(source.scales);
  return out;
}

export function copyJoint(source: Pose, sourceJoint: number, out: Pose, joint: number): void {
  for (const [channel, size] of CHANNELS) {
    for (let c = 0; c < size; c++) out[channel][joint * size + c] = source[channel][sourceJoint * size + c];
  }
}
