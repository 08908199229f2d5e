import type { Mesh, Model, Transforms, Vector3 } from '@ossein/core';

/** One vertex of one of a model's meshes. */
export interface VertexOf {
  readonly mesh: Mesh;
  readonly vertex: number;
}

/** Some of a model's vertices, gathered from its meshes to be skinned together. */
export class Skin {
  readonly count: number;
  private readonly offsets: Uint32Array;
  private readonly joints: Uint16Array;
  /** Per influence: the position in its joint's space times its weight, then the weight. */
  private readonly points: Float32Array;

  constructor({ inverseBinds: m }: Model, vertices: readonly VertexOf[]) {
    this.count = vertices.length;
    this.offsets = new Uint32Array(this.count + 1);
    vertices.forEach(({ mesh: { influences }, vertex }, v) => {
      this.offsets[v + 1] = this.offsets[v] + influences.offsets[vertex + 1] - influences.offsets[vertex];
    });
    this.joints = new Uint16Array(this.offsets[this.count]);
    this.points = new Float32Array(this.joints.length * 4);
    vertices.forEach(({ mesh, vertex }, v) => {
      const { offsets, joints, weights, positions: own } = mesh.influences;
      const bound = own ?? mesh.positions;
      for (let i = offsets[vertex], o = this.offsets[v]; i < offsets[vertex + 1]; i++, o++) {
        const p = (own ? i : vertex) * 3;
        for (let axis = 0, r = joints[i] * 12; axis < 3; axis++, r += 4) {
          const local = m[r] * bound[p] + m[r + 1] * bound[p + 1] + m[r + 2] * bound[p + 2] + m[r + 3];
          this.points[o * 4 + axis] = local * weights[i];
        }
        this.points[o * 4 + 3] = weights[i];
        this.joints[o] = joints[i];
      }
    });
  }

  /**
   * Writes xyz of each vertex to `out`.
   * @param m each joint's model transform
   * @param view a 3×3 matrix, by rows, that is applied last
   */
  place(m: Transforms, view: ArrayLike<number>, out: Float32Array = new Float32Array(this.count * 3)) {
    const { offsets, joints, points, count } = this;
    for (let v = 0, i = 0; v < count; v++) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (const end = offsets[v + 1]; i < end; i++) {
        const j = joints[i] * 12;
        const px = points[i * 4];
        const py = points[i * 4 + 1];
        const pz = points[i * 4 + 2];
        const weight = points[i * 4 + 3];
        x += m[j] * px + m[j + 1] * py + m[j + 2] * pz + m[j + 3] * weight;
        y += m[j + 4] * px + m[j + 5] * py + m[j + 6] * pz + m[j + 7] * weight;
        z += m[j + 8] * px + m[j + 9] * py + m[j + 10] * pz + m[j + 11] * weight;
      }
      out[v * 3] = view[0] * x + view[1] * y + view[2] * z;
      out[v * 3 + 1] = view[3] * x + view[4] * y + view[5] * z;
      out[v * 3 + 2] = view[6] * x + view[7] * y + view[8] * z;
    }
    return out;
  }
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
