import { factorRotation } from './decompose';
import type { Transforms } from './transforms';

/** A stretch this close to none is float32 rounding. */
const LEAST_STRETCH = 1e-5;

/**
 * How a vertex blends its joints.
 *
 * - `linear`: Σ weight · palette · position, with each influence's own position where the mesh has them.
 * - `dual-quaternion`: keeps volume under twist. The vertex's one bind position is stretched by the
 *   weighted mean of its joints' scale, then moved by the normalised sum of their rigid motions, each
 *   signed to agree with the heaviest influence.
 */
export type SkinningMethod = 'linear' | 'dual-quaternion';

const factors = /* @__PURE__ */ new Float64Array(10);

/**
 * Splits each palette entry into rigid motion · stretch. `out` takes four vec4 per joint: the real
 * quaternion, the dual quaternion, then the upper-triangular stretch as (xx, yy, zz, 0), (xy, xz, yz, 0).
 * @returns whether any joint stretches; if none does, a skinner may ignore the last two vec4.
 */
export function toDualQuaternions(palette: Transforms, out: Float32Array): boolean {
  let stretched = false;
  for (let i = 0, o = 0; i < palette.length; i += 12, o += 16) {
    factorRotation(factors, palette, i);
    const x = factors[0];
    const y = factors[1];
    const z = factors[2];
    const w = factors[3];
    const tx = palette[i + 3] / 2;
    const ty = palette[i + 7] / 2;
    const tz = palette[i + 11] / 2;
    for (let c = 0; c < 4; c++) out[o + c] = factors[c];
    out[o + 4] = tx * w + ty * z - tz * y;
    out[o + 5] = ty * w + tz * x - tx * z;
    out[o + 6] = tz * w + tx * y - ty * x;
    out[o + 7] = -tx * x - ty * y - tz * z;
    for (let c = 0; c < 3; c++) {
      out[o + 8 + c] = factors[4 + c];
      out[o + 12 + c] = factors[7 + c];
      if (Math.abs(factors[4 + c] - 1) + Math.abs(factors[7 + c]) > LEAST_STRETCH) stretched = true;
    }
    out[o + 11] = out[o + 15] = 0;
  }
  return stretched;
}
