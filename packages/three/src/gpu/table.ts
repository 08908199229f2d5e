import { OsseinError } from '@ossein/core';
import { DataTexture, FloatType, RGBAFormat } from 'three';
import { ROW_TEXELS } from './contract';

/** Addresses travel as floats, which are exact up to 2²⁴. */
const MOST_ROWS = 8192;

/**
 * Records of equal size in a float texture, for a shader to index. No record straddles two rows and rows
 * have no padding, so a tightly packed array is uploaded as it is.
 */
export class Table {
  /** Another one after the table has changed size. */
  texture: DataTexture | null = null;
  readonly #perRow: number;
  #values?: Float32Array;

  constructor(private readonly texelsPerRecord: number) {
    this.#perRow = Math.max(1, Math.floor(ROW_TEXELS / texelsPerRecord));
  }

  /** `count`, rounded up to whole rows. */
  recordsFor(count: number): number {
    const rows = Math.max(1, Math.ceil(count / this.#perRow));
    if (rows <= MOST_ROWS) return rows * this.#perRow;
    throw new OsseinError(
      'texture-too-large',
      `skinning needs a texture of ${rows} rows and can have ${MOST_ROWS}: split the mesh or the crowd`,
    );
  }

  /** The length that an array needs in order to show `count` records. */
  floatsFor(count: number): number {
    return this.recordsFor(count) * this.texelsPerRecord * 4;
  }

  /** Of a record's first texel. */
  addressOf(record: number): number {
    return Math.floor(record / this.#perRow) * ROW_TEXELS + (record % this.#perRow) * this.texelsPerRecord;
  }

  /** Has the first `count` records of `values` uploaded when the texture is next used. */
  show(values: Float32Array, count: number): DataTexture {
    const width = Math.max(1, Math.min(count, this.#perRow)) * this.texelsPerRecord;
    const height = this.recordsFor(count) / this.#perRow;
    let { texture } = this;
    if (values !== this.#values || texture?.image.width !== width || texture.image.height !== height) {
      this.dispose();
      texture = new DataTexture(values.subarray(0, width * height * 4), width, height, RGBAFormat, FloatType);
      this.texture = texture;
      this.#values = values;
    }
    texture.needsUpdate = true;
    return texture;
  }

  dispose(): void {
    if (!this.texture) return;
    this.texture.dispose();
    // A material that outlives the table may still name the texture; at version 0 it is not uploaded again.
    this.texture.version = 0;
    this.texture = null;
  }
}
