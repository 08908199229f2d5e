import { describe, expect, test } from 'vitest';
import { padded } from '../../src/kernel/heap';
import { BUILDS } from './heaps';

describe.each(BUILDS)('$build', ({ heap }) => {
  test('memory that is handed out again is zero, even after an error', () => {
    let used = 0;
    const fail = () => {
      used = heap.putDoubles([1, 2, 3]);
      throw new Error('given up');
    };
    expect(() => heap.within(fail)).toThrow('given up');
    expect(heap.allocate(24)).toBe(used);
    expect(heap.vectorAt(used)).toEqual([0, 0, 0]);
  });

  test('it grows, and the kernel still finds what was there and what is new', () => {
    const early = heap.putIntegers([8, 1, heap.allocate(8)]);
    heap.kernel.openAround(early, 2);
    const held = heap.integers.byteLength;
    heap.allocate(held);
    const late = heap.putIntegers([8, 0, heap.allocate(8)]);
    heap.kernel.openAround(late, 7);
    expect(late).toBeGreaterThan(held);
    const openKeys = (open) => [...Array(8).keys()].filter((key) => heap.kernel.isAnyOpen(open, key, key));
    expect([openKeys(early), openKeys(late)]).toEqual([[1, 2, 3], [7]]);
  });

  test('more than it can address is refused', () => {
    expect(() => heap.allocate(2 ** 31)).toThrow(/out of memory/);
  });
});

test('a list is padded with its last item', () => {
  expect([[], [1, 2], [1, 2, 3, 4]].map(padded)).toEqual([[], [1, 2, 2, 2], [1, 2, 3, 4]]);
});
