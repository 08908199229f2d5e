// The plain counterpart of the SIMD kernel: the fallback, and the oracle of its tests.
import { type Influences, type Mesh, skinPositions, type Transforms, toDualQuaternions } from '@ossein/core';
import type { SkinKernel, SkinSettings } from '@ossein/simd';

/** The blended transform of the vertex at hand, as three rows of four. */
const matrix = /* @__PURE__ */ new Float64Array(12);
/** Its blended dual quaternion and stretch, in the layout of `toDualQuaternions`. */
const sum = /* @__PURE__ */ new Float64Array(16);

export function createTwin(mesh: Mesh, settings: SkinSettings): SkinKernel {
  const { influences } = mesh;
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
    for (let vertex = 0; vertex < positions.length / 3; vertex++) {
      if (dual) blendDualQuaternions(influences, vertex, dualQuaternions);
      else blendLinear(influences, vertex, palette);
      movePoint(mesh.positions, vertex * 3, positions);
      if (settings.normals) turnDirection(mesh.normals, vertex * 3, normals);
      if (settings.tangents) turnDirection(mesh.tangents, vertex * 4, tangents);
    }
    // No one matrix moves a vertex whose influences each have their own position.
    if (!dual && influences.positions) skinPositions(mesh, palette, positions);
  }
  return { positions, normals, tangents, skin, release() {} };
}

function blendLinear({ offsets, joints, weights }: Influences, vertex: number, palette: Transforms): void {
  for (let row = 0; row < 12; row += 4) {
    let x = 0;
    let y = 0;
    let z = 0;
    let w = 0;
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) {
      const from = joints[i] * 12 + row;
      x += weights[i] * palette[from];
      y += weights[i] * palette[from + 1];
      z += weights[i] * palette[from + 2];
      w += weights[i] * palette[from + 3];
    }
    matrix[row] = x;
    matrix[row + 1] = y;
    matrix[row + 2] = z;
    matrix[row + 3] = w;
  }
}

function blendDualQuaternions(
  { offsets, joints, weights }: Influences,
  vertex: number,
  table: Float32Array,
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
    matrix.fill(0);
    return;
  }
  setRigidMotion();
  for (let row = 0; row < 12; row += 4) {
    const x = matrix[row] / total;
    const y = matrix[row + 1] / total;
    const z = matrix[row + 2] / total;
    matrix[row] = x * sum[8];
    matrix[row + 1] = x * sum[12] + y * sum[9];
    matrix[row + 2] = x * sum[13] + y * sum[14] + z * sum[10];
  }
}

/** Sets `matrix` from the dual quaternion in `sum`, which need not be of unit length. */
function setRigidMotion(): void {
  const x = sum[0];
  const y = sum[1];
  const z = sum[2];
  const w = sum[3];
  const two = 2 / (x * x + y * y + z * z + w * w);
  matrix[0] = 1 - two * (y * y + z * z);
  matrix[1] = two * (x * y - w * z);
  matrix[2] = two * (x * z + w * y);
  matrix[3] = two * (w * sum[4] - x * sum[7] + y * sum[6] - z * sum[5]);
  matrix[4] = two * (x * y + w * z);
  matrix[5] = 1 - two * (x * x + z * z);
  matrix[6] = two * (y * z - w * x);
  matrix[7] = two * (w * sum[5] - y * sum[7] + z * sum[4] - x * sum[6]);
  matrix[8] = two * (x * z - w * y);
  matrix[9] = two * (y * z + w * x);
  matrix[10] = 1 - two * (x * x + y * y);
  matrix[11] = two * (w * sum[6] - z * sum[7] + x * sum[5] - y * sum[4]);
}

function movePoint(from: Float32Array, i: number, out: Float32Array): void {
  for (let axis = 0, row = 0; axis < 3; axis++, row += 4) {
    out[i + axis] =
      matrix[row] * from[i] + matrix[row + 1] * from[i + 1] + matrix[row + 2] * from[i + 2] + matrix[row + 3];
  }
}

function turnDirection(from: Float32Array, i: number, out: Float32Array): void {
  const x = matrix[0] * from[i] + matrix[1] * from[i + 1] + matrix[2] * from[i + 2];
  const y = matrix[4] * from[i] + matrix[5] * from[i + 1] + matrix[6] * from[i + 2];
  const z = matrix[8] * from[i] + matrix[9] * from[i + 1] + matrix[10] * from[i + 2];
  const unit = 1 / (Math.sqrt(x * x + y * y + z * z) || 1);
  out[i] = x * unit;
  out[i + 1] = y * unit;
  out[i + 2] = z * unit;
}
