import type { Mesh } from '@ossein/core';
import { ATTRIBUTES } from './mesh-shader';
import { type GL, setAttribute } from './program';

/** A mesh's vertex array, for vertices that are skinned on the CPU. */
export class Geometry {
  readonly #vertexArray: WebGLVertexArrayObject;
  readonly #buffers = new Map<string, WebGLBuffer>();

  constructor(
    readonly gl: GL,
    readonly mesh: Mesh,
  ) {
    this.#vertexArray = gl.createVertexArray();
    this.set('uv', mesh.uvs, gl.STATIC_DRAW);
    if (mesh.colors) this.set('color', mesh.colors, gl.STATIC_DRAW);
    else gl.vertexAttrib4f(ATTRIBUTES.color, 1, 1, 1, 1);
  }

  set(attribute: keyof typeof ATTRIBUTES, values: Float32Array, usage: GLenum = this.gl.DYNAMIC_DRAW): void {
    const { gl } = this;
    if (values.length === 0) return;
    this.#bindBuffer(gl.ARRAY_BUFFER, attribute);
    gl.bufferData(gl.ARRAY_BUFFER, values, usage);
    setAttribute(gl, ATTRIBUTES[attribute], values.length / (this.mesh.positions.length / 3));
  }

  draw(shape: 'triangles' | 'edges'): void {
    const { gl } = this;
    const { indices } = this.mesh;
    const edges = shape === 'edges';
    if (this.#bindBuffer(gl.ELEMENT_ARRAY_BUFFER, shape)) {
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, edges ? edgesOf(indices) : indices, gl.STATIC_DRAW);
    }
    gl.drawElements(edges ? gl.LINES : gl.TRIANGLES, indices.length * (edges ? 2 : 1), gl.UNSIGNED_INT, 0);
  }

  dispose(): void {
    for (const buffer of this.#buffers.values()) this.gl.deleteBuffer(buffer);
    this.gl.deleteVertexArray(this.#vertexArray);
  }

  /** Returns whether the buffer is new. */
  #bindBuffer(target: GLenum, name: string): boolean {
    const known = this.#buffers.get(name);
    const buffer = known ?? this.gl.createBuffer();
    this.#buffers.set(name, buffer);
    this.gl.bindVertexArray(this.#vertexArray);
    this.gl.bindBuffer(target, buffer);
    return !known;
  }
}

function edgesOf(indices: Uint32Array): Uint32Array {
  return new Uint32Array(indices.length * 2).map(
    (_, i) => indices[Math.floor(i / 6) * 3 + ((((i % 6) + 1) >> 1) % 3)],
  );
}
