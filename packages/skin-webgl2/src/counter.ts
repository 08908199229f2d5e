/**
 * A buffer of 0, 1, 2 and so on. Attributes that read it stand in for `gl_VertexID` and `gl_InstanceID`: in
 * indexed draws the first has been 0 on desktop OpenGL drivers, and the second unreliable on macOS.
 */
export class Counter {
  readonly buffer: WebGLBuffer;
  #length = 0;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.buffer = gl.createBuffer();
  }

  /** Makes it at least so long. */
  reserve(length: number): void {
    if (length <= this.#length) return;
    const { gl } = this;
    this.#length = Math.max(length, this.#length * 2);
    const callersBuffer: WebGLBuffer | null = gl.getParameter(gl.ARRAY_BUFFER_BINDING);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.buffer);
    gl.bufferData(
      gl.ARRAY_BUFFER,
      new Float32Array(this.#length).map((_, i) => i),
      gl.STATIC_DRAW,
    );
    gl.bindBuffer(gl.ARRAY_BUFFER, callersBuffer);
  }

  dispose(): void {
    this.gl.deleteBuffer(this.buffer);
  }
}
