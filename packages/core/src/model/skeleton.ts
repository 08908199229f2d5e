import type { Pose } from './pose';

/** A point or a direction. */
export type Vector3 = readonly [x: number, y: number, z: number];

/** Euler rotations in the order that they multiply: `ZXY` is Rz·Rx·Ry on column vectors. */
export type RotationOrder = 'XYZ' | 'XZY' | 'YXZ' | 'YZX' | 'ZXY' | 'ZYX';

/** The far end of a bone that has no joint there, such as a BVH End Site. */
export interface BoneTip {
  readonly joint: number;
  /** In the joint's own space. */
  readonly offset: Vector3;
}

/** A named mix of morphs, such as a VRM's `blink` or `happy`. */
export interface Expression {
  readonly name: string;
  /** What the expression adds to each morph's weight when it is at 1. */
  readonly weights: readonly { readonly morph: number; readonly weight: number }[];
}

/** Joints as parallel arrays. A joint's identity is its index: names may repeat or be empty. */
export interface Skeleton {
  readonly names: readonly string[];
  /** Each joint's parent, which comes before it; -1 for a root. There may be several roots. */
  readonly parents: Int32Array;
  /** The pose when no clip plays. */
  readonly rest: Pose;
  readonly tips: readonly BoneTip[];
  /** Per joint, where the source stored Euler angles. */
  readonly rotationOrders?: readonly RotationOrder[];
  /** Joints by VRM 1.0 humanoid bone name (`hips`, `leftUpperArm`), where the source declares them. */
  readonly roles?: Readonly<Record<string, number>>;
  /** Whether joint 0 is already an id Tech 4 entity's origin, as it is in MD5, so that MD5 output adds none. */
  readonly hasOrigin?: boolean;
  /**
   * The name of each morph weight; `rest.weights` has their defaults. As with joints, a morph's identity is
   * its index: two meshes may each have their own `smile`.
   */
  readonly morphs?: readonly string[];
  readonly expressions?: readonly Expression[];
}
