import {
  bakeClip,
  copyPose,
  createModel,
  createPose,
  GLTF_SPACE,
  localToModel,
  sampleFrame,
} from '@ossein/core';
import { randomRotation } from '@ossein/testing';
import { quat, vec3 } from 'gl-matrix';

const side = (name, x) => [
  [`${name}Collar`, 'Chest', [0.04 * x, 0.16, 0]],
  [`${name}Arm`, `${name}Collar`, [0.14 * x, 0, 0]],
  [`${name}ForeArm`, `${name}Arm`, [0.29 * x, 0, 0]],
  [`${name}Hand`, `${name}ForeArm`, [0.26 * x, 0, 0]],
  [`${name}Thigh`, 'Hips', [0.09 * x, -0.05, 0]],
  [`${name}Shin`, `${name}Thigh`, [0, -0.43, 0]],
  [`${name}Foot`, `${name}Shin`, [0, -0.42, 0]],
  [`${name}Toes`, `${name}Foot`, [0, -0.07, 0.14]],
];
const JOINTS = [
  ['Hips', '', [0, 0.97, 0]],
  ['Spine', 'Hips', [0, 0.12, 0]],
  ['Chest', 'Spine', [0, 0.18, 0]],
  ['Neck', 'Chest', [0, 0.22, 0]],
  ['Head', 'Neck', [0, 0.1, 0]],
  ...side('Left', 1),
  ...side('Right', -1),
];
export const NAMES = JOINTS.map(([name]) => name);

/** A T-posed person in metres, with smooth random motion in which elbows and knees are hinges. */
export function createPerson(random, frameCount = 20) {
  const rest = createPose(JOINTS.length);
  rest.translations.set(JOINTS.flatMap(([, , offset]) => offset));
  const parents = Int32Array.from(JOINTS, ([, parent]) => NAMES.indexOf(parent));
  const skeleton = { names: NAMES, parents, rest, tips: [] };
  const waves = NAMES.map(() => [0, 1, 2].map(() => [random() * 6, 0.1 + random() * 0.2]));
  const clip = bakeClip({ name: 'sway', frameRate: 30, frameCount }, rest, (frame, pose) => {
    pose.translations[2] = frame * 0.03;
    NAMES.forEach((name, joint) => {
      const [x, y, z] = waves[joint].map(([phase, rate]) => Math.sin(phase + rate * frame));
      const flex = 45 + 40 * x;
      const range = /Arm|Hand/.test(name) ? 45 : 18;
      const hinges = {
        LeftForeArm: [0, -flex, 0],
        RightForeArm: [0, flex, 0],
        LeftShin: [flex, 0, 0],
        RightShin: [flex, 0, 0],
      };
      pose.rotations.set(
        quat.fromEuler([], ...(hinges[name] ?? [x * range, y * range, z * range])),
        joint * 4,
      );
    });
  });
  return createModel({ skeleton, clips: [clip], space: GLTF_SPACE });
}

/** The same body with other names, joint axes, units, up axis and rest pose. `axes` turns each joint's own. */
export function scramble({ skeleton }, random) {
  const unit = 10 ** (random() * 4 - 2);
  const zUp = random() < 0.5;
  const world = quat.fromEuler([], zUp ? 90 : 0, 0, 0);
  const axes = NAMES.map(() => randomRotation(random));
  const [droop, elbow, knee] = [random() * 85, random() * 60, random() * 15];
  const posed = {
    LeftArm: [0, 0, -droop],
    RightArm: [0, 0, droop],
    LeftForeArm: [0, -elbow, 0],
    RightForeArm: [0, elbow, 0],
    Shin: [knee, 0, 0],
    Foot: [-knee, 0, 0],
  };
  const rest = createPose(NAMES.length);
  NAMES.forEach((name, joint) => {
    const parent = skeleton.parents[joint];
    const into = parent < 0 ? world : quat.invert([], axes[parent]);
    const turn = quat.fromEuler([], ...(posed[name] ?? posed[name.replace(/Left|Right/, '')] ?? [0, 0, 0]));
    rest.rotations.set(quat.multiply([], quat.multiply([], into, turn), axes[joint]), joint * 4);
    rest.translations.set(vec3.scale([], vec3.transformQuat([], JOINTS[joint][2], into), unit), joint * 3);
  });
  const names = NAMES.map(() => `j${Math.floor(random() * 12)}`);
  // The stated space is wrong, and marked as a guess.
  const model = createModel({
    skeleton: { ...skeleton, names, rest },
    space: { ...GLTF_SPACE, guessed: ['up', 'forward'] },
  });
  return { model, unit, world, axes };
}

/** Each joint's model-space rotation and position. */
export function jointsAt({ skeleton }, clip, frame) {
  const pose = sampleFrame(clip, frame, copyPose(clip.base));
  const m = localToModel(skeleton, pose);
  const rotation = (joint) =>
    joint < 0
      ? [0, 0, 0, 1]
      : quat.multiply(
          [],
          rotation(skeleton.parents[joint]),
          pose.rotations.subarray(joint * 4, joint * 4 + 4),
        );
  return skeleton.names.map((_, j) => ({
    rotation: rotation(j),
    position: [m[j * 12 + 3], m[j * 12 + 7], m[j * 12 + 11]],
  }));
}

export const degreesBetween = (a, b) => (Math.acos(Math.min(1, Math.abs(quat.dot(a, b)))) * 360) / Math.PI;
