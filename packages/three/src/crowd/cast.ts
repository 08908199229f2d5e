import { applyMorphs, getJointMatrix, type Model, type SkinningMethod } from '@ossein/core';
import { type Crowd, createCrowd } from '@ossein/crowd';
import {
  type Camera,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  type Matrix4,
  type Object3D,
  Sphere,
  type Texture,
  type Vector3,
} from 'three';
import { partsOf } from '../character/posed-bounds';
import { uprightMatrix } from '../convert/geometry';
import { propScales } from '../convert/lookup';
import { disposeMaterial, type SurfaceMaterial } from '../convert/materials';
import { CHARACTER_ATTRIBUTE, INSTANCE_TEXELS } from '../gpu/contract';
import { GpuPart } from '../gpu/gpu-part';
import { PaletteLayout } from '../gpu/palette-layout';
import { Table } from '../gpu/table';
import { CrowdBounds } from './crowd-bounds';
import { CrowdMesh } from './crowd-mesh';
import { type View, Views } from './views';

/** What a crowd has once it is loaded. Changes are noted, and worked in when something is drawn or asked. */
export class Cast {
  readonly crowd: Crowd;
  readonly meshes: CrowdMesh[];
  /** RGB for each character. */
  readonly tints: Float32Array;
  /** From the model's space to the crowd's. A placement is a character's matrix times this. */
  readonly upright: Matrix4;
  readonly propScales: readonly Vector3[];
  readonly #parts: GpuPart[];
  readonly #bounds: CrowdBounds;
  readonly #views: Views;
  readonly #layout: PaletteLayout;
  readonly #table: Table;
  /** The table's records. Where these are plain palettes, the crowd's own array. */
  readonly #records: Float32Array;
  #unposed = false;
  #uploaded = false;
  #version = 0;
  #boundsVersion = -1;

  constructor(
    readonly model: Model,
    readonly materials: readonly SurfaceMaterial[],
    capacity: number,
    method?: SkinningMethod,
  ) {
    const still = {
      ...model,
      meshes: model.meshes.map((mesh) => applyMorphs(mesh, model.skeleton.rest.weights)),
    };
    const parts = partsOf(still, method);
    this.#layout = new PaletteLayout(model.skeleton, parts);
    this.#table = new Table(this.#layout.texels);
    this.crowd = createCrowd(model, { capacity: this.#table.recordsFor(capacity) });
    this.#records = this.#layout.plain
      ? this.crowd.palettes
      : new Float32Array(this.#table.floatsFor(capacity));
    this.tints = new Float32Array(capacity * 3);
    this.upright = uprightMatrix(model.space);
    this.propScales = propScales(model);
    const loosest = parts.find((part) => part.method !== 'linear')?.method ?? 'linear';
    this.#bounds = new CrowdBounds(still, this.crowd, loosest);
    this.#views = new Views(this.crowd, this.#bounds, this.tints, this.#table);
    this.#parts = parts.map((part) => new GpuPart(part, this.#layout, createInstances(capacity)));
    this.meshes = this.#parts.map((part, i) => new CrowdMesh(part, materials[i], this));
  }

  /** A placement or a tint has changed. */
  moved(): void {
    this.#version++;
  }

  /** Someone has come, gone or started a clip since the last update. */
  recast(): void {
    this.#unposed = true;
  }

  update(seconds: number): void {
    this.crowd.update(seconds);
    this.#unposed = this.#uploaded = false;
    this.#version++;
  }

  /** Brings the palettes up to date. */
  pose(): void {
    if (this.#unposed) this.update(0);
  }

  get bounds(): CrowdBounds {
    this.pose();
    if (this.#boundsVersion !== this.#version) this.#bounds.refresh();
    this.#boundsVersion = this.#version;
    return this.#bounds;
  }

  placementOf(index: number, out: Matrix4): Matrix4 {
    getJointMatrix(this.crowd.placements, index, out.elements);
    return out;
  }

  palettes(): Texture | null {
    const { bounds, crowd } = this;
    if (this.#uploaded) return this.#table.texture;
    this.#uploaded = true;
    if (!this.#layout.plain) {
      for (let i = 0; i < crowd.count; i++)
        this.#layout.write(bounds.paletteOf(i), undefined, this.#records, i);
    }
    return this.#table.show(this.#records, crowd.count);
  }

  /** Call `palettes` first. */
  viewOf(camera: Camera, node: Object3D): View {
    return this.#views.of(camera, node, this.#version);
  }

  dispose(): void {
    for (const mesh of this.meshes) mesh.removeFromParent().dispose?.();
    for (const part of this.#parts) part.dispose();
    for (const material of this.materials) disposeMaterial(material);
    this.#views.dispose();
    this.#table.dispose();
    this.crowd.dispose();
  }
}

/** A geometry whose instance i reads record i of a view's table. */
function createInstances(capacity: number): InstancedBufferGeometry {
  const records = Float32Array.from({ length: capacity * 2 }, (_, i) =>
    i % 2 ? 1 : (i / 2) * INSTANCE_TEXELS,
  );
  const geometry = new InstancedBufferGeometry();
  geometry.setAttribute(CHARACTER_ATTRIBUTE, new InstancedBufferAttribute(records, 2));
  // The renderer's own test must always pass: characters are culled one by one.
  geometry.boundingSphere = new Sphere(undefined, Infinity);
  geometry.instanceCount = 0;
  return geometry;
}
