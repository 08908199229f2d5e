import { expect, test } from 'vitest';
import { Equations } from '../../src/contact/equations';
import { Heap } from '../../src/kernel/heap';
import { putRow } from './heaps';

const heap = new Heap();
const { kernel } = heap;

/** The shortest step (x, y) for which `a x + b y ≥ least` holds for each barrier. */
function shortestStep(barriers) {
  const equations = new Equations(heap, 1, 2, 1, 0);
  kernel.setAllOpen(equations.open, true);
  kernel.clearSystem(equations.address);
  for (const unknown of [0, 1]) kernel.addValue(equations.address, unknown, 0, 1);
  const rows = barriers.map(([a, b, least]) => {
    const row = putRow(heap, 0, [a, b], -least, 1e8);
    kernel.addRow(equations.address, row, -least, 1e8);
    return row;
  });
  equations.findStep(rows);
  return [...heap.view(equations.steps, 2)];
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
