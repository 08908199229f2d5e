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
import { nextRowStart } from './table';

/** Characters of one model. A `Crowd` from `@ossein/crowd` is one; the arrays may be longer than needed. */
export interface PosedCrowd {
  readonly count: number;
  /** One model-space palette after another: count × joints × 12. */
  readonly palettes: Transforms;
  /** From each character's model space to the world: count × 12. */
  readonly placements: Transforms;
}

/**
 * The CPU's side of a skinner: who is in view, and the texels that tell the shader so.
 *
 * The palette table holds everyone's matrices, everyone's dual quaternions, or the one after the other.
 * The instance table starts with one texel: the least and the greatest dual-quaternion share of any vertex,
 * nothing, and where the characters start. Then comes (morph, weight) for each morph in use. Last, each visible
 * character has its placement, and (index, where its matrices start, where its dual quaternions start).
 */
export class Characters {
  instances = new Float32Array();
  instanceTexels = 0;
  visibleCount = 0;
  /** The parts of the palette table. One that no mesh needs has no texels. */
  matrices: Transforms = new Float32Array();
  matrixTexels = 0;
  dualQuaternions = new Float32Array();
  dualTexels = 0;

  #crowd?: PosedCrowd;
  #count = 0;
  #weights?: Float32Array;
  #firstInstance = 1;
  /** Views of each character's palette, kept so that a frame allocates none. */
  #views: Transforms[] = [];
  #source?: Transforms;
  #bounds?: { whole: SkinBounds; oneJoint: SkinBounds };
  readonly #box = createBounds();
  readonly #frustum = new Frustum();

  readonly #meshesAskForDual: boolean;
  readonly #meshesAskForLinear: boolean;

  constructor(private readonly model: Model) {
    const { meshes } = model;
    this.#meshesAskForDual = meshes.some((mesh) => mesh.skinning === 'dual-quaternion');
    this.#meshesAskForLinear =
      !this.#meshesAskForDual ||
      meshes.some((mesh) => mesh.skinning !== 'dual-quaternion' || mesh.dualQuaternionShares);
  }

  /** The method that all of the model's meshes ask for; `linear` if they differ. */
  get defaultMethod(): SkinningMethod {
    return this.#meshesAskForLinear ? 'linear' : 'dual-quaternion';
  }

  get dualStart(): number {
    return nextRowStart(this.matrixTexels);
  }

  /** Without a method, each mesh has its own. Without weights, the morphs are at their defaults. */
  set(crowd: PosedCrowd, method?: SkinningMethod, weights?: Float32Array): void {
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
      this.matrices = palettes.length === count * size ? palettes : palettes.subarray(0, count * size);
    }
    this.#source = palettes;
    this.#crowd = crowd;
    this.#count = count;
    this.#weights = weights;

    const linear = method ? method !== 'dual-quaternion' : this.#meshesAskForLinear;
    const dual = method ? !linear : this.#meshesAskForDual;
    this.matrixTexels = linear ? (count * size) / 4 : 0;
    this.dualTexels = dual ? (count * size) / 3 : 0;
    if (this.dualQuaternions.length < this.dualTexels * 4)
      this.dualQuaternions = new Float32Array(this.dualTexels * 4);
    if (dual) toDualQuaternions(this.matrices, this.dualQuaternions);

    const floats = (1 + (this.model.skeleton.rest.weights?.length ?? 0) + count * 4) * 4;
    if (this.instances.length < floats) this.instances = new Float32Array(floats * 2);
    this.#listMorphs(weights);
    this.instances[0] = linear ? 0 : 1;
    this.instances[1] = dual ? 1 : 0;
    this.instances[3] = this.#firstInstance;
  }

  #listMorphs(weights?: Float32Array): void {
    const defaults = this.model.skeleton.rest.weights;
    let texel = 1;
    for (let morph = 0; defaults && morph < defaults.length; morph++) {
      const weight = weights && morph < weights.length ? weights[morph] : defaults[morph];
      if (weight === 0) continue;
      this.instances[texel * 4] = morph;
      this.instances[texel++ * 4 + 1] = weight;
    }
    this.#firstInstance = texel;
  }

  /** Fills `instances` with those that may be in view; with everyone, if there is no matrix. */
  select(viewProjection?: ArrayLike<number>): void {
    if (!this.#crowd) return;
    const { placements } = this.#crowd;
    const { instances, dualStart } = this;
    const jointCount = this.model.inverseBinds.length / 12;
    if (viewProjection) this.#frustum.set(viewProjection);
    let at = this.#firstInstance * 4;
    for (let index = 0; index < this.#count; index++) {
      if (viewProjection && !this.#inView(index, placements)) continue;
      for (let c = 0; c < 12; c++) instances[at + c] = placements[index * 12 + c];
      instances[at + 12] = index;
      instances[at + 13] = index * jointCount * 3;
      instances[at + 14] = dualStart + index * jointCount * 4;
      at += 16;
    }
    this.instanceTexels = at / 4;
    this.visibleCount = (this.instanceTexels - this.#firstInstance) / 4;
  }

  /** One joint's box settles it for most who are in view; only the others pay for every joint's. */
  #inView(index: number, placements: Transforms): boolean {
    if (!this.#bounds) {
      const whole = createSkinBounds(this.model);
      this.#bounds = { whole, oneJoint: { ...whole, joints: whole.joints.slice(0, 1) } };
    }
    const size = this.model.inverseBinds.length;
    this.#views[index] ??= this.matrices.subarray(index * size, (index + 1) * size);
    return (
      this.#touches(this.#bounds.oneJoint, index, placements) ||
      this.#touches(this.#bounds.whole, index, placements)
    );
  }

  #touches(bounds: SkinBounds, index: number, placements: Transforms): boolean {
    const method = this.dualTexels > 0 ? 'dual-quaternion' : 'linear';
    const box = posedBounds(bounds, this.#views[index], this.#box, method, this.#weights);
    return this.#frustum.touches(box, placements, index * 12);
  }
}
