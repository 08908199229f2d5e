import { OsseinError } from '@ossein/core';

/** Texels per row: the size that WebGL2 guarantees. The GLSL's `osseinTexel` assumes it. */
const WIDTH = 2048;

/** The first texel, from this one on, that starts a row. */
export const nextRowStart = (texel: number): number => Math.ceil(texel / WIDTH) * WIDTH;

/** A list of vec4 for a shader to index, kept in a float texture on one unit. */
export class Table {
  #texture: WebGLTexture | null = null;
  #rows = 0;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly unit: number,
  ) {}

  /** Binds the texture, leaving its unit active. */
  bind(): void {
    this.gl.activeTexture(this.gl.TEXTURE0 + this.unit);
    this.gl.bindTexture(this.gl.TEXTURE_2D, this.#texture);
  }

  /**
   * Uploads the first `texels` vec4 of `data` without copying them. The table must be bound, with room.
   * @param at The texel that takes the first of them, which starts a row.
   */
  write(data: Float32Array, texels: number, at = 0): void {
    const { gl } = this;
    const rows = Math.floor(texels / WIDTH);
    const rest = texels % WIDTH;
    const top = at / WIDTH;

    const buffer: WebGLBuffer | null = gl.getParameter(gl.PIXEL_UNPACK_BUFFER_BINDING);
    if (buffer) gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
    const flip: boolean = gl.getParameter(gl.UNPACK_FLIP_Y_WEBGL);
    const premultiply: boolean = gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL);
    if (flip) gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    if (premultiply) gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    // These are not restored: in Chromium, reading them waits for the GPU process.
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 0);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 0);
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 0);

    if (rows) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, top, WIDTH, rows, gl.RGBA, gl.FLOAT, data, 0);
    if (rest)
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, top + rows, rest, 1, gl.RGBA, gl.FLOAT, data, rows * WIDTH * 4);

    if (flip) gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
    if (premultiply) gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    if (buffer) gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, buffer);
  }

  dispose(): void {
    this.gl.deleteTexture(this.#texture);
  }

  /** Binds the table with room for so many texels. If it has to grow, what it held is lost. */
  reserve(texels: number): void {
    const { gl } = this;
    const rows = Math.max(1, Math.ceil(texels / WIDTH));
    if (rows <= this.#rows) {
      this.bind();
      return;
    }
    // Shaders read offsets as floats, which are exact up to 2²⁴.
    const most = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE) ?? WIDTH, 2 ** 24 / WIDTH);
    if (rows > most) {
      throw new OsseinError(
        'texture-too-large',
        `skinning needs a texture of ${rows} rows and can have ${most}: split the mesh or the crowd`,
      );
    }
    this.dispose();
    this.#texture = gl.createTexture();
    this.#rows = Math.min(most, Math.max(rows, this.#rows * 2));
    this.bind();
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32F, WIDTH, this.#rows);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  }
}
