import type { Mesh, Model, SkinningMethod, Transforms } from '@ossein/core';
import { createSkinner, type Skinner } from '@ossein/skin-cpu';
import type { PosedCrowd } from '@ossein/skin-webgl2';
import { Cache } from './cache';
import { ATTRIBUTES } from './mesh-shader';
import { type GL, type Program, setAttribute } from './program';

/** One mesh's vertex array, refilled from the CPU. */
class StreamedMesh {
  /** Which pose the buffers hold. */
  pose = -1;
  readonly #skinner: Skinner;
  readonly #vertexArray: WebGLVertexArrayObject;
  /** By attribute location, and then the indices. */
  readonly #buffers: WebGLBuffer[] = [];

  constructor(
    readonly gl: GL,
    readonly mesh: Mesh,
    method: SkinningMethod | undefined,
  ) {
    this.#skinner = createSkinner(mesh, { method });
    this.#vertexArray = gl.createVertexArray();
    gl.bindVertexArray(this.#vertexArray);
    [mesh.positions, mesh.normals, mesh.tangents, mesh.uvs, mesh.colors].forEach((values, location) => {
      if (!values) return;
      this.#addBuffer(gl.ARRAY_BUFFER, values);
      setAttribute(gl, location, (values.length * 3) / mesh.positions.length || 1);
    });
    this.#addBuffer(gl.ELEMENT_ARRAY_BUFFER, mesh.indices);
  }

  skin(palette: Transforms, weights?: Float32Array): void {
    this.#skinner.skin(palette, weights);
    this.#refill(ATTRIBUTES.position, this.#skinner.positions);
    this.#refill(ATTRIBUTES.normal, this.#skinner.normals);
    this.#refill(ATTRIBUTES.tangent, this.#skinner.tangents);
  }

  draw(): void {
    const { gl, mesh } = this;
    gl.bindVertexArray(this.#vertexArray);
    if (!mesh.colors) gl.vertexAttrib4f(ATTRIBUTES.color, 1, 1, 1, 1);
    gl.drawElements(gl.TRIANGLES, mesh.indices.length, gl.UNSIGNED_INT, 0);
  }

  dispose(): void {
    this.#skinner.dispose();
    for (const buffer of this.#buffers) this.gl.deleteBuffer(buffer);
    this.gl.deleteVertexArray(this.#vertexArray);
  }

  #addBuffer(target: GLenum, values: Float32Array | Uint32Array): void {
    const buffer = this.gl.createBuffer();
    this.#buffers.push(buffer);
    this.gl.bindBuffer(target, buffer);
    this.gl.bufferData(target, values, this.gl.STATIC_DRAW);
  }

  #refill(location: number, values: Float32Array): void {
    this.gl.bindBuffer(this.gl.ARRAY_BUFFER, this.#buffers[location]);
    this.gl.bufferData(this.gl.ARRAY_BUFFER, values, this.gl.STREAM_DRAW);
  }
}

/** The CPU's stand-in for a `GpuSkinner`. It skins, uploads and draws one character at a time. */
export class CpuSkinner {
  readonly #meshes: Cache<Mesh, StreamedMesh>;
  #crowd?: PosedCrowd;
  #weights?: Float32Array;
  #palettes: Transforms[] = [];
  /** Numbers the poses, so that a lone character is skinned once for all its passes. */
  #firstPose = 0;

  constructor(
    readonly gl: GL,
    readonly model: Model,
    method: SkinningMethod | undefined,
  ) {
    this.#meshes = new Cache((mesh) => new StreamedMesh(gl, mesh, method));
  }

  setCrowd(crowd: PosedCrowd, weights?: Float32Array): void {
    this.#firstPose += this.#palettes.length;
    if (crowd !== this.#crowd) this.#palettes = [];
    this.#crowd = crowd;
    this.#weights = weights;
  }

  draw(program: Program, mesh: Mesh): void {
    if (!this.#crowd) return;
    const { count, palettes, placements } = this.#crowd;
    const size = this.model.inverseBinds.length;
    const streamed = this.#meshes.get(mesh);
    for (let index = 0; index < count; index++) {
      this.#palettes[index] ??= palettes.subarray(index * size, (index + 1) * size);
      if (streamed.pose !== this.#firstPose + index) streamed.skin(this.#palettes[index], this.#weights);
      streamed.pose = this.#firstPose + index;
      this.gl.uniformMatrix3x4fv(program.at('placement'), false, placements, index * 12, 12);
      streamed.draw();
    }
  }

  dispose(): void {
    this.#meshes.dispose();
  }
}
