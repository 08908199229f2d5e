import { Box3, type Frustum, type FrustumArray, type Material, Mesh } from 'three';
import { disposeMaterial, type SurfaceMaterial } from '../convert/materials';
import type { SkinnedPart, SkinPose } from './posed-bounds';
import { PosedVertices } from './posed-vertices';
import type { Skin } from './puppet';

const worldBox = /* @__PURE__ */ new Box3();

/** A plain mesh over vertices that are skinned when the camera, a shadow or a reader needs them. */
class CpuMesh extends Mesh {
  readonly #vertices: PosedVertices;

  constructor(vertices: PosedVertices, material: Material) {
    super(vertices.geometry, material);
    this.#vertices = vertices;
  }

  /** The renderer asks this for the camera and each shadow, just before it uploads the attributes. */
  override intersectsFrustum(frustum: Frustum | FrustumArray): boolean {
    const seen = frustum.intersectsBox(
      worldBox.copy(this.#vertices.bounds.box).applyMatrix4(this.matrixWorld),
    );
    if (seen) this.#vertices.skin();
    return seen;
  }

  override updateMatrixWorld(force?: boolean): void {
    super.updateMatrixWorld(force);
    // Before r186, the renderer culls without asking the mesh.
    if (!this.frustumCulled || !super.intersectsFrustum) this.#vertices.skin();
  }

  /** An ordinary mesh, frozen in the present pose: this one's vertices belong to its skinner. */
  override clone(recursive?: boolean): this {
    return this.#vertices.still(this, recursive) as this;
  }
}

/** A character's meshes, each with vertices and a material of its own. */
export class CpuSkin implements Skin {
  readonly meshes: Mesh[];
  readonly #vertices: PosedVertices[];

  constructor(
    private readonly parts: readonly SkinnedPart[],
    private readonly materials: readonly SurfaceMaterial[],
    private readonly skinPose: SkinPose,
  ) {
    this.#vertices = parts.map((part) => new PosedVertices(part));
    this.meshes = this.#vertices.map((vertices, i) => new CpuMesh(vertices, materials[i]));
  }

  follow(): void {
    for (let i = 0; i < this.#vertices.length; i++) this.#vertices[i].follow(this.skinPose);
  }

  clone(skinPose: SkinPose): CpuSkin {
    const materials = this.materials.map((material) => material.clone());
    return new CpuSkin(this.parts, materials, skinPose);
  }

  dispose(): void {
    for (const vertices of this.#vertices) vertices.dispose();
    for (const material of this.materials) disposeMaterial(material);
  }
}
