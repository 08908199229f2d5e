import type { Pose, Skeleton } from '@ossein/core';
import type { Address } from '../kernel/calls';
import type { Heap } from '../kernel/heap';
import { pack } from '../packed';
import type { Quat } from '../rotation';

/** Shows the rotation of some part of a body: that of `joint` in model space, times `turn`. */
export interface Gauge {
  readonly joint: number;
  readonly turn: Quat;
}

/** Reads many gauges at once. */
export class Gauges {
  private readonly address: Address;
  private readonly locals: Address;

  /** @param view from model space to the space of the readings */
  constructor(
    private readonly heap: Heap,
    { parents }: Skeleton,
    gauges: readonly Gauge[],
    view: Quat,
  ) {
    const chain = new Set<number>();
    for (const { joint } of gauges) for (let at = joint; at >= 0; at = parents[at]) chain.add(at);
    this.locals = heap.allocate(parents.length * 16);
    this.address = heap.putRecord({
      count: gauges.length,
      joints: heap.putIntegers(gauges.map(({ joint }) => joint)),
      turns: heap.putDoubles(pack(gauges.map(({ turn }) => turn))),
      view: heap.putDoubles(view),
      chainLength: chain.size,
      chain: heap.putIntegers(Int32Array.from(chain).sort()),
      parents: heap.putIntegers(parents),
      locals: this.locals,
      rotations: heap.allocate(parents.length * 32),
    });
  }

  /** Writes a rotation for each gauge. */
  read({ rotations }: Pose, out: Address): void {
    this.heap.singles.set(rotations, this.locals >> 2);
    this.heap.kernel.readGauges(this.address, out);
  }
}
