import type { Mesh, Model, Transforms, Vector3 } from '@ossein/core';
import type { Address } from '../kernel/calls';
import { type Heap, withHeap } from '../kernel/heap';
import type { Point } from '../stance';

/** One vertex of one of a model's meshes. */
export interface VertexOf {
  readonly mesh: Mesh;
  readonly vertex: number;
}

/** A vertex, or the share of it that some of its joints give. */
export interface SkinVertex extends VertexOf {
  readonly joints?: ReadonlySet<number>;
}

/** A skin in the kernel's memory. */
export interface LoadedSkin {
  readonly address: Address;
  readonly count: number;
  /** @param transforms each joint's, in model space */
  pose(transforms: Transforms): void;
}

/** Some of a model's vertices, gathered from its meshes to be skinned together. The kernel's `Skin` has the layout. */
export class Skin {
  readonly count: number;
  private readonly starts: Int32Array;
  private readonly slots: Int32Array;
  private readonly points: Float32Array;
  private readonly joints: number[] = [];
  /** Per joint of the model, its slot or -1. */
  private readonly slotOfJoint: Int32Array;

  /** @param extras follow the vertices, and each is the mean of some points */
  constructor(
    { inverseBinds }: Model,
    vertices: readonly SkinVertex[],
    extras: readonly (readonly Point[])[] = [],
  ) {
    this.count = vertices.length + extras.length;
    this.starts = new Int32Array(this.count + 1);
    countInfluences(vertices, this.starts);
    for (const [i, { length }] of extras.entries())
      this.starts[vertices.length + i + 1] = this.starts[vertices.length + i] + length;
    this.slots = new Int32Array(this.starts[this.count]);
    this.points = new Float32Array(this.slots.length * 4);
    this.slotOfJoint = new Int32Array(inverseBinds.length / 12).fill(-1);
    for (let v = 0; v < vertices.length; v++) this.gather(vertices[v], this.starts[v], inverseBinds);
    for (const [i, points] of extras.entries()) {
      for (const [n, { joint, offset }] of points.entries()) {
        const influence = this.starts[vertices.length + i] + n;
        this.slots[influence] = this.slotOf(joint);
        this.points.set(
          [...offset, 1].map((value) => value / points.length),
          influence * 4,
        );
      }
    }
  }

  /** @param view a 3×3 matrix, by rows, that is applied last */
  load(heap: Heap, view: Float64Array): LoadedSkin {
    const { count, joints } = this;
    const transforms = heap.allocate(this.slotOfJoint.length * 48);
    const address = heap.putRecord({
      count,
      starts: heap.putIntegers(this.starts),
      slots: heap.putIntegers(this.slots),
      points: heap.putSingles(this.points),
      jointCount: joints.length,
      joints: heap.putIntegers(joints),
      transforms,
      view: heap.putDoubles(view),
      columns: heap.allocate(joints.length * 64),
    });
    const pose = (values: Transforms): void => {
      heap.singles.set(values, transforms >> 2);
      heap.kernel.poseSkin(address);
    };
    return { address, count, pose };
  }

  /** Writes xyz of each vertex to `out`. */
  place(transforms: Transforms, view: Float64Array, out: Float32Array = new Float32Array(this.count * 3)) {
    return withHeap((heap) => {
      const skin = this.load(heap, view);
      const placed = heap.allocate(out.byteLength);
      skin.pose(transforms);
      heap.kernel.placeVertices(
        skin.address,
        0,
        this.count,
        heap.putIntegers([placed, placed + 4, placed + 8]),
        3,
      );
      out.set(heap.singles.subarray(placed >> 2, (placed >> 2) + out.length));
      return out;
    });
  }

  /** @param first where its influences go */
  private gather({ mesh, vertex, joints: taken }: SkinVertex, first: number, m: Transforms): void {
    const { points } = this;
    const { offsets, joints, weights, positions: own } = mesh.influences;
    const bound = own ?? mesh.positions;
    for (let i = offsets[vertex], o = first; i < offsets[vertex + 1]; i++) {
      if (taken && !taken.has(joints[i])) continue;
      const p = (own ? i : vertex) * 3;
      for (let axis = 0, r = joints[i] * 12; axis < 3; axis++, r += 4) {
        const local = m[r] * bound[p] + m[r + 1] * bound[p + 1] + m[r + 2] * bound[p + 2] + m[r + 3];
        points[o * 4 + axis] = local * weights[i];
      }
      points[o * 4 + 3] = weights[i];
      this.slots[o++] = this.slotOf(joints[i]);
    }
  }

  private slotOf(joint: number): number {
    if (this.slotOfJoint[joint] < 0) this.slotOfJoint[joint] = this.joints.push(joint) - 1;
    return this.slotOfJoint[joint];
  }
}

function countInfluences(vertices: readonly SkinVertex[], starts: Int32Array): void {
  for (let v = 0, count = 0; v < vertices.length; v++) {
    const { mesh, vertex, joints: taken } = vertices[v];
    const { offsets, joints } = mesh.influences;
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) if (!taken || taken.has(joints[i])) count++;
    starts[v + 1] = count;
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
