import { expect, test } from 'vitest';
import { BandedLeastSquares } from '../../src/contact/least-squares';
import { OpenKeys } from '../../src/contact/open-keys';
import { findStep } from '../../src/contact/step';

/** The shortest step (x, y) for which `a x + b y ≥ least` holds for each barrier. */
function shortestStep(barriers) {
  const system = new BandedLeastSquares(1, 2, 1);
  system.clear([0]);
  for (const unknown of [0, 1]) system.addValue(unknown, 0, 1);
  const pushes = barriers.map(([a, b, least]) => {
    system.rows.push(0, a);
    system.rows.push(1, b);
    return { row: system.rows.keep(), error: -least, weight: 1e8, key: 0 };
  });
  for (const { row, error, weight } of pushes) system.add(row, error, weight);
  const open = new OpenKeys(1, 0);
  open.setAll(true);
  return [...findStep(system, pushes, open)];
}

const near = (values) => values.map((value) => expect.closeTo(value, 5));

test('a shallow barrier beside a deep one does not pull', () => {
  // Meeting both exactly would take y to -9.
  expect(
    shortestStep([
      [1, 0, 1],
      [1, 0.1, 0.1],
    ]),
  ).toEqual(near([1, 0]));
});

test('barriers that both push are both met', () => {
  expect(
    shortestStep([
      [1, 1, 1],
      [1, -1, 2],
    ]),
  ).toEqual(near([1.5, -0.5]));
});
