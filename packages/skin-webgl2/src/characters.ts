import {
  createBounds,
  createSkinBounds,
  type Model,
  OsseinError,
  posedBounds,
  type SkinBounds,
  type SkinningMethod,
  type Transforms,
  toDualQuaternions,
} from '@ossein/core';
import { Frustum } from './frustum';

/** Characters of one model. A `Crowd` from `@ossein/crowd` is one; the arrays may be longer than needed. */
export interface PosedCrowd {
  readonly count: number;
  /** One model-space palette after another: count × joints × 12. */
  readonly palettes: Transforms;
  /** From each character's model space to the world: count × 12. */
  readonly placements: Transforms;
}

/** The CPU's side of a skinner: who is in view, and the texels that tell the shader so. */
export class Characters {
  /** Per visible character, four texels: its placement, then (index, joint count, whether dual). */
  instances = new Float32Array();
  visibleCount = 0;
  /** What the palette table is to hold, and how many texels of it. */
  texels: Float32Array = new Float32Array();
  texelCount = 0;

  #crowd?: PosedCrowd;
  #count = 0;
  #method: SkinningMethod = 'linear';
  #dualQuaternions = new Float32Array();
  /** Views of each character's palette, and of them all, kept so that a frame allocates none. */
  #views: Transforms[] = [];
  #live: Transforms = new Float32Array();
  #source?: Transforms;
  #bounds?: { whole: SkinBounds; oneJoint: SkinBounds };
  readonly #box = createBounds();
  readonly #frustum = new Frustum();

  constructor(private readonly model: Model) {}

  set(crowd: PosedCrowd, method: SkinningMethod): void {
    const { count, palettes, placements } = crowd;
    const size = this.model.inverseBinds.length;
    if (!(palettes.length >= count * size && placements.length >= count * 12)) {
      throw new OsseinError(
        'skeleton-mismatch',
        `${count} character(s) need ${count * size} floats of palette and ${count * 12} of placement, not ${palettes.length} and ${placements.length}`,
      );
    }
    if (palettes !== this.#source) this.#views.length = 0;
    if (palettes !== this.#source || count !== this.#count) {
      this.#live = palettes.length === count * size ? palettes : palettes.subarray(0, count * size);
    }
    this.#source = palettes;
    this.#crowd = crowd;
    this.#count = count;
    this.#method = method;
    if (this.instances.length < count * 16) this.instances = new Float32Array(count * 32);

    const dual = method === 'dual-quaternion';
    this.texelCount = ((count * size) / 12) * (dual ? 4 : 3);
    if (dual && this.#dualQuaternions.length < this.texelCount * 4) {
      this.#dualQuaternions = new Float32Array(this.texelCount * 4);
    }
    if (dual) toDualQuaternions(this.#live, this.#dualQuaternions);
    this.texels = dual ? this.#dualQuaternions : palettes;
  }

  /** Fills `instances` with those that may be in view; with everyone, if there is no matrix. */
  select(viewProjection?: ArrayLike<number>): void {
    if (!this.#crowd) return;
    const { placements } = this.#crowd;
    const { instances } = this;
    const jointCount = this.model.inverseBinds.length / 12;
    const dual = this.#method === 'dual-quaternion' ? 1 : 0;
    if (viewProjection) this.#frustum.set(viewProjection);
    let at = 0;
    for (let index = 0; index < this.#count; index++) {
      if (viewProjection && !this.#inView(index, placements)) continue;
      for (let c = 0; c < 12; c++) instances[at + c] = placements[index * 12 + c];
      instances[at + 12] = index;
      instances[at + 13] = jointCount;
      instances[at + 14] = dual;
      at += 16;
    }
    this.visibleCount = at / 16;
  }

  /** One joint's box settles it for most who are in view; only the others pay for every joint's. */
  #inView(index: number, placements: Transforms): boolean {
    if (!this.#bounds) {
      const whole = createSkinBounds(this.model);
      this.#bounds = { whole, oneJoint: { ...whole, joints: whole.joints.slice(0, 1) } };
    }
    const size = this.model.inverseBinds.length;
    this.#views[index] ??= this.#live.subarray(index * size, (index + 1) * size);
    return (
      this.#touches(this.#bounds.oneJoint, index, placements) ||
      this.#touches(this.#bounds.whole, index, placements)
    );
  }

  #touches(bounds: SkinBounds, index: number, placements: Transforms): boolean {
    const box = posedBounds(bounds, this.#views[index], this.#box, this.#method);
    return this.#frustum.touches(box, placements, index * 12);
  }
}
