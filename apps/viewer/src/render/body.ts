import { computePalette, type Mesh, type Model, type Transforms } from '@ossein/core';
import { createGpuSkinner, type GpuSkinner } from '@ossein/skin-webgl2';
import type { ReadonlyMat4 } from 'gl-matrix';
import { display } from '../state/display';
import type { Figure } from '../state/figure';
import { Cache } from './cache';
import { CpuMesh } from './cpu-mesh';
import type { Drawable } from './mesh-painter';
import type { GL } from './program';

/** A figure's meshes, or its mannequin's, skinned wherever the display settings call for. */
export class Body implements Drawable {
  readonly gpu: GpuSkinner;
  readonly cpu: Cache<Mesh, CpuMesh>;
  readonly #palette: Transforms;
  skinsOnCpu = false;
  showsHeat = false;

  constructor(
    gl: GL,
    readonly figure: Figure,
    readonly model: Model,
  ) {
    this.gpu = createGpuSkinner(gl, model);
    this.cpu = new Cache((mesh) => new CpuMesh(gl, mesh));
    this.#palette = new Float32Array(model.inverseBinds.length);
  }

  get placement(): ReadonlyMat4 {
    return this.figure.actor.matrix.value;
  }

  update(): void {
    const { figure, model } = this;
    const surface = display.surface.value;
    const own = model === figure.model;
    this.showsHeat = own && surface !== 'material' && surface !== 'color';
    this.skinsOnCpu =
      own &&
      (display.skinner.value === 'cpu' || this.showsHeat || display.wireframe.value || display.normals.value);
    if (this.skinsOnCpu) for (const mesh of model.meshes) this.cpu.get(mesh).update(figure);
    else {
      this.gpu.method = display.method.value;
      this.gpu.setPalette(computePalette(figure.transforms, model.inverseBinds, this.#palette));
    }
    this.cpu.sweep();
  }

  dispose(): void {
    this.gpu.dispose();
    this.cpu.dispose();
  }
}
