import { bakeClip, createMannequin, createModel, createPose } from '@ossein/core';
import { quat } from 'gl-matrix';
import { CONVENTIONS } from './conventions';
import { jointsAt } from './person';
import { rigBody } from './rigged-body';

/**
 * An Unreal rig in a T-pose, 1.8 m tall, with a skin. `stretch` scales the bones that end at joints of some names.
 * Its soles are at zero, and `legs` scales them both.
 */
export function createFigure({ legs = 1, stretch = {} } = {}) {
  const { skeleton, space } = rigBody(CONVENTIONS.Unreal).model;
  const { translations } = skeleton.rest;
  skeleton.names.forEach((name, joint) => {
    const by = /^(calf|foot)_/.test(name) ? legs : (stretch[name.replace(/_[lr]$/, '')] ?? 1);
    for (let i = joint * 3; i < joint * 3 + 3; i++) translations[i] *= by;
  });
  translations[skeleton.names.indexOf('pelvis') * 3 + 1] += 0.84 * (legs - 1) - 0.02;
  // The IK markers come last, and get no skin.
  const count = skeleton.names.indexOf('ik_foot_root');
  const rest = createPose(count);
  rest.translations.set(translations.subarray(0, count * 3));
  const body = {
    names: skeleton.names.slice(0, count),
    parents: skeleton.parents.slice(0, count),
    rest,
    tips: [],
  };
  return createModel({
    skeleton,
    space,
    meshes: createMannequin(createModel({ skeleton: body, space })).meshes,
  });
}

/**
 * A clip in which `poseAt(seconds)` gives Euler angles in degrees by joint name, and under `move`
 * offsets from the rest positions.
 */
export function animate({ skeleton }, seconds, poseAt, name = 'clip', frameRate = 30) {
  const timing = { name, frameRate, frameCount: Math.round(seconds * frameRate) + 1 };
  return bakeClip(timing, skeleton.rest, (frame, pose) => {
    const { move = {}, ...turns } = poseAt(frame / frameRate);
    for (const [joint, angles] of Object.entries(turns))
      pose.rotations.set(quat.fromEuler([], ...angles), skeleton.names.indexOf(joint) * 4);
    for (const [joint, offset] of Object.entries(move)) {
      const at = skeleton.names.indexOf(joint) * 3;
      pose.translations.set(
        offset.map((by, axis) => skeleton.rest.translations[at + axis] + by),
        at,
      );
    }
  });
}

/** A joint's model-space rotation and position. */
export const jointAt = (model, clip, frame, name) =>
  jointsAt(model, clip, frame)[model.skeleton.names.indexOf(name)];

/** Arms that reach forward until the palms are about 5 cm apart. */
export const CLASP = { upperarm_l: [0, -104, 0], upperarm_r: [0, 104, 0] };
