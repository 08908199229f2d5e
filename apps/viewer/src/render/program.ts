export type GL = WebGL2RenderingContext;

/** Texture units, by the name of the sampler that reads them. */
export const UNITS = {
  shadowMap: 0,
  colorMap: 1,
  normalMap: 2,
  heatMap: 3,
  metalRoughnessMap: 4,
  emissiveMap: 5,
  occlusionMap: 6,
};

/** Shared by every shader, and filled once per pass by `FrameUniforms`. */
const PRELUDE = `#version 300 es
precision highp float;
precision highp int;
layout(std140) uniform Frame {
  mat4 viewProjection;
  mat4 toShadow;
  vec4 eye; // w is the size of a CSS pixel a metre away.
  vec4 sun; // Towards the light xyz; w is the size of a shadow texel in metres, or 0 without shadows.
};
`;

export class Program {
  readonly handle: WebGLProgram;
  readonly #locations = new Map<string, WebGLUniformLocation | null>();

  constructor(
    readonly gl: GL,
    vertex: string,
    fragment: string,
  ) {
    this.handle = gl.createProgram();
    const logs = (
      [
        [gl.VERTEX_SHADER, vertex],
        [gl.FRAGMENT_SHADER, fragment],
      ] as const
    ).map(([type, source]) => {
      const shader = gl.createShader(type);
      if (!shader) return '';
      gl.shaderSource(shader, PRELUDE + source);
      gl.compileShader(shader);
      gl.attachShader(this.handle, shader);
      const log = gl.getShaderInfoLog(shader);
      gl.deleteShader(shader);
      return log;
    });
    gl.linkProgram(this.handle);
    if (!gl.getProgramParameter(this.handle, gl.LINK_STATUS) && !gl.isContextLost()) {
      throw new Error(`a shader failed to build: ${logs.join('')}${gl.getProgramInfoLog(this.handle)}`);
    }
    this.use();
    for (const [name, unit] of Object.entries(UNITS)) gl.uniform1i(this.at(name), unit);
  }

  use(): this {
    this.gl.useProgram(this.handle);
    return this;
  }

  at(uniform: string): WebGLUniformLocation | null {
    if (!this.#locations.has(uniform))
      this.#locations.set(uniform, this.gl.getUniformLocation(this.handle, uniform));
    return this.#locations.get(uniform) ?? null;
  }
}

/** Points a float attribute of the bound vertex array at the bound buffer. Stride and offset count floats. */
export function setAttribute(gl: GL, location: number, size: number, stride = 0, offset = 0): void {
  gl.enableVertexAttribArray(location);
  gl.vertexAttribPointer(location, size, gl.FLOAT, false, stride * 4, offset * 4);
}

export function bindTexture(gl: GL, unit: number, texture: WebGLTexture): void {
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, texture);
}

/** Draw calls since the renderer last reset the count. */
export const tally = { drawCalls: 0 };
