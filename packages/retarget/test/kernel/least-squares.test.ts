import { seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { Equations } from '../../src/contact/equations';
import { BUILDS, putRow } from './heaps';

const [KEYS, WIDTH] = [13, 5];

/** Terms of every kind, of which the rows tie together only the parts of each group. */
function fill(heap, system, groups, depth, random) {
  const { kernel } = heap;
  const terms = [];
  const note = (slopes) => {
    const term = { slopes, error: random() - 0.5, weight: 0.01 + random() };
    terms.push(term);
    return [term.error, term.weight];
  };
  for (let i = 0; i < KEYS * WIDTH; i++) {
    const [before, after] = [i - WIDTH, i + WIDTH];
    kernel.addValue(system, i, ...note([[i, 1]]));
    if (before < 0) continue;
    kernel.addSpeed(
      system,
      i,
      ...note([
        [before, -1],
        [i, 1],
      ]),
    );
    if (after < KEYS * WIDTH)
      kernel.addAcceleration(
        system,
        i,
        ...note([
          [before, 1],
          [i, -2],
          [after, 1],
        ]),
      );
  }
  const pick = (count) => Math.floor(random() * count);
  for (let n = 0; n < 100; n++) {
    const [group, first] = [groups[pick(groups.length)], pick(KEYS - depth + 1)];
    const slopes = Array.from({ length: 5 }, () => [
      (first + pick(depth)) * WIDTH + group[pick(group.length)],
      random() - 0.5,
    ]);
    const dense = new Array(depth * WIDTH).fill(0);
    for (const [unknown, slope] of slopes) dense[unknown - first * WIDTH] += slope;
    kernel.addRow(system, putRow(heap, first * WIDTH, dense, 0, 0), ...note(slopes));
  }
  return terms;
}

const SYSTEMS = [
  { depth: 2, groups: [[0, 1, 2, 3, 4]] },
  { depth: 3, groups: [[0, 1, 2, 3, 4]] },
  {
    depth: 2,
    groups: [
      [0, 3],
      [1, 4],
    ],
  },
  { depth: 3, groups: [[0, 2, 4], [1]] },
  {
    depth: 2,
    groups: [
      [0, 1],
      [3, 4],
      [1, 3],
    ],
  },
];

test.each(BUILDS.flatMap((build) => SYSTEMS.map((system) => ({ ...build, ...system }))))(
  'the step leaves no slope at any free key, and moves no other: $build, depth $depth, $groups',
  ({ heap, depth, groups }) => {
    const free = [0, 1, 2, 4, 5, 10, 11];
    const equations = new Equations(heap, KEYS, WIDTH, depth, 0);
    const random = seededRandom(depth);
    fill(heap, equations.address, groups, depth, random);
    for (const key of free) heap.kernel.openAround(equations.open, key);
    heap.kernel.clearSystem(equations.address);
    const terms = fill(heap, equations.address, groups, depth, random);
    equations.findStep([]);
    const steps = heap.view(equations.steps, KEYS * WIDTH);

    const gradient = new Float64Array(steps.length);
    for (const { slopes, error, weight } of terms) {
      const left = slopes.reduce((sum, [unknown, slope]) => sum + slope * steps[unknown], error);
      for (const [unknown, slope] of slopes) gradient[unknown] += slope * left * weight;
    }
    for (const [unknown, slope] of gradient.entries())
      expect(free.includes(Math.floor(unknown / WIDTH)) ? slope : steps[unknown]).toBeCloseTo(0, 8);
  },
);
