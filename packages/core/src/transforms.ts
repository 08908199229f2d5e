import { invertAffine, multiplyAffine } from './affine';
import type { Pose } from './pose';
import type { Skeleton } from './skeleton';

/**
 * One affine matrix per joint, as three rows of four floats (three vec4). A point's x is
 * `dot(row0, [x, y, z, 1])`, so joint j stands at `[t[12j + 3], t[12j + 7], t[12j + 11]]`.
 * Model transforms, inverse binds and skinning palettes all have this layout.
 */
export type Transforms = Float32Array;

/** The mask changes no joint index; it tells the compiler that sums with the offset cannot overflow. */
const offsetOf = (joint: number): number => (joint & 0xffffff) * 12;

/** Identity transforms for `jointCount` joints. */
export function createTransforms(jointCount: number): Transforms {
  const out = new Float32Array(jointCount * 12);
  for (let o = 0; o < out.length; o += 12) out[o] = out[o + 5] = out[o + 10] = 1;
  return out;
}

/** Every joint's model-space transform. Allocates only if `out` is left out. */
export function localToModel(
  { parents }: Pick<Skeleton, 'parents'>,
  { translations, rotations, scales }: Pose,
  out: Transforms = new Float32Array(parents.length * 12),
): Transforms {
  for (let joint = 0; joint < parents.length; joint++) {
    const x = rotations[joint * 4];
    const y = rotations[joint * 4 + 1];
    const z = rotations[joint * 4 + 2];
    const w = rotations[joint * 4 + 3];
    const sx = scales[joint * 3];
    const sy = scales[joint * 3 + 1];
    const sz = scales[joint * 3 + 2];
    const m00 = (1 - 2 * (y * y + z * z)) * sx;
    const m01 = 2 * (x * y - w * z) * sy;
    const m02 = 2 * (x * z + w * y) * sz;
    const m10 = 2 * (x * y + w * z) * sx;
    const m11 = (1 - 2 * (x * x + z * z)) * sy;
    const m12 = 2 * (y * z - w * x) * sz;
    const m20 = 2 * (x * z - w * y) * sx;
    const m21 = 2 * (y * z + w * x) * sy;
    const m22 = (1 - 2 * (x * x + y * y)) * sz;
    const tx = translations[joint * 3];
    const ty = translations[joint * 3 + 1];
    const tz = translations[joint * 3 + 2];
    // The product is written out so that the local matrix stays in registers. A root is its own
    // parent, set to the identity.
    const o = offsetOf(joint);
    const parent = parents[joint] < 0 ? o : offsetOf(parents[joint]);
    if (parent === o) for (let c = 0; c < 12; c++) out[o + c] = c % 5 === 0 ? 1 : 0;
    for (let row = 0; row < 12; row += 4) {
      const a = out[parent + row];
      const b = out[parent + row + 1];
      const c = out[parent + row + 2];
      out[o + row] = a * m00 + b * m10 + c * m20;
      out[o + row + 1] = a * m01 + b * m11 + c * m21;
      out[o + row + 2] = a * m02 + b * m12 + c * m22;
      out[o + row + 3] = a * tx + b * ty + c * tz + out[parent + row + 3];
    }
  }
  return out;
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
  for (let o = 0; o < inverseBinds.length; o += 12) multiplyAffine(out, o, transforms, o, inverseBinds, o);
  return out;
}

/** Each transform's inverse: inverse binds from the bind pose's model transforms, or the reverse. */
export function invertTransforms(transforms: Transforms): Transforms {
  const out = new Float32Array(transforms.length);
  for (let o = 0; o < out.length; o += 12) invertAffine(out, o, transforms, o);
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
