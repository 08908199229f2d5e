import { bakeClip, copyPose, createModel, sampleFrame } from '@ossein/core';
import { quat, vec3 } from 'gl-matrix';

/** At most 30 frames from a range of the first clip, each changed by `edit`. */
export function excerpt(model, first, last, edit = (_pose) => {}) {
  const [clip] = model.clips;
  const frameCount = Math.min(30, last - first + 1);
  const made = bakeClip({ ...clip, frameCount }, clip.base, (frame, pose) => {
    sampleFrame(clip, first + Math.floor((frame / frameCount) * (last - first + 1)), pose);
    edit(pose);
  });
  return { ...model, clips: [made] };
}

/** An edit that turns the first joint about the origin, by Euler degrees, and then moves it. */
export const turning =
  (degrees, shift = [0, 0, 0]) =>
  ({ rotations, translations }) => {
    const turn = quat.fromEuler([], ...degrees);
    quat.multiply(rotations, turn, rotations.slice(0, 4));
    vec3.add(translations, vec3.transformQuat([], translations, turn), shift);
  };

export const unnamed = (model) => ({
  ...model,
  skeleton: { ...model.skeleton, names: model.skeleton.names.map(() => ''), roles: undefined },
});

/** Without some joints and all that hangs from them, and with no meshes. */
export function without({ skeleton, clips, space }, tops) {
  const kept = [];
  skeleton.parents.forEach((parent, joint) => {
    if (!tops.includes(joint) && (parent < 0 || kept.includes(parent))) kept.push(joint);
  });
  const pick = (pose) =>
    Object.fromEntries(
      Object.entries({ translations: 3, rotations: 4, scales: 3 }).map(([key, size]) => [
        key,
        Float32Array.from(kept.flatMap((joint) => [...pose[key].subarray(joint * size, (joint + 1) * size)])),
      ]),
    );
  return createModel({
    skeleton: {
      names: kept.map((joint) => skeleton.names[joint]),
      parents: Int32Array.from(kept, (joint) => kept.indexOf(skeleton.parents[joint])),
      rest: pick(skeleton.rest),
      tips: skeleton.tips
        .map((tip) => ({ ...tip, joint: kept.indexOf(tip.joint) }))
        .filter(({ joint }) => joint >= 0),
    },
    clips: clips.map((clip) =>
      bakeClip(clip, pick(clip.base), (frame, pose) =>
        copyPose(pick(sampleFrame(clip, frame, copyPose(clip.base))), pose),
      ),
    ),
    space,
  });
}
