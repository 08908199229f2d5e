import { quat, vec3 } from 'gl-matrix';
import { factorRotation } from '../../math/decompose';
import {
  createTransforms,
  getJointPosition,
  invertTransforms,
  localToModel,
  type Transforms,
} from '../../math/transforms';
import type { Warning } from '../../model/diagnostics';
import { type JointPair, type Motion, sharedBones, transformsByTime } from './align-motion';

/** Two sets of joint axes are the same if bones point within this many radians in them, on average. */
const AXES_AGREE = 0.02;
/** One candidate fits better than another only if by more radians than this. */
const CLEARLY_BETTER = 1e-4;

/**
 * Per pair, the rotation from the joint's axes in `a` to its axes in `b`. Each candidate is a pose that the
 * two may share; it is right if the bones then point the same way in both joints' axes.
 */
export function axisOffsets(a: Motion, b: Motion, pairs: readonly JointPair[], warnings: Warning[]): quat[] {
  const [firstA, firstB] = [transformsByTime(a)(0), transformsByTime(b)(0)];
  const offsetsIn = (reference: (model: Motion['model']) => Transforms): quat[] => {
    const [inA, inB] = [reference(a.model), reference(b.model)];
    return pairs.map(([jointA, jointB]) => {
      const offset = quat.conjugate(quat.create(), rotationOf(inB, jointB, quat.create()));
      return quat.multiply(offset, offset, rotationOf(inA, jointA, quat.create()));
    });
  };
  const boneIn = (transforms: Transforms, parent: number, child: number): vec3 => {
    const bone = vec3.sub(
      vec3.create(),
      getJointPosition(transforms, child, vec3.create()),
      getJointPosition(transforms, parent, vec3.create()),
    );
    return vec3.transformQuat(
      bone,
      bone,
      quat.conjugate(quat.create(), rotationOf(transforms, parent, quat.create())),
    );
  };
  const disagreement = (offsets: quat[]): number => {
    let sum = 0;
    let length = 0;
    for (const [parent, child] of sharedBones(a, pairs)) {
      const boneA = boneIn(firstA, pairs[parent][0], pairs[child][0]);
      const boneB = boneIn(firstB, pairs[parent][1], pairs[child][1]);
      sum +=
        vec3.angle(vec3.transformQuat(boneA, boneA, offsets[parent]), boneB) *
        Math.min(vec3.length(boneA), vec3.length(boneB));
      length += vec3.length(boneA);
    }
    return sum / (length || 1);
  };

  const shared = [
    offsetsIn(({ skeleton }) => createTransforms(skeleton.names.length)),
    offsetsIn(({ skeleton }) => localToModel(skeleton, skeleton.rest)),
    offsetsIn(({ inverseBinds }) => invertTransforms(inverseBinds)),
  ];
  // Twist about a bone does not show in its direction, so a later candidate wins if it fits clearly better.
  const errors = shared.map(disagreement);
  const least = Math.min(...errors);
  if (least < AXES_AGREE) return shared[errors.findIndex((error) => error <= least + CLEARLY_BETTER)];
  warnings.push({
    code: 'angles-relative',
    message:
      'the skeletons share neither joint axes nor a rest pose, so angles are measured from the first frame',
  });
  return offsetsIn((model) => (model === a.model ? firstA : firstB));
}

const factors = /* @__PURE__ */ new Float64Array(10);

export function rotationOf(transforms: Transforms, joint: number, out: quat): quat {
  factorRotation(factors, transforms, joint * 12);
  return quat.set(out, factors[0], factors[1], factors[2], factors[3]);
}
