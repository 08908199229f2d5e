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
  /** Per influence, where its vertex is in the output. */
  private readonly places: Int32Array;

  constructor({ inverseBinds: m }: Model, vertices: readonly VertexOf[]) {
    this.count = vertices.length;
    this.starts = influenceStarts(vertices, m.length / 12);
    const next = this.starts.slice();
    const places = new Int32Array(next[next.length - 1]);
    const points = new Float32Array(places.length * 4);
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
        places[o] = v * 3;
      }
    }
    [this.places, this.points] = [places, points];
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
      for (let column = 0, i = joint * 12; column < 4; column++, i++) {
        const x = transforms[i];
        const y = transforms[i + 4];
        const z = transforms[i + 8];
        seen[column] = view[0] * x + view[1] * y + view[2] * z;
        seen[column + 4] = view[3] * x + view[4] * y + view[5] * z;
        seen[column + 8] = view[6] * x + view[7] * y + view[8] * z;
      }
      this.addInfluences(seen, starts[joint], starts[joint + 1], out);
    }
    return out;
  }

  private addInfluences(m: Float64Array, first: number, end: number, out: Float32Array): void {
    const { points, places } = this;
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
      const o = places[i];
      out[o] += xx * x + xy * y + xz * z + xw * weight;
      out[o + 1] += yx * x + yy * y + yz * z + yw * weight;
      out[o + 2] += zx * x + zy * y + zz * z + zw * weight;
    }
  }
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
