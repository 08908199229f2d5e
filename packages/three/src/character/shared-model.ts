import type { Model, SkinningMethod, Warning } from '@ossein/core';
import type { Texture } from 'three';
import { createMaterials, disposeMaterial, type SurfaceMaterial } from '../convert/materials';
import { GpuPart } from '../gpu/gpu-part';
import { PaletteLayout } from '../gpu/palette-layout';
import { Table } from '../gpu/table';
import { partsOf, type SkinPose } from './posed-bounds';

/** A character's place among the copies of its model. It changes when another leaves. */
export interface Seat {
  readonly skinPose: SkinPose;
  index: number;
}

interface Entry {
  readonly model: Model;
  readonly method?: SkinningMethod;
  readonly shared: Promise<SharedModel>;
}

/** By meshes, so that `{ ...model, clips }` is still a copy. */
const entries = /* @__PURE__ */ new WeakMap<Model['meshes'], Set<Entry>>();

/** What all GPU-skinned copies of a model share: geometry, materials, and one table of their palettes. */
export class SharedModel {
  readonly parts: GpuPart[];
  readonly #layout: PaletteLayout;
  readonly #table: Table;
  readonly #seats: Seat[] = [];
  #values = new Float32Array();
  #changed = false;

  /** The one that the model's living copies share, or else a new one. */
  static of(model: Model, method?: SkinningMethod): Promise<SharedModel> {
    const known = entries.get(model.meshes) ?? new Set();
    entries.set(model.meshes, known);
    for (const entry of known) {
      if (entry.method === method && entry.model.inverseBinds === model.inverseBinds) return entry.shared;
    }
    const warnings: Warning[] = [];
    const shared = createMaterials(model, warnings).then(
      (materials) => new SharedModel(model, method, materials, warnings, () => known.delete(entry)),
    );
    const entry: Entry = { model, method, shared };
    known.add(entry);
    return shared;
  }

  private constructor(
    model: Model,
    method: SkinningMethod | undefined,
    readonly materials: readonly SurfaceMaterial[],
    readonly warnings: readonly Warning[],
    private readonly forget: () => void,
  ) {
    const parts = partsOf(model, method);
    this.#layout = new PaletteLayout(model.skeleton, parts);
    this.#table = new Table(this.#layout.texels);
    this.parts = parts.map((part) => new GpuPart(part, this.#layout));
  }

  join(skinPose: SkinPose): Seat {
    const seat = { skinPose, index: this.#seats.length };
    const needed = this.#table.floatsFor(this.#seats.push(seat));
    if (needed > this.#values.length) {
      const grown = new Float32Array(needed * 2);
      grown.set(this.#values);
      this.#values = grown;
    }
    return seat;
  }

  /** Takes a character's present pose into the table. */
  write({ skinPose, index }: Seat): void {
    this.#layout.write(skinPose.palette, skinPose.weights, this.#values, index);
    this.#changed = true;
  }

  /** The last to leave frees everything. */
  leave({ index }: Seat): void {
    const last = this.#seats.pop() as Seat;
    if (last.index !== index) {
      last.index = index;
      this.#seats[index] = last;
      this.write(last);
    }
    this.#changed = true;
    if (this.#seats.length > 0) return;
    this.forget();
    this.#table.dispose();
    for (const part of this.parts) part.dispose();
    for (const material of this.materials) disposeMaterial(material);
  }

  /** The table's texture, which is uploaded once however many copies have moved. */
  palettes(): Texture | null {
    if (this.#changed) this.#table.show(this.#values, this.#seats.length);
    this.#changed = false;
    return this.#table.texture;
  }

  addressOf({ index }: Seat): number {
    return this.#table.addressOf(index);
  }
}
