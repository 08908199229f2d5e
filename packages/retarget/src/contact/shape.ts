import { subtract, type Vector3 } from '@ossein/core';
import type { Address } from '../kernel/calls';
import type { Heap } from '../kernel/heap';
import type { Quat } from '../rotation';
import { SEGMENTS } from '../shape/segments';
import { PATCHES, type PatchSet } from './patches';
import type { Surface } from './surface';

/** A body in one frame, on the stage. It is posed again and again in the same memory. */
export class Shape {
  readonly address: Address;
  /** Per segment: its turn since it was skinned, where it turns, and its turn from standing. */
  readonly changes: Address;
  readonly pivots: Address;
  readonly turns: Address;
  private readonly heap: Heap;
  private readonly lowest: Address;
  private readonly bottoms: Address;

  constructor(readonly surface: Surface) {
    const { heap } = surface;
    this.heap = heap;
    this.changes = heap.allocate(SEGMENTS.length * 32);
    this.pivots = heap.allocate(SEGMENTS.length * 24);
    this.turns = heap.allocate(SEGMENTS.length * 32);
    this.lowest = heap.allocate(PATCHES.length * 4);
    this.bottoms = heap.allocate(PATCHES.length * 8);
    this.address = heap.putRecord({
      surface: surface.address,
      points: heap.allocateCloud(surface.skin.count),
      balls: heap.allocate(PATCHES.length * 16),
      changes: this.changes,
      motions: heap.allocate(SEGMENTS.length * 96),
      pivots: this.pivots,
      turns: this.turns,
      lowest: this.lowest,
      bottoms: this.bottoms,
    });
  }

  /** The height of a patch's lowest point; infinite if it has none under `ceiling`. */
  bottom(patch: number, ceiling = Infinity): number {
    const { heap } = this;
    return heap.kernel.reachesUnder(this.address, patch, ceiling)
      ? heap.doubles[(this.bottoms >> 3) + patch]
      : Infinity;
  }

  /** The point whose height `bottom` has given. */
  lowestPoint(patch: number): number {
    return this.heap.integers[(this.lowest >> 2) + patch];
  }

  /** Nothing if none of them has skin. */
  lowestPatch(patches: PatchSet): number | undefined {
    const patch = this.heap.kernel.findLowestPatch(this.address, patches);
    return patch < 0 ? undefined : patch;
  }

  /** Where a point of the surface is. */
  place(point: number): Vector3 {
    return this.heap.vectorAt(this.heap.kernel.carry(this.address, point));
  }

  /** From the right palm to the left. */
  betweenPalms(): Vector3 {
    const { palms } = this.surface;
    return subtract(this.place(palms[0]), this.place(palms[1]));
  }

  pivot(segment: number): Vector3 {
    return this.heap.vectorAt(this.pivots + segment * 24);
  }

  turn(segment: number): Quat {
    const { doubles } = this.heap;
    const i = (this.turns >> 3) + segment * 4;
    return [doubles[i], doubles[i + 1], doubles[i + 2], doubles[i + 3]];
  }
}
