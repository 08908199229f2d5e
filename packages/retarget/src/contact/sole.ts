import { across, length, subtract } from '@ossein/core';
import { UP } from '../rotation';
import type { Physique } from '../shape/physique';
import { pointAt, Skin, type VertexOf } from '../shape/skin';
import type { Stance } from '../stance';

/** Scratch. */
const point = new Float32Array(3);

/** All the skin of one foot. */
export class Sole {
  private readonly skin: Skin;
  /** Of each vertex that has been the lowest, by itself. */
  private readonly specks = new Map<number, Skin>();

  constructor(
    private readonly physique: Physique,
    private readonly vertices: readonly VertexOf[],
  ) {
    this.skin = new Skin(physique.model, vertices);
  }

  /** How far its lowest vertex has moved over the floor. */
  slip(from: Stance, to: Stance): number {
    const { model, view } = this.physique;
    const lowest = this.skin.findLowest(to.transforms, view);
    const speck = this.specks.get(lowest) ?? new Skin(model, this.vertices.slice(lowest, lowest + 1));
    this.specks.set(lowest, speck);
    const placed = ({ transforms }: Stance) => pointAt(speck.place(transforms, view, point), 0);
    return length(across(subtract(placed(to), placed(from)), UP));
  }
}
