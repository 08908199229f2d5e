import { mat3, vec3 } from 'gl-matrix';
import { bakeClip, type Clip } from '../model/clip';
import { copyPose, type Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { sampleFrame } from '../playback/sample';

// For formats that have no scale. A joint's model transform is split into rigid · stretch: the rigid part
// keeps the joint's position and its local rotation, and the stretch is all that scales leave over.

/** A pose without scale that has the same joint positions, and each joint's stretch. */
export function unscalePose({ parents }: Skeleton, pose: Pose): { pose: Pose; stretches: mat3[] } {
  const stretches = Array.from(parents, () => mat3.identity([]));
  const rigid = copyPose(pose);
  unscale(parents, rigid, stretches);
  return { pose: rigid, stretches };
}

/**
 * A clip without scale that has the same joint positions in every frame.
 * @returns also the most that a joint's stretch strays from its stretch at rest, as a share of that
 */
export function unscaleClip(skeleton: Skeleton, clip: Clip): { clip: Clip; scaleChange: number } {
  const isUnscaled = ({ scales }: Pose): boolean => scales.every((scale) => scale === 1);
  if (clip.scales.joints.length === 0 && isUnscaled(clip.base) && isUnscaled(skeleton.rest))
    return { clip, scaleChange: 0 };

  const atRest = unscalePose(skeleton, skeleton.rest).stretches;
  const stretches = atRest.map((stretch) => mat3.copy([], stretch));
  const sizes = atRest.map((stretch) => Math.max(...Array.from(stretch, Math.abs)) || 1);
  let scaleChange = 0;
  const rigid = bakeClip(clip, clip.base, (frame, pose) => {
    unscale(skeleton.parents, sampleFrame(clip, frame, pose), stretches);
    stretches.forEach((stretch, joint) => {
      for (let i = 0; i < 9; i++)
        scaleChange = Math.max(scaleChange, Math.abs(stretch[i] - atRest[joint][i]) / sizes[joint]);
    });
  });
  return { clip: rigid, scaleChange };
}

function unscale(parents: Int32Array, { translations, rotations, scales }: Pose, stretches: mat3[]): void {
  const identity = mat3.identity([]);
  const turn = mat3.identity([]);
  stretches.forEach((stretch, joint) => {
    const above = parents[joint] < 0 ? identity : stretches[parents[joint]];
    const translation = translations.subarray(joint * 3, joint * 3 + 3);
    vec3.transformMat3(translation, translation, above);
    const rotation = rotations.subarray(joint * 4, joint * 4 + 4);
    // A uniform stretch passes through any rotation, and stays exact if left alone.
    const passes = isUniform(above);
    if (passes) mat3.copy(stretch, above);
    else mat3.multiply(stretch, above, mat3.fromQuat(turn, rotation));
    mirrorRotation(rotation, above);
    if (!passes) mat3.multiply(stretch, mat3.transpose(turn, mat3.fromQuat(turn, rotation)), stretch);
    for (let i = 0; i < 9; i++) stretch[i] *= scales[joint * 3 + Math.floor(i / 3)];
  });
  scales.fill(1);
}

/** The rotation as it looks through the axes that a stretch reverses, so that a constant mirror stays constant. */
function mirrorRotation(rotation: Float32Array, stretch: mat3): void {
  for (let axis = 0; axis < 3; axis++) {
    if (stretch[axis * 4] >= 0) continue;
    for (const other of [(axis + 1) % 3, (axis + 2) % 3]) rotation[other] = -rotation[other];
  }
}

/** Whether a stretch is by the same amount along each axis, reversed or not. */
function isUniform(m: mat3): boolean {
  const size = Math.abs(m[0]);
  return (
    Math.abs(m[4]) === size && Math.abs(m[8]) === size && !(m[1] || m[2] || m[3] || m[5] || m[6] || m[7])
  );
}
