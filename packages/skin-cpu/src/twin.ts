// The plain counterpart of the SIMD kernel: the fallback, and the oracle of its tests.
import { type Influences, type Mesh, skinPositions, type Transforms, toDualQuaternions } from '@ossein/core';
import type { SkinKernel, SkinSettings } from '@ossein/simd';
import { createTwinMorphs } from './twin-morphs';

/** Vertices are blended and then moved a batch at a time, each by a tight loop of its own. */
const BATCH_VERTICES = 128;
/** The blended transform of each vertex of the batch, as three rows of four. */
const matrices = /* @__PURE__ */ new Float64Array(BATCH_VERTICES * 12);
/** One vertex's blended dual quaternion and stretch, in the layout of `toDualQuaternions`. */
const sum = /* @__PURE__ */ new Float64Array(16);

export function createTwin(stored: Mesh, settings: SkinSettings): SkinKernel {
  const { mesh, morphs } = createTwinMorphs(stored, settings.normals);
  const { influences } = mesh;
  const vertexCount = mesh.positions.length / 3;
  const positions = new Float32Array(mesh.positions.length);
  const normals = new Float32Array(settings.normals ? mesh.normals.length : 0);
  const tangents = settings.tangents ? mesh.tangents.slice() : new Float32Array();
  const dual = settings.method === 'dual-quaternion';
  let dualQuaternions = new Float32Array();

  function skin(palette: Transforms): void {
    if (dual) {
      const length = (palette.length / 12) * 16;
      if (dualQuaternions.length < length) dualQuaternions = new Float32Array(length);
      toDualQuaternions(palette, dualQuaternions);
    }
    for (let start = 0; start < vertexCount; start += BATCH_VERTICES) {
      const count = Math.min(BATCH_VERTICES, vertexCount - start);
      if (dual)
        for (let n = 0; n < count; n++) blendDualQuaternions(influences, start + n, dualQuaternions, n * 12);
      else blendLinear(influences, start, count, palette, matrices);
      movePoints(matrices, mesh.positions, start, count, positions);
      if (settings.normals) turnDirections(matrices, mesh.normals, 3, start, count, normals);
      if (settings.tangents) turnDirections(matrices, mesh.tangents, 4, start, count, tangents);
    }
    // No one matrix moves a vertex whose influences each have their own position.
    if (!dual && influences.positions) skinPositions(mesh, palette, positions);
  }
  return { positions, normals, tangents, morphs, skin, release() {} };
}

/** The sums are spelled out so that they stay in registers. */
function blendLinear(
  { offsets, joints, weights }: Influences,
  start: number,
  count: number,
  palette: Transforms,
  out: Float64Array,
): void {
  for (let vertex = start, o = 0; vertex < start + count; vertex++, o += 12) {
    let m00 = 0;
    let m01 = 0;
    let m02 = 0;
    let m03 = 0;
    let m10 = 0;
    let m11 = 0;
    let m12 = 0;
    let m13 = 0;
    let m20 = 0;
    let m21 = 0;
    let m22 = 0;
    let m23 = 0;
    for (let i = offsets[vertex], end = offsets[vertex + 1]; i < end; i++) {
      const from = joints[i] * 12;
      const weight = weights[i];
      m00 += weight * palette[from];
      m01 += weight * palette[from + 1];
      m02 += weight * palette[from + 2];
      m03 += weight * palette[from + 3];
      m10 += weight * palette[from + 4];
      m11 += weight * palette[from + 5];
      m12 += weight * palette[from + 6];
      m13 += weight * palette[from + 7];
      m20 += weight * palette[from + 8];
      m21 += weight * palette[from + 9];
      m22 += weight * palette[from + 10];
      m23 += weight * palette[from + 11];
    }
    out[o] = m00;
    out[o + 1] = m01;
    out[o + 2] = m02;
    out[o + 3] = m03;
    out[o + 4] = m10;
    out[o + 5] = m11;
    out[o + 6] = m12;
    out[o + 7] = m13;
    out[o + 8] = m20;
    out[o + 9] = m21;
    out[o + 10] = m22;
    out[o + 11] = m23;
  }
}

