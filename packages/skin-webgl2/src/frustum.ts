import type { Bounds, Transforms } from '@ossein/core';

/** The view volume as six planes xyzw, whose inner sides are positive. */
export class Frustum {
  readonly #planes = new Float64Array(24);

  /** Takes a column-major matrix into WebGL's clip space. */
  set(viewProjection: ArrayLike<number>): void {
    for (let plane = 0; plane < 6; plane++) {
      const sign = plane & 1 ? -1 : 1;
      for (let c = 0; c < 4; c++) {
        this.#planes[plane * 4 + c] = viewProjection[c * 4 + 3] + sign * viewProjection[c * 4 + (plane >> 1)];
      }
    }
  }

  /** False only if the box, moved by the transform at offset `at`, lies wholly outside one plane. */
  touches({ min, max }: Bounds, placements: Transforms, at: number): boolean {
    const planes = this.#planes;
    for (let p = 0; p < 24; p += 4) {
      let farthest = planes[p + 3];
      for (let c = 0; c < 4; c++) {
        const slope =
          planes[p] * placements[at + c] +
          planes[p + 1] * placements[at + 4 + c] +
          planes[p + 2] * placements[at + 8 + c];
        farthest += c === 3 ? slope : slope * (slope > 0 ? max[c] : min[c]);
      }
      if (farthest < 0) return false;
    }
    return true;
  }
}
