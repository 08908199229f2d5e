import {
  type Bounds,
  type Clip,
  createBounds,
  localToModel,
  type Model,
  sizeOf,
  type Transforms,
} from '@ossein/core';

/** A joint with no skin still turns something: a cube that reaches this share of the skeleton's size each way. */
const LEAST_EXTENT = 0.015;

/** Per joint, a box in its own space around the skin that it mostly moves, and its bone tips. */
export function measureOwnExtents({ skeleton, inverseBinds, meshes }: Model): Bounds[] {
  const rest = localToModel(skeleton, skeleton.rest);
  const least = sizeOf(skeleton) * LEAST_EXTENT;
  const boxes = skeleton.names.map((_, joint) => {
    const box = createBounds();
    const reach = least / (scaleOf(rest, joint) || 1);
    box.min.fill(-reach);
    box.max.fill(reach);
    return box;
  });
  for (const { joint, offset } of skeleton.tips) include(boxes[joint], offset, 0);
  const point = new Float32Array(3);
  for (const { positions, influences } of meshes) {
    for (let vertex = 0; vertex < positions.length / 3; vertex++) {
      const joint = influences.joints[influences.offsets[vertex]];
      include(boxes[joint], transform(point, inverseBinds, joint, positions, vertex * 3), 0);
    }
  }
  return boxes;
}

/**
 * Per joint, a box in its own space around all that its errors move: its own extent, its children's places
 * throughout the clip, and the boxes of those children that `follows`.
 */
export function measureExtents(
  { skeleton: { parents } }: Model,
  own: readonly Bounds[],
  clip: Clip,
  follows: (child: number) => boolean,
): Bounds[] {
  const boxes = own.map(({ min, max }) => ({ min: min.slice(), max: max.slice() }));
  const { joints, values } = clip.translations;
  for (let i = 0; i < values.length / 3; i++) {
    const parent = parents[joints[i % joints.length]];
    if (parent >= 0) include(boxes[parent], values, i * 3);
  }
  const locals = localToModel({ parents: parents.map(() => -1) }, clip.base);
  const point = new Float32Array(3);
  for (let joint = parents.length - 1; joint >= 0; joint--) {
    if (parents[joint] < 0) continue;
    const { min, max } = boxes[joint];
    include(boxes[parents[joint]], clip.base.translations, joint * 3);
    for (let corner = 0; corner < 8 && follows(joint); corner++) {
      const place = [0, 1, 2].map((axis) => (corner & (1 << axis) ? max : min)[axis]);
      include(boxes[parents[joint]], transform(point, locals, joint, place, 0), 0);
    }
  }
  return boxes;
}

/** The most that a transform lengthens one of its axes. */
export function scaleOf(m: ArrayLike<number>, index: number): number {
  const column = (i: number): number => Math.hypot(m[i], m[i + 4], m[i + 8]);
  return Math.max(column(index * 12), column(index * 12 + 1), column(index * 12 + 2));
}

function include({ min, max }: Bounds, point: ArrayLike<number>, at: number): void {
  for (let axis = 0; axis < 3; axis++) {
    min[axis] = Math.min(min[axis], point[at + axis]);
    max[axis] = Math.max(max[axis], point[at + axis]);
  }
}

function transform(
  out: Float32Array,
  m: Transforms,
  joint: number,
  point: ArrayLike<number>,
  at: number,
): Float32Array {
  for (let axis = 0, row = joint * 12; axis < 3; axis++, row += 4)
    out[axis] = m[row] * point[at] + m[row + 1] * point[at + 1] + m[row + 2] * point[at + 2] + m[row + 3];
  return out;
}
