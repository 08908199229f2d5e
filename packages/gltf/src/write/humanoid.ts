import {
  bakeClip,
  CHANNELS,
  type Clip,
  copyPose,
  createModel,
  createPose,
  getJointPosition,
  listFew,
  localToModel,
  type Model,
  type Pose,
  type Report,
  type Skeleton,
  sampleFrame,
} from '@ossein/core';
import { quat, vec3 } from 'gl-matrix';
import { findExpressions, toExpressionWeights } from './expressions';

/** A VRM animation directs the eyes by other means. */
const EYES = /Eye$/;

/**
 * A clip as a VRM animation holds it: on the joints that have a role, named for it, with no rotation or scale at rest.
 * Each turns in model space as it did, and only the hips move. The morphs are the expressions that the clip uses.
 */
export function toHumanoid(source: Model, motion: Clip, report: Report): { model: Model; clip: Clip } {
  const { skeleton } = source;
  const bones = Object.entries(skeleton.roles ?? {})
    .filter(([role]) => !EYES.test(role))
    .sort(([, a], [, b]) => a - b);
  const joints = bones.map(([, joint]) => joint);
  const boneAbove = (joint: number): number => {
    const parent = skeleton.parents[joint];
    return parent < 0 || joints.includes(parent) ? joints.indexOf(parent) : boneAbove(parent);
  };
  const parents = Int32Array.from(joints, boneAbove);
  reportOtherJoints(skeleton, motion, joints, report);

  const expressions = findExpressions(skeleton, motion, report);
  const rest = createPose(joints.length, expressions.length);
  const standing = localToModel(skeleton, skeleton.rest);
  const placeOf = (bone: number): vec3 =>
    bone < 0 ? [0, 0, 0] : getJointPosition(standing, joints[bone], vec3.create());
  for (const [bone, parent] of parents.entries())
    vec3.subtract(rest.translations.subarray(bone * 3), placeOf(bone), placeOf(parent));

  const undoRest = modelRotations(skeleton, skeleton.rest).map((rotation) =>
    quat.conjugate(rotation, rotation),
  );
  const hips = bones.findIndex(([role]) => role === 'hips');
  const sampled = copyPose(motion.base);
  const clip = bakeClip(motion, rest, (frame, pose) => {
    const rotations = modelRotations(skeleton, sampleFrame(motion, frame, sampled));
    const turns = joints.map((joint) => quat.multiply([], rotations[joint], undoRest[joint]));
    parents.forEach((parent, bone) => {
      const undoParent = parent < 0 ? quat.create() : quat.conjugate([], turns[parent]);
      pose.rotations.set(quat.multiply([], undoParent, turns[bone]) as number[], bone * 4);
    });
    getJointPosition(localToModel(skeleton, sampled), joints[hips], pose.translations.subarray(hips * 3));
    if (sampled.weights) pose.weights?.set(toExpressionWeights(expressions, sampled.weights));
  });
  const names = bones.map(([role]) => role);
  const morphs = expressions.map(({ name }) => name);
  return {
    model: createModel({ skeleton: { names, parents, rest, tips: [], morphs }, space: source.space }),
    // The writer warns of extracted travel, which no glTF file holds.
    clip: { ...clip, rootMotion: motion.rootMotion },
  };
}

/** Warns of the joints that move and have no role. Those above a humanoid bone are not lost, since they turn it. */
function reportOtherJoints(skeleton: Skeleton, clip: Clip, bones: readonly number[], report: Report): void {
  const moving = new Set(CHANNELS.flatMap(([channel]) => [...clip[channel].joints]));
  const lost = skeleton.names.filter(
    (_, joint) => moving.has(joint) && !bones.includes(joint) && !isAbove(skeleton, joint, bones),
  );
  if (lost.length > 0)
    report.warn('joints-dropped', `a .vrma moves only humanoid bones; left out ${listFew(lost, 1)}`);
}

function isAbove({ parents }: Skeleton, joint: number, others: readonly number[]): boolean {
  const descends = (other: number): boolean =>
    other > joint && (parents[other] === joint || descends(parents[other]));
  return others.some(descends);
}

function modelRotations({ parents }: Skeleton, { rotations }: Pose): quat[] {
  const out: quat[] = [];
  parents.forEach((parent, joint) => {
    out.push(quat.multiply([], out[parent] ?? quat.create(), rotations.subarray(joint * 4, joint * 4 + 4)));
  });
  return out;
}
