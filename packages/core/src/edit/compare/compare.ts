import { quat, vec3 } from 'gl-matrix';
import { hasOwnFloor } from '../../anatomy/floor';
import { getJointPosition, type Transforms } from '../../math/transforms';
import { clipDuration } from '../../model/clip';
import { OsseinError, type Warning } from '../../model/diagnostics';
import type { Space } from '../../model/space';
import { changeSpace } from '../change-space';
import { ground } from '../ground';
import { isSameRig, matchJoints } from '../match-joints';
import { fitSpace, type JointPair, type Motion, transformsByTime } from './align-motion';
import { axisOffsets, rotationOf } from './joint-axes';

/** In frames of the slower clip: durations this close differ only by rounding to whole frames. */
const SAME_DURATION = 0.51;

/** Options of `compareMotion`. */
export interface CompareOptions {
  /** Compare the numbers as they are, without aligning axes and units. */
  readonly keepSpace?: boolean;
  /** The joints to compare, as [in `a`, in `b`]; needed for different rigs. By default, `matchJoints` decides. */
  readonly pairs?: readonly JointPair[];
}

/** One kind of error, over all paired joints and all frames. */
export interface ErrorSummary {
  readonly worst: number;
  readonly mean: number;
  /** Where and when the worst occurs: a joint and a frame of `a`. */
  readonly worstJoint: number;
  readonly worstFrame: number;
  readonly worstByFrame: Float32Array;
  readonly meanByFrame: Float32Array;
}

/** The result of `compareMotion`. */
export interface Comparison {
  readonly pairs: readonly JointPair[];
  /** The frames of `a` that both clips cover. */
  readonly frameCount: number;
  readonly frameRate: number;
  /** The space that `b` was taken to be in. */
  readonly space: Space;
  /** The diagonal of the box around the paired joints in the first frame of `a`, in its units. */
  readonly size: number;
  /** Model-space distance, in the units of `a`. */
  readonly position: ErrorSummary;
  /** Model-space rotation, in degrees. Formats lay joint axes differently, which is allowed for. */
  readonly angle: ErrorSummary;
  readonly warnings: readonly Warning[];
}

/**
 * How far two animations of one skeleton are apart, at each frame of `a`.
 * @throws `skeleton-mismatch` if the skeletons have too little in common
 */
export function compareMotion(a: Motion, b: Motion, options: CompareOptions = {}): Comparison {
  const pairs = options.pairs ?? pairJoints(a, b);
  if (pairs.length === 0) {
    throw new OsseinError(
      'skeleton-mismatch',
      'the two skeletons are different rigs; retarget one onto the other first',
    );
  }
  const space = options.keepSpace ? a.model.space : fitSpace(a, b, pairs);
  const warnings: Warning[] = [];
  const [first, second] = options.keepSpace
    ? [a, b]
    : shareFloor(a, { ...b, model: { ...b.model, space: { ...b.model.space, ...space } } }, warnings);
  const model = changeSpace({ ...second.model, meshes: [], clips: [second.clip], space }, a.model.space);
  const aligned = { model, clip: model.clips[0] };

  const [jointsA, jointsB] = [a, b].map((motion) => motion.model.skeleton.names.length);
  if (pairs.length < Math.max(jointsA, jointsB)) {
    const message = `compared the ${pairs.length} joints that match, of ${jointsA} and ${jointsB}`;
    warnings.push({ code: 'joints-unmatched', message });
  }
  const { frameRate } = a.clip;
  const [durationA, durationB] = [clipDuration(a.clip), clipDuration(b.clip)];
  const frameCount = Math.min(a.clip.frameCount, Math.round(durationB * frameRate) + 1);
  if (Math.abs(durationA - durationB) > SAME_DURATION / Math.min(frameRate, b.clip.frameRate)) {
    const message = `the clips last ${durationA.toFixed(3)} s and ${durationB.toFixed(3)} s; compared the time that both cover`;
    warnings.push({ code: 'durations-differ', message });
  }

  const [poseA, poseB] = [transformsByTime(first), transformsByTime(aligned)];
  const offsets = axisOffsets(a, aligned, pairs, warnings);
  const position = createSummary(frameCount);
  const angle = createSummary(frameCount);
  const [p, q, rotationA, rotationB] = [vec3.create(), vec3.create(), quat.create(), quat.create()];
  for (let frame = 0; frame < frameCount; frame++) {
    const [transformsA, transformsB] = [poseA(frame / frameRate), poseB(frame / frameRate)];
    pairs.forEach(([jointA, jointB], i) => {
      const distance = vec3.distance(
        getJointPosition(transformsA, jointA, p),
        getJointPosition(transformsB, jointB, q),
      );
      record(position, distance, jointA, frame, pairs.length);
      quat.multiply(rotationB, rotationOf(transformsB, jointB, rotationB), offsets[i]);
      record(
        angle,
        degreesBetween(rotationOf(transformsA, jointA, rotationA), rotationB),
        jointA,
        frame,
        pairs.length,
      );
    });
  }
  return { pairs, frameCount, frameRate, space, size: diagonal(poseA(0), pairs), position, angle, warnings };
}

