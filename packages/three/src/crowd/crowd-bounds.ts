import {
  createBounds,
  createSkinBounds,
  getJointMatrix,
  type Model,
  posedBounds,
  type SkinBounds,
  type SkinningMethod,
  type Transforms,
} from '@ossein/core';
import type { Crowd } from '@ossein/crowd';
import { Box3, type Frustum, Matrix4, type Ray, Sphere } from 'three';
import { findReach, type Reach } from './reach';

const posed = /* @__PURE__ */ createBounds();
const box = /* @__PURE__ */ new Box3();
const sphere = /* @__PURE__ */ new Sphere();
const placement = /* @__PURE__ */ new Matrix4();

/** Where a crowd's characters are, in the space of their placements. A sphere for each settles most questions. */
export class CrowdBounds {
  readonly #reach: Reach;
  readonly #skin: SkinBounds;
  /** Centre xyz and radius for each character. */
  readonly #spheres: Float32Array;
  readonly #planes = new Float64Array(24);
  readonly #palettes: Transforms[] = [];

  constructor(
    private readonly model: Model,
    private readonly crowd: Crowd,
    private readonly method: SkinningMethod,
  ) {
    this.#reach = findReach(model);
    this.#skin = createSkinBounds(model);
    this.#spheres = new Float32Array(crowd.capacity * 4);
  }

  /** A view of one character's palette. */
  paletteOf(index: number): Transforms {
    const size = this.model.inverseBinds.length;
    this.#palettes[index] ??= this.crowd.palettes.subarray(index * size, (index + 1) * size);
    return this.#palettes[index];
  }

  /** Moves the spheres to the crowd's present poses and placements. */
  refresh(): void {
    const { count, palettes: p, placements: m } = this.crowd;
    const { joint, centre, radius, drift } = this.#reach;
    const [cx, cy, cz] = centre;
    const size = this.model.inverseBinds.length;
    const spheres = this.#spheres;
    for (let i = 0, j = joint * 12, k = 0; i < count * 4; i += 4, j += size, k += 12) {
      const x = p[j] * cx + p[j + 1] * cy + p[j + 2] * cz + p[j + 3];
      const y = p[j + 4] * cx + p[j + 5] * cy + p[j + 6] * cz + p[j + 7];
      const z = p[j + 8] * cx + p[j + 9] * cy + p[j + 10] * cz + p[j + 11];
      spheres[i] = m[k] * x + m[k + 1] * y + m[k + 2] * z + m[k + 3];
      spheres[i + 1] = m[k + 4] * x + m[k + 5] * y + m[k + 6] * z + m[k + 7];
      spheres[i + 2] = m[k + 8] * x + m[k + 9] * y + m[k + 10] * z + m[k + 11];
      let squaredScale = 0;
      for (let c = k; c < k + 3; c++) {
        const squared = m[c] * m[c] + m[c + 4] * m[c + 4] + m[c + 8] * m[c + 8];
        if (squared > squaredScale) squaredScale = squared;
      }
      spheres[i + 3] = (radius + drift * Math.sqrt(x * x + y * y + z * z)) * Math.sqrt(squaredScale);
    }
  }

  /** Lists in `out` the characters that may be in view, and returns how many they are. */
  cull(frustum: Frustum, out: Uint32Array): number {
    const planes = this.#planes;
    const spheres = this.#spheres;
    for (let p = 0; p < 6; p++) {
      frustum.planes[p].normal.toArray(planes, p * 4);
      planes[p * 4 + 3] = frustum.planes[p].constant;
    }
    let seen = 0;
    for (let index = 0, { count } = this.crowd; index < count; index++) {
      const x = spheres[index * 4];
      const y = spheres[index * 4 + 1];
      const z = spheres[index * 4 + 2];
      let depth = 0;
      for (let p = 0; p < 24; p += 4) {
        const inside = planes[p] * x + planes[p + 1] * y + planes[p + 2] * z + planes[p + 3];
        if (inside < depth) depth = inside;
      }
      // Only a sphere that straddles the view's edge is worth the cost of every joint's box.
      if (depth === 0 || (-depth < spheres[index * 4 + 3] && frustum.intersectsBox(this.boxOf(index)))) {
        out[seen++] = index;
      }
    }
    return seen;
  }

  touches(ray: Ray, index: number): boolean {
    sphere.center.fromArray(this.#spheres, index * 4);
    sphere.radius = this.#spheres[index * 4 + 3];
    return ray.intersectsSphere(sphere);
  }

  /** A close box around one character, which holds until the next call. */
  boxOf(index: number): Box3 {
    posedBounds(this.#skin, this.paletteOf(index), posed, this.method);
    box.min.fromArray(posed.min);
    box.max.fromArray(posed.max);
    getJointMatrix(this.crowd.placements, index, placement.elements);
    return box.applyMatrix4(placement);
  }
}
