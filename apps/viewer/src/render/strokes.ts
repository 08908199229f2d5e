import type { ReadonlyVec3 } from 'gl-matrix';
import { type GL, Program, setAttribute, tally } from './program';

const VERTEX = `
layout(location = 0) in vec4 start; // w is the radius in metres.
layout(location = 1) in vec3 end;
layout(location = 2) in vec3 tint;
out vec2 local;
flat out float span;
flat out vec3 paint;
void main() {
  vec4 a = viewProjection * vec4(start.xyz, 1.0);
  vec4 b = viewProjection * vec4(end, 1.0);
  mat3 rows = transpose(mat3(viewProjection));
  vec2 scale = vec2(length(rows[0]), length(rows[1])) * start.w / (0.5 * (a.w + b.w));
  vec2 along = (b.xy / b.w - a.xy / a.w) / scale;
  span = length(along);
  along = span > 1e-4 ? along / span : vec2(1.0, 0.0);
  vec2 corner = vec2((gl_VertexID & 1) * 2 - 1, (gl_VertexID & 2) - 1);
  vec4 tip = corner.x < 0.0 ? a : b;
  local = vec2(corner.x < 0.0 ? -1.0 : span + 1.0, corner.y);
  paint = tint;
  vec2 offset = (along * corner.x + vec2(-along.y, along.x) * corner.y) * scale;
  gl_Position = min(a.w, b.w) > 0.0 ? vec4(tip.xyz / tip.w + vec3(offset, 0.0), 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}`;

const FRAGMENT = `
in vec2 local;
flat in float span;
flat in vec3 paint;
out vec4 color;
void main() {
  vec2 fromCore = vec2(local.x - clamp(local.x, 0.0, span), local.y);
  float height = 1.0 - dot(fromCore, fromCore);
  if (height < 0.0) discard;
  color = vec4(paint * (0.68 + 0.4 * sqrt(height)), 1.0);
}`;

const FLOATS = 10;

/** A batch of round-ended rods that face the camera: bones, spheres (rods of no length) and guide lines. */
export class Strokes {
  readonly #program: Program;
  readonly #vertexArray: WebGLVertexArrayObject;
  readonly #buffer: WebGLBuffer;
  #values = new Float32Array(FLOATS * 256);
  #count = 0;

  constructor(readonly gl: GL) {
    this.#program = new Program(gl, VERTEX, FRAGMENT);
    this.#vertexArray = gl.createVertexArray();
    this.#buffer = gl.createBuffer();
    gl.bindVertexArray(this.#vertexArray);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#buffer);
    for (const [location, size, offset] of [
      [0, 4, 0],
      [1, 3, 4],
      [2, 3, 7],
    ]) {
      setAttribute(gl, location, size, FLOATS, offset);
      gl.vertexAttribDivisor(location, 1);
    }
  }

  clear(): void {
    this.#count = 0;
  }

  /** Ends and radius are in metres on the stage; the colour is sRGB. */
  add(start: ReadonlyVec3, end: ReadonlyVec3, radius: number, color: ReadonlyVec3): void {
    const offset = this.#count++ * FLOATS;
    if (offset === this.#values.length) {
      const grown = new Float32Array(offset * 2);
      grown.set(this.#values);
      this.#values = grown;
    }
    this.#values.set(start, offset);
    this.#values[offset + 3] = radius;
    this.#values.set(end, offset + 4);
    this.#values.set(color, offset + 7);
  }

  draw(): void {
    const { gl } = this;
    if (this.#count === 0) return;
    this.#program.use();
    gl.disable(gl.CULL_FACE);
    gl.bindVertexArray(this.#vertexArray);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#buffer);
    gl.bufferData(gl.ARRAY_BUFFER, this.#values, gl.STREAM_DRAW, 0, this.#count * FLOATS);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, this.#count);
    tally.drawCalls++;
  }
}
