import type { Mesh } from '@ossein/core';
import type { Counter } from './counter';
import { layOutMesh } from './mesh-texels';
import { Table } from './table';

/** Floats per vertex of the attributes at locations 0 to 4. */
const SIZES = [3, 3, 4, 2, 4];
const COLOR_LOCATION = 4;

/** Where a program has the attributes for the vertex's and the instance's number; -1 if it does not use one. */
export type CounterLocations = readonly [vertex: number, instance: number];

/** One mesh on the GPU. */
export class MeshBuffers {
  readonly #table: Table;
  readonly #attributes: (WebGLBuffer | null)[];
  readonly #indices: WebGLBuffer;
  /** One for each pair of counter locations: changing a divisor in place has failed on Intel Macs. */
  readonly #vertexArrays = new Map<number, WebGLVertexArrayObject>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly mesh: Mesh,
    private readonly counter: Counter,
    unit: number,
  ) {
    const layout = layOutMesh(mesh);
    this.#table = new Table(gl, unit);
    this.#table.reserve(layout.texelCount);
    this.#table.write(layout.texels(), layout.texelCount);
    counter.reserve(mesh.positions.length / 3);

    const callersBuffer: WebGLBuffer | null = gl.getParameter(gl.ARRAY_BUFFER_BINDING);
    this.#attributes = [mesh.positions, mesh.normals, mesh.tangents, mesh.uvs, mesh.colors].map((values) => {
      if (!values) return null;
      const buffer = gl.createBuffer();
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.bufferData(gl.ARRAY_BUFFER, values, gl.STATIC_DRAW);
      return buffer;
    });
    gl.bindBuffer(gl.ARRAY_BUFFER, callersBuffer);
    this.#indices = gl.createBuffer();
  }

  /** Binds the mesh's table, and a vertex array for a program. */
  bind(locations: CounterLocations): void {
    this.#table.bind();
    const key = locations[0] * 256 + locations[1];
    const vertexArray = this.#vertexArrays.get(key);
    if (vertexArray) this.gl.bindVertexArray(vertexArray);
    else this.#vertexArrays.set(key, this.#bindNewVertexArray(locations));
    if (!this.mesh.colors && !locations.includes(COLOR_LOCATION))
      this.gl.vertexAttrib4f(COLOR_LOCATION, 1, 1, 1, 1);
  }

  dispose(): void {
    this.#table.dispose();
    for (const vertexArray of this.#vertexArrays.values()) this.gl.deleteVertexArray(vertexArray);
    for (const buffer of [...this.#attributes, this.#indices]) this.gl.deleteBuffer(buffer);
  }

  #bindNewVertexArray(locations: CounterLocations): WebGLVertexArrayObject {
    const { gl } = this;
    const callersBuffer: WebGLBuffer | null = gl.getParameter(gl.ARRAY_BUFFER_BINDING);
    const vertexArray = gl.createVertexArray();
    gl.bindVertexArray(vertexArray);
    const point = (buffer: WebGLBuffer | null, location: number, size: number, divisor: number): void => {
      if (!buffer || location < 0) return;
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
      gl.vertexAttribDivisor(location, divisor);
    };
    for (const [location, size] of SIZES.entries()) point(this.#attributes[location], location, size, 0);
    // These come last: the linker may give them the location of an attribute that the program does not use.
    point(this.counter.buffer, locations[0], 1, 0);
    point(this.counter.buffer, locations[1], 1, 1);
    gl.bindBuffer(gl.ARRAY_BUFFER, callersBuffer);

    // Binding an index buffer changes the vertex array at hand, so it is filled only once ours is bound.
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.#indices);
    if (this.#vertexArrays.size === 0)
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, this.mesh.indices, gl.STATIC_DRAW);
    return vertexArray;
  }
}
