import { createPose, type Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { affineOf, invertAffines, multiplyAffines } from './affine';
import type { Transforms } from './transforms';

/**
 * Factors the linear part of the transform at `m[i]` into rotation · stretch, by Gram-Schmidt.
 * Writes the quaternion xyzw to `out[0..3]`, and the upper-triangular stretch to `out[4..9]` as
 * xx, yy, zz, xy, xz, yz. A mirror shows as a negative zz.
 */
export function factorRotation(out: Float64Array, m: Float32Array, i: number): void {
  const xx = Math.sqrt(m[i] * m[i] + m[i + 4] * m[i + 4] + m[i + 8] * m[i + 8]);
  const ax = xx > 0 ? m[i] / xx : 1;
  const ay = xx > 0 ? m[i + 4] / xx : 0;
  const az = xx > 0 ? m[i + 8] / xx : 0;

  const xy = ax * m[i + 1] + ay * m[i + 5] + az * m[i + 9];
  let bx = m[i + 1] - xy * ax;
  let by = m[i + 5] - xy * ay;
  let bz = m[i + 9] - xy * az;
  const yy = Math.sqrt(bx * bx + by * by + bz * bz);
  if (yy <= Math.abs(xy) * 1e-9) {
    // Flattened: any perpendicular will do.
    const nearZ = Math.abs(az) > 0.9;
    bx = nearZ ? 0 : -ay;
    by = nearZ ? -az : ax;
    bz = nearZ ? ay : 0;
  }
  const unit = 1 / Math.sqrt(bx * bx + by * by + bz * bz);
  bx *= unit;
  by *= unit;
  bz *= unit;

  const cx = ay * bz - az * by;
  const cy = az * bx - ax * bz;
  const cz = ax * by - ay * bx;

  // Each branch is the quaternion times four times its largest component.
  if (cz < 0 && ax > by) {
    out[0] = 1 + ax - by - cz;
    out[1] = ay + bx;
    out[2] = az + cx;
    out[3] = bz - cy;
  } else if (cz < 0) {
    out[0] = ay + bx;
    out[1] = 1 - ax + by - cz;
    out[2] = bz + cy;
    out[3] = cx - az;
  } else if (ax < -by) {
    out[0] = az + cx;
    out[1] = bz + cy;
    out[2] = 1 - ax - by + cz;
    out[3] = ay - bx;
  } else {
    out[0] = bz - cy;
    out[1] = cx - az;
    out[2] = ay - bx;
    out[3] = 1 + ax + by + cz;
  }
  const length = Math.sqrt(out[0] * out[0] + out[1] * out[1] + out[2] * out[2] + out[3] * out[3]);
  for (let c = 0; c < 4; c++) out[c] /= length;

  out[4] = xx;
  out[5] = yy;
  out[6] = cx * m[i + 2] + cy * m[i + 6] + cz * m[i + 10];
  out[7] = xy;
  out[8] = ax * m[i + 2] + ay * m[i + 6] + az * m[i + 10];
  out[9] = bx * m[i + 2] + by * m[i + 6] + bz * m[i + 10];
}

/** A scale this close to 1 is float32 rounding, and would otherwise be stored as animation. */
const SCALE_NOISE = 2e-6;

/** The reverse of `localToModel`, for offline work. A pose cannot hold shear, so any is dropped. */
export function modelToLocal(
  { parents }: Pick<Skeleton, 'parents'>,
  transforms: Transforms,
  out: Pose = createPose(parents.length),
): Pose {
  const local = new Float32Array(12);
  const factors = new Float64Array(10);
  for (let joint = 0; joint < parents.length; joint++) {
    if (parents[joint] < 0) {
      local.set(affineOf(transforms, joint));
    } else {
      invertAffines(local, affineOf(transforms, parents[joint]));
      multiplyAffines(local, local, affineOf(transforms, joint));
    }
    factorRotation(factors, local, 0);
    for (let c = 0; c < 4; c++) out.rotations[joint * 4 + c] = factors[c];
    for (let axis = 0; axis < 3; axis++) {
      const scale = factors[4 + axis];
      out.translations[joint * 3 + axis] = local[axis * 4 + 3];
      out.scales[joint * 3 + axis] = Math.abs(scale - 1) < SCALE_NOISE ? 1 : scale;
    }
  }
  return out;
}
