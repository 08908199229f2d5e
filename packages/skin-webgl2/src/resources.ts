import type { Mesh } from '@ossein/core';
import { type CapturedVertices, captureVertices, createCaptureProgram } from './capture';
import type { Characters } from './characters';
import { Counter } from './counter';
import { COUNTERS, SAMPLERS } from './glsl';
import { type CounterLocations, MeshBuffers } from './mesh-buffers';
import { Table } from './table';

interface ProgramLocations {
  readonly samplers: readonly (WebGLUniformLocation | null)[];
  readonly counters: CounterLocations;
}

/** The GPU's side of a skinner: all that is lost with the context, made when first needed. */
export class Resources {
  /** Whether the instance table is behind `characters`. */
  instancesChanged = true;

  readonly #palettes: Table;
  readonly #instances: Table;
  readonly #meshes = new Map<Mesh, MeshBuffers>();
  readonly #counter: Counter;
  readonly #locations = new WeakMap<WebGLProgram, ProgramLocations>();
  #captureProgram?: WebGLProgram;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly characters: Characters,
    private readonly firstUnit: number,
  ) {
    this.#palettes = new Table(gl, firstUnit + 1);
    this.#instances = new Table(gl, firstUnit + 2);
    this.#counter = new Counter(gl);
  }

  uploadPalettes(): void {
    const callersUnit: GLenum = this.gl.getParameter(this.gl.ACTIVE_TEXTURE);
    const { matrices, matrixTexels, dualQuaternions, dualTexels, dualStart } = this.characters;
    this.#palettes.reserve(dualStart + dualTexels);
    if (matrixTexels > 0) this.#palettes.write(matrices, matrixTexels);
    if (dualTexels > 0) this.#palettes.write(dualQuaternions, dualTexels, dualStart);
    this.gl.activeTexture(callersUnit);
  }

  draw(program: WebGLProgram, mesh: Mesh): void {
    const { gl } = this;
    const callersArray: WebGLVertexArrayObject | null = gl.getParameter(gl.VERTEX_ARRAY_BINDING);
    gl.useProgram(program);
    this.#bind(program, mesh);
    gl.drawElementsInstanced(
      gl.TRIANGLES,
      mesh.indices.length,
      gl.UNSIGNED_INT,
      0,
      this.characters.visibleCount,
    );
    gl.bindVertexArray(callersArray);
  }

  capture(mesh: Mesh): CapturedVertices {
    const { gl } = this;
    const { visibleCount } = this.characters;
    const vertexCount = mesh.positions.length / 3;
    this.#captureProgram ??= createCaptureProgram(gl);
    const program = this.#captureProgram;
    return captureVertices(gl, program, vertexCount * visibleCount, () => {
      const callersArray: WebGLVertexArrayObject | null = gl.getParameter(gl.VERTEX_ARRAY_BINDING);
      this.#bind(program, mesh);
      gl.drawArraysInstanced(gl.POINTS, 0, vertexCount, visibleCount);
      gl.bindVertexArray(callersArray);
    });
  }

  dispose(): void {
    this.#palettes.dispose();
    this.#instances.dispose();
    this.#counter.dispose();
    for (const buffers of this.#meshes.values()) buffers.dispose();
    this.gl.deleteProgram(this.#captureProgram ?? null);
  }

  #bind(program: WebGLProgram, mesh: Mesh): void {
    const { gl, characters } = this;
    const callersUnit: GLenum = gl.getParameter(gl.ACTIVE_TEXTURE);
    const buffers = this.#meshes.get(mesh) ?? new MeshBuffers(gl, mesh, this.#counter, this.firstUnit);
    this.#meshes.set(mesh, buffers);
    const { samplers, counters } = this.#locations.get(program) ?? this.#locate(program);
    this.#counter.reserve(characters.visibleCount);
    buffers.bind(counters);
    this.#palettes.bind();
    this.#instances.reserve(characters.instanceTexels);
    if (this.instancesChanged) this.#instances.write(characters.instances, characters.instanceTexels);
    this.instancesChanged = false;
    gl.activeTexture(callersUnit);
    for (let i = 0; i < samplers.length; i++) gl.uniform1i(samplers[i], this.firstUnit + i);
  }

  #locate(program: WebGLProgram): ProgramLocations {
    const samplers = SAMPLERS.map((name) => this.gl.getUniformLocation(program, name));
    const [vertex, instance] = COUNTERS.map((name) => this.gl.getAttribLocation(program, name));
    const locations = { samplers, counters: [vertex, instance] as const };
    this.#locations.set(program, locations);
    return locations;
  }
}
