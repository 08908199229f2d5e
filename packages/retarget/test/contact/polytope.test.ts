import { expect, test } from 'vitest';
import { Polytope } from '../../src/contact/polytope';

const point = (...xyz) => Float64Array.from(xyz);
/** From 1 to 3 along x, 0 to 4 along y, and -3 to 3 along z. */
const box = new Polytope(
  point(...[1, 3].flatMap((x) => [0, 4].flatMap((y) => [-3, 3].flatMap((z) => [x, y, z])))),
);

test.each([
  [[3.5, 2, 0], 0.5, [1, 0, 0]],
  [[2, -2, 1], 2, [0, -1, 0]],
  [[1.02, 2, 1], -0.02, [-1, 0, 0]],
  [[2, 2, 2.95], -0.05, [0, 0, 1]],
])('%j is %f from a box, which it leaves along %j', (place, distance, outward) => {
  expect(box.distance(point(...place), Infinity)).toBeCloseTo(distance, 12);
  expect(box.outward(point(...place), distance)).toEqual(outward.map((value) => expect.closeTo(value, 6)));
});

test('a solid of no points is infinitely far from any', () => {
  expect(new Polytope(point()).distance(point(0, 0, 0), Infinity)).toBe(Infinity);
});
