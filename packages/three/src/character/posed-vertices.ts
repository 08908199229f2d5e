import { createSkinner, type Skinner } from '@ossein/skin-cpu';
import {
  Box3,
  type BufferAttribute,
  type BufferGeometry,
  DynamicDrawUsage,
  type Intersection,
  type Matrix4,
  Mesh,
  type Raycaster,
} from 'three';
import { createGeometry } from '../convert/geometry';
import { PosedBounds, type SkinnedPart, type SkinPose } from './posed-bounds';

const worldBox = /* @__PURE__ */ new Box3();

/** A geometry that is skinned on the CPU. Its bounds follow every pose, and its vertices only when read. */
export class PosedVertices {
  readonly geometry: BufferGeometry;
  readonly bounds: PosedBounds;
  readonly #skinner: Skinner;
  readonly #attributes: BufferAttribute[];
  /** What three.js casts rays at, on behalf of a mesh whose own geometry is not posed. */
  readonly #target: Mesh;
  /** The pose that the vertices have yet to take. */
  #pending?: SkinPose;

  constructor(part: SkinnedPart) {
    this.#skinner = createSkinner(part.mesh, { method: part.shares ? undefined : part.method });
    const { positions, normals, tangents } = this.#skinner;
    this.bounds = new PosedBounds(part);
    this.geometry = createGeometry({ ...part.mesh, positions, normals, tangents });
    this.geometry.boundingBox = this.bounds.box;
    this.geometry.boundingSphere = this.bounds.sphere;
    this.#target = new Mesh(this.geometry);
    this.#attributes = ['position', 'normal', 'tangent'].map((name) => {
      const attribute = (this.geometry.getAttribute(name) as BufferAttribute).setUsage(DynamicDrawUsage);
      let { array } = attribute;
      // Exporters and physics engines read the array without a word to the mesh.
      return Object.defineProperty(attribute, 'array', {
        get: () => {
          if (this.#pending) this.skin();
          return array;
        },
        set(replacement: typeof array) {
          array = replacement;
        },
      });
    });
  }

  follow(skinPose: SkinPose): this {
    if (this.bounds.fit(skinPose)) this.#pending = skinPose;
    return this;
  }

  /** Brings the vertices up to date, and has the renderer upload them. */
  skin(): void {
    if (!this.#pending) return;
    this.#skinner.skin(this.#pending.palette, this.#pending.weights);
    this.#pending = undefined;
    for (let i = 0; i < this.#attributes.length; i++) this.#attributes[i].needsUpdate = true;
  }

  /** Where a ray hits these vertices, placed by `matrixWorld`, as hits on `object`. */
  hits(raycaster: Raycaster, object: Mesh, matrixWorld: Matrix4): Intersection[] {
    const hits: Intersection[] = [];
    if (!raycaster.ray.intersectsBox(worldBox.copy(this.bounds.box).applyMatrix4(matrixWorld))) return hits;
    this.#target.material = object.material;
    this.#target.matrixWorld.copy(matrixWorld);
    this.#target.raycast(raycaster, hits);
    for (const hit of hits) hit.object = object;
    return hits;
  }

  /** An ordinary mesh like `object`, frozen in the present pose. */
  still(object: Mesh, recursive?: boolean): Mesh {
    const still = new Mesh().copy(object, recursive);
    still.geometry = this.geometry.clone();
    return still;
  }

  dispose(): void {
    this.#pending = undefined;
    this.geometry.dispose();
    this.#skinner.dispose();
  }
}
