import { createPose, type Pose, type Skeleton } from '@ossein/core';
import { printable, type Scanner } from '@ossein/text';
import { isIndex } from './syntax';
import { Table } from './table';

/** A `joints` or `hierarchy` block, put in an order with parents first. */
export interface JointList extends Pick<Skeleton, 'names' | 'parents'> {
  /** Per joint, its index in the file. */
  readonly order: Int32Array;
  /** In file order; each record is the parent, then the numbers after it. */
  readonly records: Table;
}

/** Reads a block of records that each have a name and then `width` numbers. */
export function readJointList(scanner: Scanner, width: number): JointList {
  const names: string[] = [];
  const records = new Table(width);
  scanner.expect('{');
  while (!scanner.accept('}')) {
    names.push(scanner.string());
    scanner.limit('joints', names.length);
    records.read(scanner);
  }
  if (names.length === 0)
    throw scanner.error('no-joints', 'the skeleton has no joints', undefined, 'a joint');

  const fileParents = names.map((name, joint) => {
    const parent = records.values[joint * width];
    if (parent === -1 || isIndex(parent, names.length)) return parent;
    const reason = `the parent of "${printable(name)}" is ${parent}, but there are ${names.length} joints`;
    throw scanner.error('index-out-of-range', reason, records.offsets[joint], `-1 to ${names.length - 1}`);
  });
  const order = orderParentsFirst(scanner, fileParents, records.offsets);
  const places = invertOrder(order);
  return {
    names: Array.from(order, (joint) => names[joint]),
    parents: order.map((joint) => places[fileParents[joint]] ?? -1),
    order,
    records,
  };
}

export function invertOrder(order: Int32Array): Int32Array {
  const places = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) places[order[i]] = i;
  return places;
}

/** File order, but with a parent that is listed late moved up before its first child. */
function orderParentsFirst(scanner: Scanner, parents: readonly number[], offsets: Uint32Array): Int32Array {
  const order: number[] = [];
  const depths = new Uint32Array(parents.length);
  parents.forEach((_, first) => {
    const chain: number[] = [];
    for (let joint = first; joint >= 0 && depths[joint] === 0; joint = parents[joint]) {
      if (chain.push(joint) <= parents.length) continue;
      throw scanner.error('parent-cycle', `joint ${joint} is its own ancestor`, offsets[joint]);
    }
    if (chain.length > 1)
      scanner.warn(
        'joints-reordered',
        'moved joints up that are listed after their children',
        offsets[first],
      );
    for (const joint of chain.reverse()) {
      depths[joint] = (depths[parents[joint]] ?? 0) + 1;
      scanner.limit('depth', depths[joint], offsets[joint]);
      order.push(joint);
    }
  });
  return Int32Array.from(order);
}

/** Past this, x² + y² + z² is not rounding. */
const LONGEST_QUATERNION = 1.01;

/**
 * Writes at `o` the unit quaternion that has this x, y and z.
 * @returns whether they were much too long for one
 */
export function storeQuaternion(out: Float32Array, o: number, x: number, y: number, z: number): boolean {
  const squared = x * x + y * y + z * z;
  const scale = squared > 1 ? 1 / Math.sqrt(squared) : 1;
  out[o] = x * scale;
  out[o + 1] = y * scale;
  out[o + 2] = z * scale;
  out[o + 3] = squared > 1 ? 0 : -Math.sqrt(1 - squared);
  return squared > LONGEST_QUATERNION;
}

export function warnOfLongQuaternion(scanner: Scanner, offset: number): void {
  scanner.warn('long-quaternion', 'normalised rotations whose x, y and z exceed unit length', offset);
}

/** The pose in the last six numbers of each record: a position, then a rotation. */
export function poseOf(scanner: Scanner, { values, width, offsets }: Table, order: Int32Array): Pose {
  const pose = createPose(order.length);
  order.forEach((record, joint) => {
    const start = (record + 1) * width - 6;
    for (let axis = 0; axis < 3; axis++) pose.translations[joint * 3 + axis] = values[start + axis];
    if (storeQuaternion(pose.rotations, joint * 4, values[start + 3], values[start + 4], values[start + 5]))
      warnOfLongQuaternion(scanner, offsets[record]);
  });
  return pose;
}
