import { vec3 } from 'gl-matrix';
import { ROTATION_ORDERS } from '../../format';
import {
  combine,
  isAll,
  multiplyQuaternions,
  type Series,
  toQuaternions,
  valueAt,
} from '../animation/series';
import type { Timeline } from '../animation/timeline';
import type { SceneNode } from '../scene/nodes';

/** A node's transform relative to its parent, over the frames of a take. */
export interface Motion {
  readonly translations: Series;
  readonly rotations: Series;
  readonly scales: Series;
}

/** The properties that place a node. Any of them may be animated. */
export const PLACING_PROPERTIES = [
  'Lcl Translation',
  'RotationOffset',
  'RotationPivot',
  'PreRotation',
  'Lcl Rotation',
  'PostRotation',
  'ScalingOffset',
  'ScalingPivot',
  'Lcl Scaling',
] as const;

const [XYZ] = ROTATION_ORDERS;

/**
 * Reduces FBX's chain of transforms to one translation, rotation and scale. With the names in the order of
 * `PLACING_PROPERTIES`, the chain is T · Roff · Rp · Rpre · R · Rpost⁻¹ · Rp⁻¹ · Soff · Sp · S · Sp⁻¹.
 */
export function evaluateChain(
  { object, rotationOrder, hasRotationSpace }: SceneNode,
  timeline: Timeline,
): Motion {
  const [
    translations,
    rotationOffset,
    rotationPivot,
    pre,
    angles,
    post,
    scalingOffset,
    scalingPivot,
    scales,
  ] = PLACING_PROPERTIES.map((property) => {
    const isScale = property === 'Lcl Scaling';
    const quantity = isScale ? 'scale' : property === 'Lcl Rotation' ? rotationOrder : 'plain';
    return timeline.evaluate(
      object,
      property,
      Float64Array.from(object.vector(property, +isScale)),
      quantity,
    );
  });

  let rotations = toQuaternions(angles, rotationOrder);
  if (hasRotationSpace && !isAll(pre, 0)) rotations = multiplyQuaternions(toQuaternions(pre, XYZ), rotations);
  if (hasRotationSpace && !isAll(post, 0)) {
    const inverse = toQuaternions(post, XYZ).map((part, i) => (i % 4 === 3 ? part : -part));
    rotations = multiplyQuaternions(rotations, inverse);
  }
  if ([rotationOffset, rotationPivot, scalingOffset, scalingPivot].every((offsets) => isAll(offsets, 0)))
    return { translations, rotations, scales };

  // The origin is moved once by what stands right of the rotation, turned, and moved again by what stands left.
  const add = (a: Series, b: Series): Series => combine(a, b, (x, y) => x + y);
  const shrunk = combine(scalingPivot, scales, (pivot, scale) => pivot * (1 - scale));
  const inner = combine(add(shrunk, scalingOffset), rotationPivot, (offset, pivot) => offset - pivot);
  const turned = new Float64Array(Math.max(inner.length / 3, rotations.length / 4) * 3);
  timeline.spend(turned.length * 4);
  for (let frame = 0; frame < turned.length / 3; frame++)
    vec3.transformQuat(valueAt(turned, 3, frame), valueAt(inner, 3, frame), valueAt(rotations, 4, frame));
  return {
    translations: add(add(translations, turned), add(rotationOffset, rotationPivot)),
    rotations,
    scales,
  };
}
