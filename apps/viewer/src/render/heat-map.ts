import type { Mesh } from '@ossein/core';
import { isApproximation, SkinningError, writeJointWeights } from '../state/compare/skinning-error';
import { type Approximation, display } from '../state/display';
import type { PosedActor } from '../state/stage/posed-actor';
import { selected, selectedJoint } from '../state/stage/stage';
import { Cache } from './cache';
import { HEAT_WIDTH } from './mesh-shader';
import { bindTexture, type GL, UNITS } from './program';

/** A number for each vertex of a mesh, in a texture: its skinning error, or the selected joint's weight. */
export class HeatMap {
  readonly texture: WebGLTexture;
  readonly #rows: number;
  readonly #values: Float32Array;
  readonly #errors: Cache<Approximation, SkinningError>;
  /** The joint whose weights the texture holds. */
  #weighted?: number;

  constructor(
    readonly gl: GL,
    readonly mesh: Mesh,
  ) {
    this.#rows = Math.ceil(mesh.positions.length / 3 / HEAT_WIDTH) || 1;
    this.#values = new Float32Array(this.#rows * HEAT_WIDTH);
    this.#errors = new Cache((kind) => new SkinningError(mesh, kind));
    this.texture = gl.createTexture();
    bindTexture(gl, UNITS.heatMap, this.texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.R32F, HEAT_WIDTH, this.#rows);
    // Without an extension, a float texture that is filtered reads as black.
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  }

  /** Returns the greatest skinning error in metres; 0 while weights are shown. */
  update({ actor, palette, pose }: PosedActor): number {
    const { gl } = this;
    const surface = display.surface.value;
    let worst = 0;
    if (isApproximation(surface)) {
      worst = this.#errors
        .get(surface)
        .measure(palette, pose.weights, actor.space.value.metersPerUnit, this.#values);
      this.#weighted = undefined;
    } else {
      const joint = actor === selected.value ? (selectedJoint.value ?? -1) : -1;
      if (joint === this.#weighted) return 0;
      writeJointWeights(this.mesh, joint, this.#values);
      this.#weighted = joint;
    }
    bindTexture(gl, UNITS.heatMap, this.texture);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, HEAT_WIDTH, this.#rows, gl.RED, gl.FLOAT, this.#values);
    return worst;
  }

  sweep(): void {
    this.#errors.sweep();
  }

  dispose(): void {
    this.#errors.dispose();
    this.gl.deleteTexture(this.texture);
  }
}
