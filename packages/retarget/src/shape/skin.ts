import type { Mesh, Model, Transforms, Vector3 } from '@ossein/core';

/** One vertex of one of a model's meshes. */
export interface VertexOf {
  readonly mesh: Mesh;
  readonly vertex: number;
}

/** The transform of the joint at hand, with the view. */
const seen = new Float64Array(12);

/** Some of a model's vertices, gathered from its meshes to be skinned together. */
export class Skin {
  readonly count: number;
  /** Influences are sorted by joint, so that each matrix is loaded once. Per joint, its first; then their count. */
  private readonly starts: Int32Array;
  /** Per influence: the position in its joint's space times its weight, then the weight. */
  private readonly points: Float32Array;
  /** Per influence. */
  private readonly vertices: Int32Array;
  private heights?: Float64Array;

  constructor({ inverseBinds: m }: Model, vertices: readonly VertexOf[]) {
    this.count = vertices.length;
    this.starts = influenceStarts(vertices, m.length / 12);
    const next = this.starts.slice();
    const owners = new Int32Array(next[next.length - 1]);
    const points = new Float32Array(owners.length * 4);
    for (let v = 0; v < vertices.length; v++) {
      const { mesh, vertex } = vertices[v];
      const { offsets, joints, weights, positions: own } = mesh.influences;
      const bound = own ?? mesh.positions;
      for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) {
        const p = (own ? i : vertex) * 3;
        const o = next[joints[i]]++;
        for (let axis = 0, r = joints[i] * 12; axis < 3; axis++, r += 4) {
          const local = m[r] * bound[p] + m[r + 1] * bound[p + 1] + m[r + 2] * bound[p + 2] + m[r + 3];
          points[o * 4 + axis] = local * weights[i];
        }
        points[o * 4 + 3] = weights[i];
        owners[o] = v;
      }
    }
    [this.vertices, this.points] = [owners, points];
  }

  /**
   * Writes xyz of each vertex to `out`.
   * @param transforms each joint's, in model space
   * @param view a 3×3 matrix, by rows, that is applied last
   */
  place(transforms: Transforms, view: Float64Array, out: Float32Array = new Float32Array(this.count * 3)) {
    const { starts } = this;
    out.fill(0);
    for (let joint = 0; joint < starts.length - 1; joint++) {
      if (starts[joint] === starts[joint + 1]) continue;
      for (let row = 0; row < 3; row++) see(transforms, joint, view, row);
      this.addInfluences(seen, starts[joint], starts[joint + 1], out);
    }
    return out;
  }

  /** The vertex that `place` would give the least y, found without working out x and z. */
  findLowest(transforms: Transforms, view: Float64Array): number {
    const { starts, points, vertices } = this;
    this.heights ??= new Float64Array(this.count);
    const heights = this.heights.fill(0);
    for (let joint = 0; joint < starts.length - 1; joint++) {
      if (starts[joint] === starts[joint + 1]) continue;
      see(transforms, joint, view, 1);
      const x = seen[4];
      const y = seen[5];
      const z = seen[6];
      const w = seen[7];
      for (let i = starts[joint], end = starts[joint + 1], p = i << 2; i < end; i++, p += 4)
        heights[vertices[i]] += x * points[p] + y * points[p | 1] + z * points[p | 2] + w * points[p | 3];
    }
    let lowest = 0;
    for (let i = 1; i < heights.length; i++) if (heights[i] < heights[lowest]) lowest = i;
    return lowest;
  }

  private addInfluences(m: Float64Array, first: number, end: number, out: Float32Array): void {
    const { points, vertices } = this;
    const xx = m[0];
    const xy = m[1];
    const xz = m[2];
    const xw = m[3];
    const yx = m[4];
    const yy = m[5];
    const yz = m[6];
    const yw = m[7];
    const zx = m[8];
    const zy = m[9];
    const zz = m[10];
    const zw = m[11];
    for (let i = first; i < end; i++) {
      const p = i << 2;
      const x = points[p];
      const y = points[p | 1];
      const z = points[p | 2];
      const weight = points[p | 3];
      const o = vertices[i] * 3;
      out[o] += xx * x + xy * y + xz * z + xw * weight;
      out[o + 1] += yx * x + yy * y + yz * z + yw * weight;
      out[o + 2] += zx * x + zy * y + zz * z + zw * weight;
    }
  }
}

/** Finds a row of `seen`. */
function see(transforms: Transforms, joint: number, view: Float64Array, row: number): void {
  const x = view[row * 3];
  const y = view[row * 3 + 1];
  const z = view[row * 3 + 2];
  for (let column = 0, i = joint * 12; column < 4; column++, i++)
    seen[row * 4 + column] = x * transforms[i] + y * transforms[i + 4] + z * transforms[i + 8];
}

function influenceStarts(vertices: readonly VertexOf[], jointCount: number): Int32Array {
  const starts = new Int32Array(jointCount + 1);
  for (let v = 0; v < vertices.length; v++) {
    const { mesh, vertex } = vertices[v];
    const { offsets, joints } = mesh.influences;
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) starts[joints[i] + 1]++;
  }
  for (let joint = 0; joint < jointCount; joint++) starts[joint + 1] += starts[joint];
  return starts;
}

export function allVertices(meshes: readonly Mesh[]): VertexOf[] {
  return meshes.flatMap((mesh) =>
    [...Array(mesh.positions.length / 3).keys()].map((vertex) => ({ mesh, vertex })),
  );
}

/** The joint that a vertex follows most. */
export function mainJoint({ mesh: { influences }, vertex }: VertexOf): number {
  return influences.joints[influences.offsets[vertex]];
}

export const pointAt = (points: ArrayLike<number>, i: number) =>
  [points[i * 3], points[i * 3 + 1], points[i * 3 + 2]] as const;

/** The index of the point that is farthest along a direction, of those from `start` up to `end`. */
export function farthestAlong(
  points: Float32Array,
  way: Vector3,
  start = 0,
  end = points.length / 3,
): number {
  const x = way[0];
  const y = way[1];
  const z = way[2];
  let farthest = start;
  let most = -Infinity;
  for (let i = start; i < end; i++) {
    const reach = x * points[i * 3] + y * points[i * 3 + 1] + z * points[i * 3 + 2];
    if (reach <= most) continue;
    most = reach;
    farthest = i;
  }
  return farthest;
}
