import { BufferAttribute, type BufferGeometry } from 'three';
import type { Part, Posture } from '../character/posed-bounds';
import { PosedVertices } from '../character/posed-vertices';
import { createGeometry } from '../convert/geometry';
import { type SkinInputs, SPAN_ATTRIBUTE } from './contract';
import type { PaletteLayout } from './palette-layout';
import { Table } from './table';
import { createVertexTable } from './vertex-table';

/** One mesh as the GPU holds it, for any number of characters. */
export class GpuPart {
  /** In the bind pose. */
  readonly geometry: BufferGeometry;
  /** Its `vertices` are fixed; each draw fills in the rest. */
  readonly inputs: SkinInputs;
  readonly #table = new Table(1);
  #posed?: PosedVertices;

  constructor(
    readonly source: Part,
    layout: PaletteLayout,
    geometry?: BufferGeometry,
  ) {
    const { spans, texels, texelCount } = createVertexTable(source, layout);
    this.geometry = createGeometry(source.mesh, geometry).setAttribute(
      SPAN_ATTRIBUTE,
      new BufferAttribute(spans, 4),
    );
    this.inputs = {
      vertices: this.#table.show(texels, texelCount),
      palettes: null,
      instances: null,
      address: 0,
    };
  }

  /** The mesh skinned on the CPU, for rays and readers, until another posture is asked for. */
  posed(posture: Posture): PosedVertices {
    this.#posed ??= new PosedVertices(this.source);
    return this.#posed.follow(posture);
  }

  dispose(): void {
    this.geometry.dispose();
    this.#table.dispose();
    this.#posed?.dispose();
    this.#posed = undefined;
  }
}
