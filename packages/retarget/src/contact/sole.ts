import type { Vector3 } from '@ossein/core';
import type { Address } from '../kernel/calls';
import { type Heap, padded } from '../kernel/heap';
import type { Physique } from '../shape/physique';
import { type LoadedSkin, Skin, type VertexOf } from '../shape/skin';
import type { Stance } from '../stance';

/** All the skin of one foot. */
export class Sole {
  private readonly skin: LoadedSkin;
  /** Per coordinate, and as a cloud. */
  private readonly coordinates: readonly Address[];
  private readonly points: Address;

  constructor(
    private readonly heap: Heap,
    { model, view }: Physique,
    vertices: readonly VertexOf[],
  ) {
    this.skin = new Skin(model, padded(vertices)).load(heap, view);
    this.coordinates = [0, 1, 2].map(() => heap.allocate(this.skin.count * 4));
    this.points = heap.putIntegers(this.coordinates);
  }

  /** How far its lowest vertex has moved over the floor. */
  slip(from: Stance, to: Stance): number {
    const { skin, points } = this;
    const { kernel } = this.heap;
    if (skin.count === 0) return 0;
    skin.pose(to.transforms);
    const lowest = kernel.findLowestVertex(skin.address, points);
    const now = this.placeOf(lowest);
    skin.pose(from.transforms);
    kernel.placeVertices(skin.address, lowest, lowest + 1, points, 1);
    const before = this.placeOf(lowest);
    return Math.hypot(now[0] - before[0], now[2] - before[2]);
  }

  private placeOf(vertex: number): Vector3 {
    const at = (axis: number): number => this.heap.singles[(this.coordinates[axis] >> 2) + vertex];
    return [at(0), at(1), at(2)];
  }
}
