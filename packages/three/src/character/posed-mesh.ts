import {
  createBounds,
  createSkinBounds,
  type Mesh as MeshData,
  type Model,
  posedBounds,
  type SkinBounds,
  type SkinningMethod,
  type Transforms,
} from '@ossein/core';
import { createSkinner, type Skinner } from '@ossein/skin-cpu';
import {
  Box3,
  type BufferAttribute,
  DynamicDrawUsage,
  type Frustum,
  type FrustumArray,
  type Intersection,
  type Material,
  Mesh,
  type Raycaster,
  Sphere,
  type Vector3,
} from 'three';
import { createGeometry } from '../convert/geometry';

const posed = /* @__PURE__ */ createBounds();
const worldBox = /* @__PURE__ */ new Box3();

/** A plain mesh whose bounds follow every pose, and whose vertices follow only when something needs them. */
export class PosedMesh extends Mesh {
  readonly #skinner: Skinner;
  readonly #skinBounds: SkinBounds;
  readonly #attributes: BufferAttribute[];
  readonly #box = new Box3();
  readonly #sphere = new Sphere();
  /** The palette that the vertices have yet to take. */
  #pending?: Transforms;

  constructor(
    model: Model,
    mesh: MeshData,
    material: Material,
    private readonly method: SkinningMethod,
  ) {
    const skinner = createSkinner(mesh, { method });
    super(createGeometry(mesh, skinner), material);
    this.name = mesh.name;
    this.castShadow = this.receiveShadow = true;
    this.geometry.boundingBox = this.#box;
    this.geometry.boundingSphere = this.#sphere;
    this.#skinner = skinner;
    this.#skinBounds = createSkinBounds({ ...model, meshes: [mesh] });
    this.#attributes = ['position', 'normal', 'tangent'].map((name) =>
      (this.geometry.getAttribute(name) as BufferAttribute).setUsage(DynamicDrawUsage),
    );
  }

  setPalette(palette: Transforms): void {
    posedBounds(this.#skinBounds, palette, posed, this.method);
    this.#box.min.fromArray(posed.min);
    this.#box.max.fromArray(posed.max);
    this.#box.getBoundingSphere(this.#sphere);
    this.#pending = palette;
  }

  /** The renderer asks this for the camera and each shadow, just before it uploads the attributes. */
  override intersectsFrustum(frustum: Frustum | FrustumArray): boolean {
    const seen = frustum.intersectsBox(worldBox.copy(this.#box).applyMatrix4(this.matrixWorld));
    if (seen) this.#skin();
    return seen;
  }

  override updateMatrixWorld(force?: boolean): void {
    super.updateMatrixWorld(force);
    // Before r186, the renderer culls without asking the mesh.
    if (!this.frustumCulled || !super.intersectsFrustum) this.#skin();
  }

  override raycast(raycaster: Raycaster, intersects: Intersection[]): void {
    if (!raycaster.ray.intersectsBox(worldBox.copy(this.#box).applyMatrix4(this.matrixWorld))) return;
    this.#skin();
    super.raycast(raycaster, intersects);
  }

  override getVertexPosition(index: number, target: Vector3): Vector3 {
    this.#skin();
    return super.getVertexPosition(index, target);
  }

  /** An ordinary mesh, frozen in the present pose: this one's vertices belong to its skinner. */
  override clone(recursive?: boolean): this {
    this.#skin();
    const still = new Mesh().copy(this, recursive);
    still.geometry = this.geometry.clone();
    return still as this;
  }

  override dispose(): void {
    this.#pending = undefined;
    this.removeFromParent();
    this.geometry.dispose();
    this.#skinner.dispose();
    super.dispose?.();
  }

  #skin(): void {
    if (!this.#pending) return;
    this.#skinner.skin(this.#pending);
    this.#pending = undefined;
    for (let i = 0; i < this.#attributes.length; i++) this.#attributes[i].needsUpdate = true;
  }
}
