import type { RotationOrder } from '@ossein/core';

// Facts of the format that the reader and the writer both need.

/** A binary file's first bytes. A byte for the byte order follows, and then the version. */
export const BINARY_SIGNATURE = 'Kaydara FBX Binary  \0\x1a';
/** In binary, an object is named `Hips`, this, `Model`. In text it is `Model::Hips`. */
export const NAME_SEPARATOR = '\0\x01';

export const TICKS_PER_SECOND = 46_186_158_000;

/** Frames per second by `TimeMode`. The one that is undefined stands for `CustomFrameRate`. */
export const FRAME_RATES: readonly (number | undefined)[] = [
  ...[30, 120, 100, 60, 50, 48, 30, 30, 30_000 / 1001, 30_000 / 1001, 25, 24, 1000, 24_000 / 1001],
  ...[undefined, 96, 72, 60_000 / 1001, 120_000 / 1001],
];

/** By FBX's `RotationOrder`. FBX names the axis that acts first, so its `XYZ` is the product `ZYX`. */
export const ROTATION_ORDERS: readonly RotationOrder[] = ['ZYX', 'YZX', 'XZY', 'ZXY', 'YXZ', 'XYZ'];

/** The values of `InheritType`: how a parent's scale reaches a node. */
export enum Inherit {
  /** Along the node's own axes, so that it never shears. */
  AlongOwnAxes = 0,
  /** As a product of matrices. */
  Ordinary = 1,
  /** Not at all, though it moves the node: Maya's segment scale compensation. */
  Compensated = 2,
}

/** The bits of `KeyAttrFlags`. */
export enum KeyFlag {
  Constant = 0x2,
  Linear = 0x4,
  Cubic = 0x8,
  /** On a constant key; on a cubic one, this bit marks the automatic tangent that is the default anyway. */
  HoldNext = 0x100,
  TensionContinuityBias = 0x200,
  UserTangent = 0x400,
  FlatBesideEqual = 0x1000,
  TimeIndependent = 0x2000,
  NoOvershoot = 0x4000,
  WeightedRight = 0x100_0000,
  WeightedNextLeft = 0x200_0000,
}

/** A tangent's weight is stored in these parts of its span. */
export const WEIGHT_STEPS = 10_000;

/** Properties of our own, for what a model has and FBX has no place for. Other programs pass over them. */
export const OWN_PROPERTIES = {
  /** On a take whose rate is not the file's. */
  frameRate: 'OsseinFrameRate',
  /** On a joint, followed by a number from 0: the offset of a bone tip. */
  tip: 'OsseinTip',
  /** On the node that was put above several roots. */
  addedRoot: 'OsseinAddedRoot',
};