function blendDualQuaternions(
  { offsets, joints, weights }: Influences,
  vertex: number,
  table: Float32Array,
  o: number,
): void {
  const heaviest = joints[offsets[vertex]] * 16;
  let total = 0;
  for (let c = 0; c < 16; c++) sum[c] = 0;
  for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) {
    const joint = joints[i] * 16;
    let cosine = 0;
    for (let c = 0; c < 4; c++) cosine += table[joint + c] * table[heaviest + c];
    for (let c = 0; c < 16; c++)
      sum[c] += (c < 8 && cosine < 0 ? -weights[i] : weights[i]) * table[joint + c];
    total += weights[i];
  }
  if (total === 0) {
    matrices.fill(0, o, o + 12);
    return;
  }
  setRigidMotion(o);
  for (let row = o; row < o + 12; row += 4) {
    const x = matrices[row] / total;
    const y = matrices[row + 1] / total;
    const z = matrices[row + 2] / total;
    matrices[row] = x * sum[8];
    matrices[row + 1] = x * sum[12] + y * sum[9];
    matrices[row + 2] = x * sum[13] + y * sum[14] + z * sum[10];
  }
}

/** Sets a matrix from the dual quaternion in `sum`, which need not be of unit length. */
function setRigidMotion(o: number): void {
  const x = sum[0];
  const y = sum[1];
  const z = sum[2];
  const w = sum[3];
  const two = 2 / (x * x + y * y + z * z + w * w);
  matrices[o] = 1 - two * (y * y + z * z);
  matrices[o + 1] = two * (x * y - w * z);
  matrices[o + 2] = two * (x * z + w * y);
  matrices[o + 3] = two * (w * sum[4] - x * sum[7] + y * sum[6] - z * sum[5]);
  matrices[o + 4] = two * (x * y + w * z);
  matrices[o + 5] = 1 - two * (x * x + z * z);
  matrices[o + 6] = two * (y * z - w * x);
  matrices[o + 7] = two * (w * sum[5] - y * sum[7] + z * sum[4] - x * sum[6]);
  matrices[o + 8] = two * (x * z - w * y);
  matrices[o + 9] = two * (y * z + w * x);
  matrices[o + 10] = 1 - two * (x * x + y * y);
  matrices[o + 11] = two * (w * sum[6] - z * sum[7] + x * sum[5] - y * sum[4]);
}

function movePoints(
  m: Float64Array,
  from: Float32Array,
  start: number,
  count: number,
  out: Float32Array,
): void {
  for (let o = 0, i = start * 3; o < count * 12; o += 12, i += 3) {
    const x = from[i];
    const y = from[i + 1];
    const z = from[i + 2];
    out[i] = m[o] * x + m[o + 1] * y + m[o + 2] * z + m[o + 3];
    out[i + 1] = m[o + 4] * x + m[o + 5] * y + m[o + 6] * z + m[o + 7];
    out[i + 2] = m[o + 8] * x + m[o + 9] * y + m[o + 10] * z + m[o + 11];
  }
}

function turnDirections(
  m: Float64Array,
  from: Float32Array,
  size: number,
  start: number,
  count: number,
  out: Float32Array,
): void {
  for (let o = 0, i = start * size; o < count * 12; o += 12, i += size) {
    const x = m[o] * from[i] + m[o + 1] * from[i + 1] + m[o + 2] * from[i + 2];
    const y = m[o + 4] * from[i] + m[o + 5] * from[i + 1] + m[o + 6] * from[i + 2];
    const z = m[o + 8] * from[i] + m[o + 9] * from[i + 1] + m[o + 10] * from[i + 2];
    const unit = 1 / (Math.sqrt(x * x + y * y + z * z) || 1);
    out[i] = x * unit;
    out[i + 1] = y * unit;
    out[i + 2] = z * unit;
  }
}
