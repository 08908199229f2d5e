import { describe, expect, test } from 'vitest';
import { putAxes, putPolytope } from '../../src/contact/hull';
import { BUILDS } from './heaps';

/** From 1 to 3 along x, 0 to 4 along y, and -3 to 3 along z. */
const BOX = [1, 3].flatMap((x) => [0, 4].flatMap((y) => [-3, 3].map((z) => [x, y, z])));

describe.each(BUILDS)('$build', ({ heap }) => {
  /** The way out of the solid around some points, then the distance. */
  const bearing = (points, place) => {
    const solid = putPolytope(heap, putAxes(heap));
    const cloud = heap.putIntegers([0, 1, 2].map((c) => heap.putSingles(points.map((point) => point[c]))));
    heap.kernel.fitPolytope(solid, cloud, points.length);
    return [...heap.view(heap.kernel.bearingTo(solid, heap.putDoubles(place)), 4)];
  };

  test.each([
    [[3.5, 2, 0], 0.5, [1, 0, 0]],
    [[2, -2, 1], 2, [0, -1, 0]],
    [[1.02, 2, 1], -0.02, [-1, 0, 0]],
    [[2, 2, 2.95], -0.05, [0, 0, 1]],
  ])('%j is %f from a box, which it leaves along %j', (place, distance, outward) => {
    expect(bearing(BOX, place)).toEqual([
      ...outward.map((value) => expect.closeTo(value, 6)),
      expect.closeTo(distance, 12),
    ]);
  });

  test('a solid of no points is infinitely far from any', () => {
    expect(bearing([], [0, 0, 0])[3]).toBe(Infinity);
  });
});
