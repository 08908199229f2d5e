import { followRotation, type RotationOrder } from '@ossein/core';
import { quat } from 'gl-matrix';
import type { FbxObject } from '../scene/objects';
import { multiplyQuaternions, type Series, toQuaternions, valueAt } from './series';

enum BlendMode {
  Add = 0,
  Replace = 1,
  Mix = 2,
}

/** The accumulation mode under which rotations and scales combine as wholes, rather than number by number. */
const BY_LAYER = 0;

/** What a property is, as far as that changes how layers combine it: a scale, or Euler angles in some order. */
export type Quantity = 'plain' | 'scale' | RotationOrder;

/** Whether a layer's values are added to those below it, rather than standing in their place. */
export function isAdditive(layer: FbxObject): boolean {
  const mode = layer.number('BlendMode');
  return mode !== BlendMode.Replace && mode !== BlendMode.Mix;
}

/** What an additive layer holds where it changes nothing. */
export function neutralValue(layer: FbxObject, quantity: Quantity): number {
  return quantity === 'scale' && combinesWholes(layer, quantity) ? 1 : 0;
}

function combinesWholes(layer: FbxObject, quantity: Quantity): boolean {
  const property = quantity === 'scale' ? 'ScaleAccumulationMode' : 'RotationAccumulationMode';
  return quantity !== 'plain' && (layer.number(property) ?? BY_LAYER) === BY_LAYER;
}

/**
 * Lays a layer's values over those of the layers below it.
 * @param percents the layer's weight
 * @param size how many numbers a value has
 */
export function applyLayer(
  layer: FbxObject,
  percents: Series,
  below: Series,
  own: Series,
  size: number,
  quantity: Quantity,
): Series {
  if (layer.number('BlendMode') === BlendMode.Replace) return own;
  const adds = isAdditive(layer);
  const frameCount = Math.max(percents.length, below.length / size, own.length / size);
  const weightAt = (frame: number): number =>
    Math.min(1, Math.max(0, percents[frame % percents.length] / 100));
  const out = new Float64Array(frameCount * size);
  const wholes = combinesWholes(layer, quantity);

  if (wholes && quantity !== 'scale' && quantity !== 'plain') {
    const from = toQuaternions(below, quantity);
    const turn = toQuaternions(own, quantity);
    const to = adds ? multiplyQuaternions(from, turn) : turn;
    const rotation = new Float32Array(4);
    const axes = [...quantity].map((letter) => 'XYZ'.indexOf(letter));
    const angles = new Float64Array(3);
    for (let frame = 0; frame < frameCount; frame++) {
      quat.slerp(rotation, valueAt(from, 4, frame), valueAt(to, 4, frame), weightAt(frame));
      // A later layer may add to the angles, so which of their two forms is taken matters: the one whose middle
      // angle is within a right angle.
      followRotation(angles.fill(0), 0, rotation, 0, quantity);
      const isFlipped = Math.abs(angles[1]) > 90;
      axes.forEach((axis, i) => {
        out[frame * 3 + axis] = isFlipped ? 180 + (i === 1 ? -angles[i] : angles[i]) : angles[i];
      });
    }
    return out;
  }

  for (let i = 0; i < out.length; i++) {
    const weight = weightAt(Math.floor(i / size));
    const weightBelow = adds ? 1 : 1 - weight;
    const [a, b] = [below[i % below.length], own[i % own.length]];
    out[i] = wholes ? signedPower(a, weightBelow) * signedPower(b, weight) : a * weightBelow + b * weight;
  }
  return out;
}

function signedPower(base: number, exponent: number): number {
  return exponent === 0 ? 1 : Math.sign(base) * Math.abs(base) ** exponent;
}
