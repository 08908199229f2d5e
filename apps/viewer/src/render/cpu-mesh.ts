import type { Mesh, SkinningMethod } from '@ossein/core';
import { createSkinner, type Skinner } from '@ossein/skin-cpu';
import { type ReadonlyMat4, vec3 } from 'gl-matrix';
import { type Approximation, display } from '../state/display';
import type { Figure } from '../state/figure';
import { isApproximation, jointWeights, SkinningError } from '../state/skinning-error';
import { selected, selectedJoint } from '../state/stage';
import { Cache } from './cache';
import { Geometry } from './geometry';
import type { GL } from './program';
import type { Strokes } from './strokes';

const NORMAL_COLOR: vec3 = [0.2, 0.45, 0.88];
const from = vec3.create();
const to = vec3.create();

/** A mesh skinned on the CPU: for that mode, and for whatever shows single vertices or edges. */
export class CpuMesh {
  readonly geometry: Geometry;
  /** The greatest skinning error of the last update, in metres. */
  worstError = 0;
  readonly #skinners: Cache<SkinningMethod, Skinner>;
  readonly #errors: Cache<Approximation, SkinningError>;
  /** The joint whose weights the heat attribute holds. */
  #weighted?: number;

  constructor(
    gl: GL,
    readonly mesh: Mesh,
  ) {
    this.geometry = new Geometry(gl, mesh);
    this.#skinners = new Cache((method) => createSkinner(mesh, { method }));
    this.#errors = new Cache((kind) => new SkinningError(mesh, kind));
  }

  update({ actor, palette }: Figure): void {
    const skinner = this.#skinners.get(display.method.value);
    skinner.skin(palette);
    this.geometry.set('position', skinner.positions);
    this.geometry.set('normal', skinner.normals);
    this.geometry.set('tangent', skinner.tangents);
    const surface = display.surface.value;
    if (isApproximation(surface)) {
      const error = this.#errors.get(surface);
      this.worstError = error.measure(palette, actor.metersPerUnit.value);
      this.geometry.set('heat', error.distances);
      this.#weighted = undefined;
    } else if (surface === 'weights') {
      const joint = actor === selected.value ? (selectedJoint.value ?? -1) : -1;
      if (joint !== this.#weighted) this.geometry.set('heat', jointWeights(this.mesh, joint));
      this.#weighted = joint;
    }
  }

  addNormals(strokes: Strokes, placement: ReadonlyMat4): void {
    const { positions, normals } = this.#skinners.get(display.method.value);
    const length = 0.03 / Math.hypot(placement[0], placement[1], placement[2]);
    for (let i = 0; i < positions.length; i += 3) {
      vec3.set(from, positions[i], positions[i + 1], positions[i + 2]);
      vec3.scaleAndAdd(to, from, vec3.set(to, normals[i], normals[i + 1], normals[i + 2]), length);
      strokes.add(
        vec3.transformMat4(from, from, placement),
        vec3.transformMat4(to, to, placement),
        0.0015,
        NORMAL_COLOR,
      );
    }
  }

  dispose(): void {
    this.geometry.dispose();
    this.#skinners.dispose();
    this.#errors.dispose();
  }
}
