import type { Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { invertAffines, multiplyAffines, offsetOf } from './affine';

/**
 * One affine matrix per joint, as three rows of four floats (three vec4). A point's x is
 * `dot(row0, [x, y, z, 1])`, so joint j stands at `[t[12j + 3], t[12j + 7], t[12j + 11]]`.
 * Model transforms, inverse binds and skinning palettes all have this layout.
 */
export type Transforms = Float32Array;

/** Identity transforms for `jointCount` joints. */
export function createTransforms(jointCount: number): Transforms {
  const out = new Float32Array(jointCount * 12);
  for (let o = 0; o < out.length; o += 12) setIdentity(out, o);
  return out;
}

function setIdentity(out: Transforms, o: number): void {
  out[o] = out[o + 5] = out[o + 10] = 1;
  out[o + 1] = out[o + 2] = out[o + 3] = out[o + 4] = out[o + 6] = 0;
  out[o + 7] = out[o + 8] = out[o + 9] = out[o + 11] = 0;
}

/** Every joint's model-space transform. Allocates only if `out` is left out. */
export function localToModel(
  { parents }: Pick<Skeleton, 'parents'>,
  { translations, rotations, scales }: Pose,
  out: Transforms = new Float32Array(parents.length * 12),
): Transforms {
  chainJoints(parents, translations, rotations, scales, out);
  return out;
}

/** It takes bare arrays, so that a skeleton or a pose with other fields does not have it compiled again. */
function chainJoints(
  parents: Skeleton['parents'],
  translations: Float32Array,
  rotations: Float32Array,
  scales: Float32Array,
  out: Transforms,
): void {
  const jointCount = parents.length & 0xffffff;
  for (let joint = 0; joint < jointCount; joint++) {
    const x = rotations[joint * 4];
    const y = rotations[joint * 4 + 1];
    const z = rotations[joint * 4 + 2];
    const w = rotations[joint * 4 + 3];
    const x2 = x + x;
    const y2 = y + y;
    const z2 = z + z;
    const sx = scales[joint * 3];
    const sy = scales[joint * 3 + 1];
    const sz = scales[joint * 3 + 2];
    const m00 = (1 - y * y2 - z * z2) * sx;
    const m01 = (x * y2 - w * z2) * sy;
    const m02 = (x * z2 + w * y2) * sz;
    const m10 = (x * y2 + w * z2) * sx;
    const m11 = (1 - x * x2 - z * z2) * sy;
    const m12 = (y * z2 - w * x2) * sz;
    const m20 = (x * z2 - w * y2) * sx;
    const m21 = (y * z2 + w * x2) * sy;
    const m22 = (1 - x * x2 - y * y2) * sz;
    const tx = translations[joint * 3];
    const ty = translations[joint * 3 + 1];
    const tz = translations[joint * 3 + 2];
    // The product is written out so that the local matrix stays in registers. A root is its own
    // parent, set to the identity.
    const o = offsetOf(joint);
    const p = parents[joint] < 0 ? o : offsetOf(parents[joint]);
    if (p === o) setIdentity(out, o);
    let a = out[p];
    let b = out[p + 1];
    let c = out[p + 2];
    out[o] = a * m00 + b * m10 + c * m20;
    out[o + 1] = a * m01 + b * m11 + c * m21;
    out[o + 2] = a * m02 + b * m12 + c * m22;
    out[o + 3] = a * tx + b * ty + c * tz + out[p + 3];
    a = out[p + 4];
    b = out[p + 5];
    c = out[p + 6];
    out[o + 4] = a * m00 + b * m10 + c * m20;
    out[o + 5] = a * m01 + b * m11 + c * m21;
    out[o + 6] = a * m02 + b * m12 + c * m22;
    out[o + 7] = a * tx + b * ty + c * tz + out[p + 7];
    a = out[p + 8];
    b = out[p + 9];
    c = out[p + 10];
    out[o + 8] = a * m00 + b * m10 + c * m20;
    out[o + 9] = a * m01 + b * m11 + c * m21;
    out[o + 10] = a * m02 + b * m12 + c * m22;
    out[o + 11] = a * tx + b * ty + c * tz + out[p + 11];
  }
}

/**
 * The skinning palette: each joint's model transform times its inverse bind.
 * `out` may be `transforms` itself. Allocates only if `out` is left out.
 */
export function computePalette(
  transforms: Transforms,
  inverseBinds: Transforms,
  out: Transforms = new Float32Array(inverseBinds.length),
): Transforms {
  multiplyAffines(out, transforms, inverseBinds);
  return out;
}

/** Each transform's inverse: inverse binds from the bind pose's model transforms, or the reverse. */
export function invertTransforms(transforms: Transforms): Transforms {
  const out = new Float32Array(transforms.length);
  invertAffines(out, transforms);
  return out;
}

/** Any array of numbers that can be written to: a typed array, a gl-matrix value, three.js `elements`. */
export interface Numbers {
  [index: number]: number;
}

/** Writes one joint's translation to `out` as xyz. */
export function getJointPosition<Out extends Numbers>(transforms: Transforms, joint: number, out: Out): Out {
  for (let axis = 0; axis < 3; axis++) out[axis] = transforms[joint * 12 + axis * 4 + 3];
  return out;
}

/** Writes one joint's transform to `out` as a column-major 4×4 matrix, for attaching props. */
export function getJointMatrix<Out extends Numbers>(transforms: Transforms, joint: number, out: Out): Out {
  for (let column = 0; column < 4; column++) {
    for (let row = 0; row < 3; row++) out[column * 4 + row] = transforms[joint * 12 + row * 4 + column];
    out[column * 4 + 3] = column === 3 ? 1 : 0;
  }
  return out;
}

/** Sets one joint's transform from a column-major 4×4 matrix. */
export function setJointMatrix(transforms: Transforms, joint: number, matrix: ArrayLike<number>): void {
  for (let column = 0; column < 4; column++) {
    for (let row = 0; row < 3; row++) transforms[joint * 12 + row * 4 + column] = matrix[column * 4 + row];
  }
}
