import {
  createBounds,
  createSkinBounds,
  type Mesh,
  type Model,
  posedBounds,
  type SkinBounds,
  type SkinningMethod,
  type Transforms,
} from '@ossein/core';
import { Box3, Sphere } from 'three';

/** All that skinning needs of one character's pose. Its arrays are written in place. */
export interface SkinPose {
  readonly palette: Transforms;
  /** Of the morphs; their defaults if absent. */
  readonly weights?: Float32Array;
  /** Goes up whenever the arrays change. */
  version: number;
}

/** A mesh, and how it is skinned. */
export interface SkinnedPart {
  readonly mesh: Mesh;
  readonly method: SkinningMethod;
  /** Where the file mixes both methods, each vertex's share of dual quaternions. */
  readonly shares?: Float32Array;
  readonly bounds: SkinBounds;
}

/** A model's meshes, each skinned by `method` or else as its file asks. */
export function partsOf(model: Model, method?: SkinningMethod): SkinnedPart[] {
  return model.meshes.map((mesh) => ({
    mesh,
    method: method ?? mesh.skinning ?? 'linear',
    shares: !method && mesh.skinning === 'dual-quaternion' ? mesh.dualQuaternionShares : undefined,
    bounds: createSkinBounds({ ...model, meshes: [mesh] }),
  }));
}

const posed = /* @__PURE__ */ createBounds();

/** A box and a sphere around a posed mesh, in model space, found from its joints alone. */
export class PosedBounds {
  readonly box = new Box3();
  readonly sphere = new Sphere();
  #skinPose?: SkinPose;
  #version = 0;

  constructor(private readonly part: SkinnedPart) {}

  /** @returns whether the pose differs from the one last fitted */
  fit(skinPose: SkinPose): boolean {
    if (skinPose === this.#skinPose && skinPose.version === this.#version) return false;
    this.#skinPose = skinPose;
    this.#version = skinPose.version;
    posedBounds(this.part.bounds, skinPose.palette, posed, this.part.method, skinPose.weights);
    this.box.min.fromArray(posed.min);
    this.box.max.fromArray(posed.max);
    this.box.getBoundingSphere(this.sphere);
    return true;
  }
}
