import { type Skeleton, type SkinningMethod, type Transforms, toDualQuaternions } from '@ossein/core';
import type { SkinnedPart } from '../character/posed-bounds';

const MATRIX_TEXELS = 3;
const DUAL_TEXELS = 4;

/**
 * One character's record in a table of palettes. It has only the sections that some mesh needs: the joints as
 * matrices, the joints as dual quaternions, and a (morph, weight) for each morph in use, ended by weight 0.
 */
export class PaletteLayout {
  readonly texels: number;
  /** The texel at which the morphs in use are listed. */
  readonly morphsAt: number;
  /** Whether a record is a palette and nothing else. */
  readonly plain: boolean;
  readonly #dualsAt: number;
  readonly #duals: Float32Array;

  constructor({ parents, morphs = [] }: Skeleton, parts: readonly SkinnedPart[]) {
    const uses = (method: SkinningMethod): number =>
      parts.some((part) => part.method === method || part.shares) ? 1 : 0;
    const morphing = parts.some(({ mesh }) => mesh.morphTargets?.length);
    this.#dualsAt = uses('linear') * parents.length * MATRIX_TEXELS;
    this.#duals = new Float32Array(uses('dual-quaternion') * parents.length * DUAL_TEXELS * 4);
    this.morphsAt = this.#dualsAt + this.#duals.length / 4;
    this.texels = Math.max(1, this.morphsAt + (morphing ? morphs.length + 1 : 0));
    this.plain = this.texels === this.#dualsAt;
  }

  /** A joint's first texel within a record. */
  jointAt(joint: number, method: SkinningMethod): number {
    return method === 'linear' ? joint * MATRIX_TEXELS : this.#dualsAt + joint * DUAL_TEXELS;
  }

  write(palette: Transforms, weights: Float32Array | undefined, out: Float32Array, record: number): void {
    const start = record * this.texels * 4;
    if (this.#dualsAt > 0) out.set(palette, start);
    if (this.#duals.length > 0) {
      toDualQuaternions(palette, this.#duals);
      out.set(this.#duals, start + this.#dualsAt * 4);
    }
    if (!weights || this.texels === this.morphsAt) return;
    let at = start + this.morphsAt * 4;
    for (let morph = 0; morph < weights.length; morph++) {
      if (!weights[morph]) continue;
      out[at] = morph;
      out[at + 1] = weights[morph];
      at += 4;
    }
    out[at + 1] = 0;
  }
}
