import type { Mesh } from '@ossein/core';
import { type CapturedVertices, captureVertices, createCaptureProgram } from './capture';
import type { Characters } from './characters';
import { SAMPLERS } from './glsl';
import { MeshBuffers } from './mesh-buffers';
import { Table } from './table';

/** The GPU's side of a skinner: all that is lost with the context, made when first needed. */
export class Resources {
  /** Whether the instance table is behind `characters`. */
  instancesChanged = true;

  readonly #palettes: Table;
  readonly #instances: Table;
  readonly #meshes = new Map<Mesh, MeshBuffers>();
  readonly #samplers = new WeakMap<WebGLProgram, (WebGLUniformLocation | null)[]>();
  #captureProgram?: WebGLProgram;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly characters: Characters,
    private readonly firstUnit: number,
  ) {
    this.#palettes = new Table(gl, firstUnit + 1);
    this.#instances = new Table(gl, firstUnit + 2);
  }

  uploadPalettes(): void {
    const callersUnit: GLenum = this.gl.getParameter(this.gl.ACTIVE_TEXTURE);
    this.#palettes.write(this.characters.texels, this.characters.texelCount);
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
    for (const buffers of this.#meshes.values()) buffers.dispose();
    this.gl.deleteProgram(this.#captureProgram ?? null);
  }

  #bind(program: WebGLProgram, mesh: Mesh): void {
    const { gl, characters } = this;
    const callersUnit: GLenum = gl.getParameter(gl.ACTIVE_TEXTURE);
    const buffers = this.#meshes.get(mesh) ?? new MeshBuffers(gl, mesh, this.firstUnit);
    this.#meshes.set(mesh, buffers);
    buffers.bind();
    this.#palettes.bind();
    if (this.instancesChanged) this.#instances.write(characters.instances, characters.visibleCount * 4);
    else this.#instances.bind();
    this.instancesChanged = false;
    gl.activeTexture(callersUnit);

    const samplers = this.#samplers.get(program) ?? this.#findSamplers(program);
    for (let i = 0; i < samplers.length; i++) gl.uniform1i(samplers[i], this.firstUnit + i);
  }

  #findSamplers(program: WebGLProgram): (WebGLUniformLocation | null)[] {
    const samplers = SAMPLERS.map((name) => this.gl.getUniformLocation(program, name));
    this.#samplers.set(program, samplers);
    return samplers;
  }
}
