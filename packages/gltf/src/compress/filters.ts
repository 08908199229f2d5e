// The filters of EXT_meshopt_compression store numbers as small integers, which then compress well. The library's
// own encoders take whole bits of precision; these take any step, and also give what a loader will decode.

/** Numbers as a filter stores them. */
export interface Filtered {
  readonly filter: 'QUATERNION' | 'EXPONENTIAL';
  readonly words: Int16Array | Int32Array;
  readonly decoded: Float32Array;
}

const INT16 = 32_767;
/** The finest step that `filterRotations` has. */
export const FINEST_ROTATION_STEP = Math.SQRT1_2 / INT16;

/** Unit quaternions as three integers each, about `step` apart; the largest component is left to be derived. */
export function filterRotations(rotations: Float32Array, step: number): Filtered {
  // The fourth word holds the integer that stands for 1, but for two bits that say which component is left out.
  const one = Math.min(INT16, Math.max(7, Math.round(Math.SQRT1_2 / step)) | 3);
  const words = new Int16Array(rotations.length);
  const decoded = new Float32Array(rotations.length);
  for (let at = 0; at < rotations.length; at += 4) {
    let largest = 0;
    for (let c = 1; c < 4; c++)
      if (Math.abs(rotations[at + c]) > Math.abs(rotations[at + largest])) largest = c;
    const scale = Math.sign(rotations[at + largest]) * Math.SQRT2 * one;
    let remainder = 1;
    for (let i = 0; i < 3; i++) {
      const c = (largest + 1 + i) & 3;
      words[at + i] = Math.max(-one, Math.min(one, Math.round(rotations[at + c] * scale)));
      const value = (words[at + i] / one) * Math.SQRT1_2;
      decoded[at + c] = Math.round(value * INT16) / INT16;
      remainder -= value * value;
    }
    words[at + 3] = (one & ~3) | largest;
    decoded[at + largest] = Math.round(Math.sqrt(Math.max(0, remainder)) * INT16) / INT16;
  }
  return { filter: 'QUATERNION', words, decoded };
}

const MANTISSA_LIMIT = 2 ** 23 - 1;
const LEAST_EXPONENT = -100;

/** Floats as multiples of the largest power of two that is at most `step`, or as near as 24 bits allow. */
export function filterFloats(values: Float32Array, step: number): Filtered & { readonly words: Int32Array } {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const exponent = Math.max(
    LEAST_EXPONENT,
    Math.floor(Math.log2(step)),
    Math.ceil(Math.log2(largest / MANTISSA_LIMIT)),
  );
  const unit = 2 ** exponent;
  const words = new Int32Array(values.length);
  const decoded = new Float32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const mantissa = Math.round(values[i] / unit);
    words[i] = (exponent << 24) | (mantissa & 0xffffff);
    decoded[i] = mantissa * unit;
  }
  return { filter: 'EXPONENTIAL', words, decoded };
}
