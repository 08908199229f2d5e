import { type Clip, copyPose, type Pose, type Skeleton, type Tracks, unscalePose } from '@ossein/core';
import { quat, vec3 } from 'gl-matrix';

/**
 * The same skeleton and motion with no rotation or scale at rest: every joint's axes are turned to lie
 * along the model's, which moves no joint. The clip must have no scale.
 */
export function foldRestPose(skeleton: Skeleton, clip: Clip): { skeleton: Skeleton; clip: Clip } {
  const { parents } = skeleton;
  const { pose: rest, stretches } = unscalePose(skeleton, skeleton.rest);
  const identity = quat.identity([]);
  const turns: quat[] = [];
  const parentTurn = (joint: number): quat => turns[parents[joint]] ?? identity;
  for (let joint = 0; joint < parents.length; joint++) {
    const turn = quat.multiply([], parentTurn(joint), rest.rotations.subarray(joint * 4, joint * 4 + 4));
    turns.push(quat.normalize(turn, turn));
  }
  const inverses = turns.map((turn) => quat.conjugate([], turn));

  const foldTranslation = (value: Float32Array, joint: number): void => {
    vec3.transformQuat(value, value, parentTurn(joint));
  };
  const foldRotation = (value: Float32Array, joint: number): void => {
    quat.multiply(value, quat.multiply(value, parentTurn(joint), value), inverses[joint]);
  };
  const foldPose = (source: Pose): Pose => {
    const pose = copyPose(source);
    for (let joint = 0; joint < parents.length; joint++) {
      foldTranslation(pose.translations.subarray(joint * 3, joint * 3 + 3), joint);
      foldRotation(pose.rotations.subarray(joint * 4, joint * 4 + 4), joint);
    }
    return pose;
  };
  const tips = skeleton.tips.map(({ joint, offset }) => {
    const tip = vec3.transformMat3([], offset, stretches[joint]);
    vec3.transformQuat(tip, tip, turns[joint]);
    return { joint, offset: [tip[0], tip[1], tip[2]] as const };
  });
  return {
    skeleton: { ...skeleton, rest: foldPose(rest), tips },
    clip: {
      ...clip,
      base: foldPose(clip.base),
      translations: mapTracks(clip.translations, 3, foldTranslation),
      rotations: mapTracks(clip.rotations, 4, foldRotation),
    },
  };
}

function mapTracks(
  tracks: Tracks,
  size: number,
  change: (value: Float32Array, joint: number) => void,
): Tracks {
  const { joints } = tracks;
  const values = new Float32Array(tracks.values.length);
  const value = new Float32Array(size);
  for (let i = 0, start = 0; start < values.length; i++, start += size) {
    for (let c = 0; c < size; c++) value[c] = tracks.values[start + c];
    change(value, joints[i % joints.length]);
    for (let c = 0; c < size; c++) values[start + c] = value[c];
  }
  return { joints, values };
}
