import type { Warning } from '@ossein/core';
import {
  Box3,
  type Frustum,
  type FrustumArray,
  type Intersection,
  type Material,
  type Mesh,
  type Raycaster,
  type Sphere,
  type Vector3,
} from 'three';
import type { SkinInputs } from '../gpu/contract';
import { GpuMesh, NEEDS_NODES } from '../gpu/gpu-mesh';
import type { GpuPart } from '../gpu/gpu-part';
import { PosedBounds, type SkinPose } from './posed-bounds';
import { PosedVertices } from './posed-vertices';
import type { Skin } from './puppet';
import type { Seat, SharedModel } from './shared-model';

const worldBox = /* @__PURE__ */ new Box3();

/** One character's use of a shared geometry, which stays in the bind pose. */
class CharacterMesh extends GpuMesh {
  readonly #part: GpuPart;
  readonly #skin: GpuSkin;
  readonly #bounds: PosedBounds;
  /** Only where the renderer cannot skin it. */
  #fallback?: PosedVertices;

  constructor(part: GpuPart, material: Material, skin: GpuSkin) {
    super(part.geometry, material);
    this.#part = part;
    this.#skin = skin;
    this.#bounds = new PosedBounds(part.source);
  }

  /** three.js prefers an object's own bounds to its geometry's. */
  get boundingBox(): Box3 {
    this.#bounds.fit(this.#skin.skinPose);
    return this.#bounds.box;
  }

  get boundingSphere(): Sphere {
    this.#bounds.fit(this.#skin.skinPose);
    return this.#bounds.sphere;
  }

  override intersectsFrustum(frustum: Frustum | FrustumArray): boolean {
    return frustum.intersectsBox(worldBox.copy(this.boundingBox).applyMatrix4(this.matrixWorld));
  }

  override raycast(raycaster: Raycaster, intersects: Intersection[]): void {
    if (!raycaster.ray.intersectsBox(worldBox.copy(this.boundingBox).applyMatrix4(this.matrixWorld))) return;
    intersects.push(...this.#posed.hits(raycaster, this, this.matrixWorld));
  }

  override getVertexPosition(index: number, target: Vector3): Vector3 {
    return target.fromBufferAttribute(this.#posed.geometry.attributes.position, index);
  }

  /** An ordinary mesh, frozen in the present pose. */
  override clone(recursive?: boolean): this {
    return this.#posed.still(this, recursive) as this;
  }

  override skinInputs(): SkinInputs {
    const { shared, seat } = this.#skin;
    const { inputs } = this.#part;
    inputs.palettes = shared.palettes();
    inputs.address = shared.addressOf(seat);
    return inputs;
  }

  protected override drawWithoutShader(): void {
    if (!this.#fallback)
      this.#skin.warn({ code: 'skinned-on-cpu', message: `skinned on the CPU: ${NEEDS_NODES}` });
    this.#fallback ??= new PosedVertices(this.#part.source);
    this.#fallback.follow(this.#skin.skinPose).skin();
    this.geometry = this.#fallback.geometry;
  }

  release(): void {
    this.#fallback?.dispose();
  }

  get #posed(): PosedVertices {
    return this.#part.posed(this.#skin.skinPose);
  }
}

/** A character's meshes over the geometry and materials that all copies of its model share. */
export class GpuSkin implements Skin {
  readonly meshes: CharacterMesh[];
  readonly seat: Seat;

  constructor(
    readonly shared: SharedModel,
    readonly skinPose: SkinPose,
    readonly warn: (warning: Warning) => void,
  ) {
    this.seat = shared.join(skinPose);
    this.meshes = shared.parts.map((part, i) => new CharacterMesh(part, shared.materials[i], this));
  }

  follow(): void {
    this.shared.write(this.seat);
  }

  clone(skinPose: SkinPose, warn: (warning: Warning) => void): GpuSkin {
    const copy = new GpuSkin(this.shared, skinPose, warn);
    copy.meshes.forEach((mesh: Mesh, i) => {
      mesh.material = this.meshes[i].material;
    });
    return copy;
  }

  dispose(): void {
    for (const mesh of this.meshes) mesh.release();
    this.shared.leave(this.seat);
  }
}
