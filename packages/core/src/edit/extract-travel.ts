import { mat4, quat, vec3 } from 'gl-matrix';
import { modelHeight } from '../anatomy/height';
import { modelToLocal } from '../math/decompose';
import { best } from '../math/statistics';
import {
  getJointMatrix,
  getJointPosition,
  localToModel,
  setJointMatrix,
  type Transforms,
} from '../math/transforms';
import { bakeClip, type Clip } from '../model/clip';
import { subtreeSizes } from '../model/hierarchy';
import type { Model } from '../model/model';
import { copyPose } from '../model/pose';
import { axisVector } from '../model/space';
import { sampleFrame } from '../playback/sample';

/** Options of `extractRootMotion`. */
export interface RootMotionOptions {
  /** The joint to follow. By default, the highest one that travels: the root, or hips under a fixed root. */
  readonly joint?: number;
  /** Whether to extract its turn about the up axis too. Default true. */
  readonly turn?: boolean;
}

/** The clip played on the spot where it starts. Rising, falling and turning are kept. */
export function removeTravel(model: Model, clip: Clip): Clip {
  const path = tracePath(model, clip, { turn: false });
  if (!path) return clip;
  const fromStart = path.values.map((value, i) => value - path.values[i % 4]);
  return subtractPath(model, clip, path.joint, fromStart);
}

/**
 * The clip played over the origin, with its travel moved to `clip.rootMotion`, which an `Animator`
 * accumulates. A clip that goes nowhere is returned as it is.
 */
export function extractRootMotion(model: Model, clip: Clip, options: RootMotionOptions = {}): Clip {
  const path = clip.rootMotion ? undefined : tracePath(model, clip, options);
  if (!path) return clip;
  return {
    ...subtractPath(model, clip, path.joint, path.values),
    rootMotion: { up: model.space.up, values: path.values },
  };
}

function forEachFrame(
  model: Model,
  clip: Clip,
  visit: (transforms: Transforms, frame: number) => void,
): void {
  const pose = copyPose(clip.base);
  const transforms = new Float32Array(model.inverseBinds.length);
  for (let frame = 0; frame < clip.frameCount; frame++) {
    visit(localToModel(model.skeleton, sampleFrame(clip, frame, pose), transforms), frame);
  }
}

/** Less than this share of the model's height is jitter, not travel. */
const LEAST_TRAVEL = 0.01;

/** A traveller has at least this share of the joints under it. A limb's IK control moves too, but has few. */
const LEAST_CARRIED = 1 / 3;
/** Under this cosine of half its tilt, a body is so nearly upside down that it has no heading. */
const LEAST_UPRIGHT = 0.2;

/** Of the joints whose own translation takes them over the ground, the one that carries most of the body. */
function findTraveller(model: Model, clip: Clip): number | undefined {
  const sizes = subtreeSizes(model.skeleton.parents);
  const candidates = [...clip.translations.joints].filter(
    (joint) => sizes[joint] >= sizes.length * LEAST_CARRIED,
  );
  const up = axisVector(model.space.up).findIndex(Boolean);
  const starts = localToModel(model.skeleton, clip.base);
  const ranges = new Float64Array(sizes.length);
  forEachFrame(model, clip, (transforms) => {
    for (const joint of candidates) {
      for (let axis = 0, i = joint * 12 + 3; axis < 3; axis++, i += 4) {
        if (axis !== up) ranges[joint] = Math.max(ranges[joint], Math.abs(transforms[i] - starts[i]));
      }
    }
  });
  const farthest = ranges.reduce((most, range) => Math.max(most, range), 0);
  if (farthest <= modelHeight(model) * LEAST_TRAVEL) return undefined;
  return best(
    candidates.filter((joint) => ranges[joint] >= farthest / 2),
    (joint) => sizes[joint],
  );
}

/** The followed joint's ground position and its turn since frame 0, laid out as in `RootMotionTrack`. */
function tracePath(
  model: Model,
  clip: Clip,
  { joint = findTraveller(model, clip), turn = true }: RootMotionOptions,
): { joint: number; values: Float32Array } | undefined {
  if (joint === undefined) return undefined;
  const up = vec3.fromValues(...axisVector(model.space.up));
  const values = new Float32Array(clip.frameCount * 4);
  const [position, matrix, rotation, undoFirst] = [
    vec3.create(),
    mat4.create(),
    quat.create(),
    quat.create(),
  ];
  let heading = 0;
  forEachFrame(model, clip, (transforms, frame) => {
    getJointPosition(transforms, joint, position);
    values.set(vec3.scaleAndAdd(position, position, up, -vec3.dot(position, up)), frame * 4);
    if (!turn) return;
    mat4.getRotation(rotation, getJointMatrix(transforms, joint, matrix));
    if (frame === 0) quat.conjugate(undoFirst, rotation);
    quat.multiply(rotation, rotation, undoFirst);
    const twist = vec3.dot([rotation[0], rotation[1], rotation[2]], up);
    // A body without a heading keeps the last one.
    if (Math.hypot(twist, rotation[3]) > LEAST_UPRIGHT) {
      const change = 2 * Math.atan2(twist, rotation[3]) - heading;
      heading += change - 2 * Math.PI * Math.round(change / (2 * Math.PI));
    }
    values[frame * 4 + 3] = heading;
  });
  return { joint, values };
}

/**
 * The clip with the travel in `path` undone. It is taken out of the traveller, and out of any joint outside its
 * subtree that has a translation track of its own, such as an IK foot.
 */
function subtractPath(model: Model, clip: Clip, traveller: number, path: Float32Array): Clip {
  const { parents } = model.skeleton;
  const translates = new Set(clip.translations.joints).add(traveller);
  for (let joint = parents[traveller]; joint >= 0; joint = parents[joint]) translates.delete(joint);
  const carried = new Uint8Array(parents.length);
  const carriers = [...parents.keys()].filter((joint) => {
    const underCarrier = parents[joint] >= 0 && carried[parents[joint]] === 1;
    carried[joint] = underCarrier || translates.has(joint) ? 1 : 0;
    return carried[joint] === 1 && !underCarrier;
  });

  const up = axisVector(model.space.up);
  const turns = path.some((value, i) => i % 4 === 3 && value !== 0);
  const transforms = new Float32Array(model.inverseBinds.length);
  const solved = copyPose(clip.base);
  const [undo, matrix] = [mat4.create(), mat4.create()];
  return bakeClip(clip, clip.base, (frame, pose) => {
    localToModel(model.skeleton, sampleFrame(clip, frame, pose), transforms);
    const [x, y, z, turn] = path.subarray(frame * 4, frame * 4 + 4);
    mat4.translate(undo, mat4.fromRotation(undo, -turn, up), [-x, -y, -z]);
    for (const joint of carriers) {
      setJointMatrix(
        transforms,
        joint,
        mat4.multiply(matrix, undo, getJointMatrix(transforms, joint, matrix)),
      );
    }
    modelToLocal(model.skeleton, transforms, solved);
    for (const joint of carriers) {
      pose.translations.set(solved.translations.subarray(joint * 3, joint * 3 + 3), joint * 3);
      if (turns) pose.rotations.set(solved.rotations.subarray(joint * 4, joint * 4 + 4), joint * 4);
    }
  });
}