function pairJoints(a: Motion, b: Motion): JointPair[] {
  const match = matchJoints(b.model.skeleton, a.model.skeleton);
  if (!isSameRig(b.model.skeleton, a.model.skeleton, match)) return [];
  return [...match.sources.entries()].filter(([, source]) => source >= 0);
}

/** By the chord, which unlike the dot product stays precise for small angles. */
function degreesBetween(a: quat, b: quat): number {
  const sign = quat.dot(a, b) < 0 ? -1 : 1;
  const chord = Math.hypot(a[0] - sign * b[0], a[1] - sign * b[1], a[2] - sign * b[2], a[3] - sign * b[3]);
  return (Math.asin(chord / 2) * 720) / Math.PI;
}

function diagonal(transforms: Transforms, pairs: readonly JointPair[]): number {
  const points = pairs.map(([joint]) => getJointPosition(transforms, joint, vec3.create()));
  const [min, max] = [vec3.min, vec3.max].map((pick) =>
    points.reduce((corner, point) => pick(vec3.create(), corner, point)),
  );
  return vec3.distance(min, max);
}

type Tally = { -readonly [Key in keyof ErrorSummary]: ErrorSummary[Key] };

function createSummary(frameCount: number): Tally {
  const [worstByFrame, meanByFrame] = [new Float32Array(frameCount), new Float32Array(frameCount)];
  return { worst: 0, mean: 0, worstJoint: 0, worstFrame: 0, worstByFrame, meanByFrame };
}

function record(tally: Tally, error: number, joint: number, frame: number, jointCount: number): void {
  if (error > tally.worst) Object.assign(tally, { worst: error, worstJoint: joint, worstFrame: frame });
  tally.mean += error / jointCount / tally.meanByFrame.length;
  tally.meanByFrame[frame] += error / jointCount;
  tally.worstByFrame[frame] = Math.max(tally.worstByFrame[frame], error);
}

/** Conversion moves a figure that stands far from the floor onto it, which is no difference in the motion. */
function shareFloor(a: Motion, b: Motion, warnings: Warning[]): Motion[] {
  const grounded = [a, b].map((motion) => {
    const { model, clip } = motion;
    const clips = model.clips.includes(clip) ? model.clips : [clip];
    const before = { ...model, clips };
    const after = ground(before);
    return after === before ? motion : { model: after, clip: after.clips[clips.indexOf(clip)] };
  });
  const moved = [a, b].filter((motion, i) => grounded[i] !== motion);
  if (moved.length !== 1 || hasOwnFloor(moved[0].model.space)) return [a, b];
  warnings.push({
    code: 'off-floor',
    message: `"${moved[0].clip.name}" stands far from the floor, and was compared as if on it`,
  });
  return grounded;
}
