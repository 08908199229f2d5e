import type { RotationOrder } from '@ossein/core';

/** The order of joints that state none; the one that BVH began with. */
export const DEFAULT_ORDER: RotationOrder = 'ZXY';

/** In the order that suits a joint with only some of the three channels. */
export const ROTATION_ORDERS: readonly RotationOrder[] = [DEFAULT_ORDER, 'ZYX', 'XYZ', 'XZY', 'YXZ', 'YZX'];
