import type { RotationOrder } from '../model/skeleton';
import { parity } from './euler-to-quaternion';

const DEGREES = 180 / Math.PI;
/** Nearer than this to gimbal lock, how a turn divides between the outer axes is rounding noise. */
const LOCK = 4e-6;

/**
 * Replaces the three angles at `o`, in degrees and in `order`, by the nearest ones that give the
 * quaternion at `q`. Fed frame after frame, the angles never wrap or flip.
 */
export function followRotation(
  angles: Float64Array,
  o: number,
  rotations: Float32Array,
  q: number,
  order: RotationOrder,
): void {
  const i = 'XYZ'.indexOf(order[0]);
  const j = 'XYZ'.indexOf(order[1]);
  const sign = parity(i, j);
  const first = rotations[q + i];
  const middle = rotations[q + j];
  const last = rotations[q + 3 - i - j] * sign;
  const w = rotations[q + 3];

  // With angles a, b, c, these two pairs point along (a ± sign · c) / 2, and their lengths depend on b alone.
  const plus = Math.sqrt((w + middle) ** 2 + (first + last) ** 2);
  const minus = Math.sqrt((w - middle) ** 2 + (first - last) ** 2);
  let sum = Math.atan2(first + last, w + middle) * DEGREES;
  let difference = Math.atan2(first - last, w - middle) * DEGREES;
  // In gimbal lock one pair vanishes and its angle is free, so `a` stays as it was.
  if (minus < LOCK) difference = angles[o] - sum;
  if (plus < LOCK) sum = angles[o] - difference;
  const a = sum + difference;
  const b = 2 * Math.atan2(plus, minus) * DEGREES - 90;
  const c = (sum - difference) * sign;

  // The same rotation is also (a + 180, 180 - b, c + 180).
  const a1 = wrap(a - angles[o]);
  const b1 = wrap(b - angles[o + 1]);
  const c1 = wrap(c - angles[o + 2]);
  const a2 = wrap(a1 + 180);
  const b2 = wrap(180 - b - angles[o + 1]);
  const c2 = wrap(c1 + 180);
  const flip = a2 * a2 + b2 * b2 + c2 * c2 < a1 * a1 + b1 * b1 + c1 * c1;
  angles[o] += flip ? a2 : a1;
  angles[o + 1] += flip ? b2 : b1;
  angles[o + 2] += flip ? c2 : c1;
}

/** Into ±180. */
function wrap(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}
