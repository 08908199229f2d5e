import type { Address } from '../kernel/calls';
import type { Heap } from '../kernel/heap';

/** The kernel's `System`, with what is asked of it from here. */
export class Equations {
  readonly address: Address;
  /** The keys that are still being solved. */
  readonly open: Address;
  /** Per unknown, what `findStep` has found. */
  readonly steps: Address;

  /**
   * @param width the unknowns of a key
   * @param depth the most keys that a term may depend on
   * @param ripple how many keys to either side feel a change
   */
  constructor(
    private readonly heap: Heap,
    keyCount: number,
    private readonly width: number,
    private readonly depth: number,
    ripple: number,
  ) {
    const [size, reach] = [keyCount * width, depth * width];
    const putKeys = (): Address =>
      heap.putRecord({ count: keyCount, reach: ripple, flags: heap.allocate(keyCount) });
    this.open = putKeys();
    this.steps = heap.allocate(size * 8);
    this.address = heap.putRecord({
      width,
      depth,
      open: this.open,
      changed: putKeys(),
      entries: heap.allocate(size * (reach + 1) * 8),
      pulls: heap.allocate(size * 8),
      steps: this.steps,
      groups: heap.allocate(width * 4),
      chosen: heap.allocate(size * 4),
      // With room for both sizes to be rounded up to even.
      factor: heap.allocate((size + 1) * (reach + 3) * 8),
      values: heap.allocate((size + 1) * 8),
    });
  }

  /** Whether any key from `first` to `last` is. */
  isOpen(first: number, last = first): boolean {
    return this.heap.kernel.isAnyOpen(this.open, first, last) === 1;
  }

  /** Room for one term. */
  allocateRow(): Address {
    const slopes = this.heap.allocate(this.depth * this.width * 8);
    return this.heap.putRecord(
      { slopes, first: 0, count: 0, key: 0, isReleased: 0 },
      { error: 0, weight: 0 },
    );
  }

  /** @param barriers the rows of the terms that only push */
  findStep(barriers: readonly Address[]): void {
    const { heap } = this;
    heap.within(() => heap.kernel.findStep(this.address, heap.putIntegers(barriers), barriers.length));
  }
}
