import { instantiateScript } from '../../src/generated/kernel';
import { Heap } from '../../src/kernel/heap';

/** Both builds of the kernel, for `describe.each`. */
export const BUILDS = [
  { build: 'SIMD', heap: new Heap() },
  { build: 'JavaScript', heap: new Heap(instantiateScript()) },
];

/** Writes a `Row` of the kernel, whose slopes start at the unknown `first`. */
export function putRow(heap, first, slopes, error, weight) {
  return heap.putRecord(
    { slopes: heap.putDoubles(slopes), first, count: slopes.length, key: 0, isReleased: 0 },
    { error, weight },
  );
}
