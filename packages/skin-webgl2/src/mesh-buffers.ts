import type { Influences, Mesh } from '@ossein/core';
import { Table } from './table';

const COLOR_LOCATION = 4;

/** One mesh on the GPU. */
export class MeshBuffers {
  readonly #influences: Table;
  readonly #vertexArray: WebGLVertexArrayObject;
  readonly #buffers: WebGLBuffer[] = [];

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly mesh: Mesh,
    unit: number,
  ) {
    const texels = influenceTexels(mesh.influences);
    this.#influences = new Table(gl, unit);
    this.#influences.write(texels, texels.length / 4);

    const callersBuffer: WebGLBuffer | null = gl.getParameter(gl.ARRAY_BUFFER_BINDING);
    this.#vertexArray = gl.createVertexArray();
    gl.bindVertexArray(this.#vertexArray);
    [mesh.positions, mesh.normals, mesh.tangents, mesh.uvs, mesh.colors].forEach((values, location) => {
      if (!values) return;
      this.#upload(gl.ARRAY_BUFFER, values);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, [3, 3, 4, 2, 4][location], gl.FLOAT, false, 0, 0);
    });
    this.#upload(gl.ELEMENT_ARRAY_BUFFER, mesh.indices);
    gl.bindBuffer(gl.ARRAY_BUFFER, callersBuffer);
  }

  bind(): void {
    this.#influences.bind();
    this.gl.bindVertexArray(this.#vertexArray);
    if (!this.mesh.colors) this.gl.vertexAttrib4f(COLOR_LOCATION, 1, 1, 1, 1);
  }

  dispose(): void {
    this.#influences.dispose();
    this.gl.deleteVertexArray(this.#vertexArray);
    for (const buffer of this.#buffers) this.gl.deleteBuffer(buffer);
  }

  #upload(target: GLenum, values: Float32Array | Uint32Array): void {
    const buffer = this.gl.createBuffer();
    this.#buffers.push(buffer);
    this.gl.bindBuffer(target, buffer);
    this.gl.bufferData(target, values, this.gl.STATIC_DRAW);
  }
}

/**
 * Texel v is vertex v's span of the table: (first, end, step). Each influence in it is (joint, weight),
 * followed by its own position if the step is 2.
 */
function influenceTexels({ offsets, joints, weights, positions }: Influences): Float32Array {
  const vertexCount = offsets.length - 1;
  const step = positions ? 2 : 1;
  const texelOf = (influence: number): number => vertexCount + influence * step;
  const texels = new Float32Array(texelOf(joints.length) * 4);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    texels.set([texelOf(offsets[vertex]), texelOf(offsets[vertex + 1]), step], vertex * 4);
  }
  for (let i = 0; i < joints.length; i++) {
    const at = texelOf(i) * 4;
    texels[at] = joints[i];
    texels[at + 1] = weights[i];
    if (positions) texels.set([positions[i * 3], positions[i * 3 + 1], positions[i * 3 + 2], 1], at + 4);
  }
  return texels;
}
