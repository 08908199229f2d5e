import type { Vector3 } from '@ossein/core';
import { type Address, instantiateKernel, type Kernel } from './calls';

const PAGE_BYTES = 2 ** 16;
/** Addresses are signed. */
const MOST_BYTES = 2 ** 31 - PAGE_BYTES;

type Fields = Readonly<Record<string, number>>;

/** The kernel with its memory, which is handed out as a stack. Any allocation may replace the views. */
export class Heap {
  doubles: Float64Array;
  singles: Float32Array;
  integers: Int32Array;
  /** All from here on is zero. */
  private top: Address;

  constructor(readonly kernel = instantiateKernel()) {
    [this.doubles, this.singles, this.integers] = viewsOf(kernel);
    this.top = aligned(kernel.heapBase());
  }

  /** Frees whatever `work` allocates. */
  within<T>(work: () => T): T {
    const start = this.top;
    try {
      return work();
    } finally {
      this.integers.fill(0, start >> 2, this.top >> 2);
      this.top = start;
    }
  }

  /** Zeros, aligned for vectors. */
  allocate(bytes: number): Address {
    const start = this.top;
    const end = start + aligned(bytes);
    if (end > this.integers.length * 4) this.grow(end);
    this.top = end;
    return start;
  }

  putDoubles(values: ArrayLike<number>): Address {
    const address = this.allocate(values.length * 8);
    this.doubles.set(values, address >> 3);
    return address;
  }

  putSingles(values: ArrayLike<number>): Address {
    const address = this.allocate(values.length * 4);
    this.singles.set(values, address >> 2);
    return address;
  }

  putIntegers(values: ArrayLike<number>): Address {
    const address = this.allocate(values.length * 4);
    this.integers.set(values, address >> 2);
    return address;
  }

  /** An instance of one of the kernel's classes, from its fields in their order: those of four bytes, then of eight. */
  putRecord(words: Fields, doubles: Fields = {}): Address {
    const head = (Object.keys(words).length + 1) >> 1;
    const address = this.allocate((head + Object.keys(doubles).length) * 8);
    let i = address >> 2;
    for (const name in words) this.integers[i++] = words[name];
    i = (address >> 3) + head;
    for (const name in doubles) this.doubles[i++] = doubles[name];
    return address;
  }

  /** A `Cloud` with room for so many points. */
  allocateCloud(count: number): Address {
    return this.putIntegers([this.allocate(count * 4), this.allocate(count * 4), this.allocate(count * 4)]);
  }

  /** Valid until the next allocation. */
  view(address: Address, length: number): Float64Array {
    return this.doubles.subarray(address >> 3, (address >> 3) + length);
  }

  vectorAt(address: Address): Vector3 {
    const { doubles } = this;
    const i = address >> 3;
    return [doubles[i], doubles[i + 1], doubles[i + 2]];
  }

  private grow(bytes: number): void {
    const { kernel } = this;
    const held = this.integers.byteLength;
    const wanted = Math.min(MOST_BYTES, Math.max(bytes, 2 * held));
    if (wanted < bytes || !kernel.grow(Math.ceil((wanted - held) / PAGE_BYTES)))
      throw new RangeError(`out of memory: the bodies' skins need ${Math.ceil(bytes / 2 ** 20)} MB`);
    [this.doubles, this.singles, this.integers] = viewsOf(kernel);
  }
}

const viewsOf = ({ memory: { buffer } }: Kernel) =>
  [new Float64Array(buffer), new Float32Array(buffer), new Int32Array(buffer)] as const;
const aligned = (bytes: number): number => Math.ceil(bytes / 16) * 16;

/** One serves all calls, and is collected between them if memory is short. */
let shared: WeakRef<Heap> | undefined;

/** Lends the heap. Nothing that `work` returns may refer to it. */
export function withHeap<T>(work: (heap: Heap) => T): T {
  const heap = shared?.deref() ?? new Heap();
  shared = new WeakRef(heap);
  return heap.within(() => work(heap));
}

/** A list for the kernel to work on in lanes: its last item repeats up to a multiple of four. */
export function padded<T>(items: readonly T[]): T[] {
  return items.concat(new Array<T>(-items.length & 3).fill(items[items.length - 1]));
}
