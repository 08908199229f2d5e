import { expect, test } from 'vitest';
import { putHollows } from '../../src/contact/hollows';
import { Heap } from '../../src/kernel/heap';

/** A column of radius 0.1 with a waist of 0.06 from a height of 0.1 to 0.2, and a groove down its right side. */
const radius = (y, angle) => ((y > 0.1 && y < 0.2) || Math.sin(angle) < -0.95 ? 0.06 : 0.1);
const skinAt = (row, column) => {
  const [y, angle] = [row * 0.005, (column * Math.PI) / 32];
  return [radius(y, angle) * Math.sin(angle), y, radius(y, angle) * Math.cos(angle)];
};
const corners = Array.from({ length: 60 * 64 }, (_, i) => [i >> 6, i & 63]).flatMap(([row, column]) => [
  skinAt(row, column),
  skinAt(row + 1, column),
  skinAt(row, column + 1),
]);
const heap = new Heap();
const hollows = putHollows(heap, corners, [...corners.keys()], ([x, , z]) => 0.1 - Math.hypot(x, z));
const hollowAt = (place) => heap.kernel.hollowAt(hollows, heap.putDoubles(place));

test('two fifths of a waist count as hollow', () => {
  expect(hollowAt([0.08, 0.15, 0])).toBeCloseTo(0.016, 3);
});

test('a groove does not, nor what is under or over the waist', () => {
  expect(hollowAt([-0.08, 0.05, 0])).toBeLessThan(0.004);
  expect(hollowAt([0.08, 0.05, 0])).toBeCloseTo(0, 3);
  expect(hollowAt([0.08, 0.4, 0])).toBe(0);
});
