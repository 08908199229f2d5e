import { OsseinError } from '@ossein/core';
import {
  Box3,
  type Camera,
  type InstancedBufferGeometry,
  type Intersection,
  type Material,
  Matrix4,
  Ray,
  type Raycaster,
} from 'three';
import type { SkinInputs } from '../gpu/contract';
import { GpuMesh, NEEDS_NODES } from '../gpu/gpu-mesh';
import type { GpuPart } from '../gpu/gpu-part';
import type { Cast } from './cast';

const localRay = /* @__PURE__ */ new Ray();
const matrix = /* @__PURE__ */ new Matrix4();

/** One of the model's meshes, for everyone in view, in one instanced draw. */
export class CrowdMesh extends GpuMesh {
  declare geometry: InstancedBufferGeometry;
  readonly #part: GpuPart;
  readonly #cast: Cast;

  constructor(part: GpuPart, material: Material, cast: Cast) {
    super(part.geometry, material);
    this.#part = part;
    this.#cast = cast;
    this.name = part.source.mesh.name;
    this.castShadow = this.receiveShadow = true;
  }

  /** Around the whole crowd, for `Box3.setFromObject`. */
  get boundingBox(): Box3 {
    const { bounds, crowd } = this.#cast;
    const box = new Box3();
    for (let index = 0; index < crowd.count; index++) box.union(bounds.boxOf(index));
    return box;
  }

  /** Each hit has its character's index as `instanceId`. */
  override raycast(raycaster: Raycaster, intersects: Intersection[]): void {
    const { bounds, crowd } = this.#cast;
    localRay.copy(raycaster.ray).applyMatrix4(matrix.copy(this.matrixWorld).invert());
    for (let index = 0; index < crowd.count; index++) {
      if (!bounds.touches(localRay, index)) continue;
      const posed = this.#part.posed({ palette: bounds.paletteOf(index), version: 0 });
      this.#cast.placementOf(index, matrix).premultiply(this.matrixWorld);
      for (const hit of posed.hits(raycaster, this, matrix)) intersects.push({ ...hit, instanceId: index });
    }
  }

  override skinInputs(camera: Camera): SkinInputs {
    const { inputs } = this.#part;
    inputs.palettes = this.#cast.palettes();
    const view = this.#cast.viewOf(camera, this.parent ?? this);
    inputs.instances = view.table.texture;
    this.geometry.instanceCount = view.count;
    return inputs;
  }

  protected override drawWithoutShader(): void {
    throw new OsseinError('renderer-not-ready', `cannot draw a crowd: ${NEEDS_NODES}`);
  }
}
