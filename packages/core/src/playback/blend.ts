import { bakeClip, type Clip } from '../model/clip';
import { copyPose, type Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { sampleFrame } from './sample';

/** A weight from 0 to 1 per joint. After the joints, it may go on with one for each morph. */
export type Mask = Float32Array;

/** A mask over one joint and everything under it. The joint is an index, or the first with that name. */
export function createMask({ names, parents }: Skeleton, joint: number | string): Mask {
  const top = typeof joint === 'string' ? names.indexOf(joint) : joint;
  if (!(top in names)) throw new RangeError(`the skeleton has no joint ${JSON.stringify(joint)}`);
  const mask = new Float32Array(parents.length);
  mask[top] = 1;
  for (let i = top + 1; i < mask.length; i++) if (parents[i] >= 0) mask[i] = mask[parents[i]];
  return mask;
}

/**
 * The weight of a blend. Per-frame code owns one and passes it, because a fraction passed as an argument is
 * boxed on the heap wherever the call is not inlined.
 */
export class Share {
  weight = 0;
}

/** Carries the weight that `blendPoses` and `addPose` are given as a plain number. */
const given = /* @__PURE__ */ new Share();

/** The pose `weight` of the way from `a` to `b`, with rotations on the shortest arc. `out` may be either. */
export function blendPoses(a: Pose, b: Pose, weight: number, out: Pose, mask?: Mask): Pose {
  given.weight = weight;
  blendJoints(a, b, given, out, mask);
  const from = weightsFor(out, a) ?? weightsFor(out, b);
  if (out.weights && from)
    mixWeights(from, weightsFor(out, b) ?? from, given, false, out.weights, out.rotations.length / 4, mask);
  return out;
}

/** A pose's weights, if it has as many as `out`. */
function weightsFor(out: Pose, { weights }: Pose): Float32Array | undefined {
  return weights?.length === out.weights?.length ? weights : undefined;
}

/** out = a blend from `a` to `b`, or if `additive` a + b. Morph m has entry `jointCount + m` of the mask, if any. */
export function mixWeights(
  a: Float32Array,
  b: Float32Array,
  share: Share,
  additive: boolean,
  out: Float32Array,
  jointCount: number,
  mask?: Mask,
): void {
  for (let morph = 0, entry = jointCount; morph < out.length; morph++, entry++) {
    const t = share.weight * (mask && entry < mask.length ? mask[entry] : 1);
    out[morph] = a[morph] * (additive ? 1 : 1 - t) + b[morph] * t;
  }
}

export function blendJoints(a: Pose, b: Pose, { weight }: Share, out: Pose, mask?: Mask): void {
  for (let joint = 0, i = 0; i < out.rotations.length; joint++, i += 4) {
    const t = weight * (mask ? mask[joint] : 1);
    for (let c = joint * 3; c < joint * 3 + 3; c++) {
      out.translations[c] = a.translations[c] * (1 - t) + b.translations[c] * t;
      out.scales[c] = a.scales[c] * (1 - t) + b.scales[c] * t;
    }
    let cosine = 0;
    for (let c = i; c < i + 4; c++) cosine += a.rotations[c] * b.rotations[c];
    let wa = 1 - t;
    let wb = t;
    if (Math.abs(cosine) < 1 - 1e-7 && t !== 0 && t !== 1) {
      const angle = Math.acos(Math.abs(cosine));
      const sine = Math.sqrt(1 - cosine * cosine);
      wa = Math.sin(wa * angle) / sine;
      wb = Math.sin(wb * angle) / sine;
    }
    if (cosine < 0) wb = -wb;
    for (let c = i; c < i + 4; c++) out.rotations[c] = a.rotations[c] * wa + b.rotations[c] * wb;
  }
}

/** Applies `weight` of a pose from an additive clip on top of `base`, in each joint's own space. `out` may be `base`. */
export function addPose(base: Pose, delta: Pose, weight: number, out: Pose, mask?: Mask): Pose {
  given.weight = weight;
  addJoints(base, delta, given, out, mask);
  if (!out.weights) return out;
  const from = weightsFor(out, base) ?? out.weights;
  const change = weightsFor(out, delta);
  if (!change) out.weights.set(from);
  else mixWeights(from, change, given, true, out.weights, out.rotations.length / 4, mask);
  return out;
}

export function addJoints(base: Pose, delta: Pose, { weight }: Share, out: Pose, mask?: Mask): void {
  for (let joint = 0, i = 0; i < out.rotations.length; joint++, i += 4) {
    const t = weight * (mask ? mask[joint] : 1);
    for (let c = joint * 3; c < joint * 3 + 3; c++) {
      out.translations[c] = base.translations[c] + delta.translations[c] * t;
      out.scales[c] = base.scales[c] * (1 + (delta.scales[c] - 1) * t);
    }
    const q = delta.rotations;
    const sine = Math.sqrt(q[i] * q[i] + q[i + 1] * q[i + 1] + q[i + 2] * q[i + 2]);
    const angle = Math.atan2(q[i + 3] < 0 ? -sine : sine, Math.abs(q[i + 3])) * t;
    for (let c = 0; c < 3; c++) turn[c] = sine > 0 ? (q[i + c] / sine) * Math.sin(angle) : 0;
    turn[3] = Math.cos(angle);
    multiplyRotation(out.rotations, base.rotations, i, turn, 0);
  }
}

/** One joint's part of an additive rotation. */
const turn = /* @__PURE__ */ new Float32Array(4);

/** out[i] = a[i] · b[j]. gl-matrix would need a view per joint. */
function multiplyRotation(out: Float32Array, a: Float32Array, i: number, b: Float32Array, j: number): void {
  const x = a[i + 3] * b[j] + a[i] * b[j + 3] + a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1];
  const y = a[i + 3] * b[j + 1] + a[i + 1] * b[j + 3] + a[i + 2] * b[j] - a[i] * b[j + 2];
  const z = a[i + 3] * b[j + 2] + a[i + 2] * b[j + 3] + a[i] * b[j + 1] - a[i + 1] * b[j];
  out[i + 3] = a[i + 3] * b[j + 3] - a[i] * b[j] - a[i + 1] * b[j + 1] - a[i + 2] * b[j + 2];
  out[i] = x;
  out[i + 1] = y;
  out[i + 2] = z;
}

/** A clip of the differences from a reference pose, by default the first frame; for additive layers. */
export function makeAdditive(clip: Clip, reference: Pose = clip.base): Clip {
  const undo = reference.rotations.map((value, i) => (i % 4 === 3 ? value : -value));
  const sampled = copyPose(clip.base);
  const neutral = weightsFor(clip.base, reference) ?? clip.base.weights;
  return bakeClip(clip, clip.base, (frame, delta) => {
    sampleFrame(clip, frame, sampled);
    for (let i = 0; i < undo.length; i += 4) multiplyRotation(delta.rotations, undo, i, sampled.rotations, i);
    for (let c = 0; c < delta.scales.length; c++) {
      delta.translations[c] = sampled.translations[c] - reference.translations[c];
      delta.scales[c] = reference.scales[c] === 0 ? 1 : sampled.scales[c] / reference.scales[c];
    }
    if (neutral && sampled.weights)
      delta.weights?.set(sampled.weights.map((weight, morph) => weight - neutral[morph]));
  });
}
