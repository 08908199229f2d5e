import { BufferAttribute, type BufferGeometry, type Texture } from 'three';
import type { SkinnedPart, SkinPose } from '../character/posed-bounds';
import { PosedVertices } from '../character/posed-vertices';
import { createGeometry } from '../convert/geometry';
import { type SkinInputs, SPAN_ATTRIBUTE } from './contract';
import type { PaletteLayout } from './palette-layout';
import { Table } from './table';
import { createVertexTable, type VertexTable } from './vertex-table';

/** One mesh as the GPU holds it, for any number of characters. */
export class GpuPart {
  /** In the bind pose. */
  readonly geometry: BufferGeometry;
  readonly #table = new Table(1);
  readonly #vertices: VertexTable;
  readonly #inputs: SkinInputs;
  #posed?: PosedVertices;

  constructor(
    readonly source: SkinnedPart,
    layout: PaletteLayout,
    geometry?: BufferGeometry,
  ) {
    this.#vertices = createVertexTable(source, layout);
    this.geometry = createGeometry(source.mesh, geometry);
    this.geometry.setAttribute(SPAN_ATTRIBUTE, new BufferAttribute(this.#vertices.spans, 4));
    this.#inputs = { vertices: this.#texture, palettes: null, instances: null, address: 0 };
  }

  /** With `vertices` set; each draw fills in the rest. */
  get inputs(): SkinInputs {
    this.#inputs.vertices = this.#texture;
    return this.#inputs;
  }

  /** Like a geometry, it comes back if it is drawn after `dispose`. */
  get #texture(): Texture {
    return this.#table.texture ?? this.#table.show(this.#vertices.texels, this.#vertices.texelCount);
  }

  /** The mesh skinned on the CPU, for rays and readers, until another pose is asked for. */
  posed(skinPose: SkinPose): PosedVertices {
    this.#posed ??= new PosedVertices(this.source);
    return this.#posed.follow(skinPose);
  }

  dispose(): void {
    this.geometry.dispose();
    this.#table.dispose();
    this.#posed?.dispose();
    this.#posed = undefined;
  }
}
