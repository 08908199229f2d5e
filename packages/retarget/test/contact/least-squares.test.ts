import { seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { BandedLeastSquares } from '../../src/contact/least-squares';

const [KEYS, WIDTH] = [13, 5];

/** Terms of every kind, of which the rows tie together only the parts of each group. */
function fill(system, groups, depth, random) {
  const terms = [];
  const note = (slopes) => {
    const term = { slopes, error: random() - 0.5, weight: 0.01 + random() };
    terms.push(term);
    return [term.error, term.weight];
  };
  for (let i = 0; i < KEYS * WIDTH; i++) {
    const [before, after] = [i - WIDTH, i + WIDTH];
    system.addValue(i, ...note([[i, 1]]));
    if (before < 0) continue;
    system.addSpeed(
      i,
      ...note([
        [before, -1],
        [i, 1],
      ]),
    );
    if (after < KEYS * WIDTH)
      system.addAcceleration(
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
    for (const [unknown, slope] of slopes) system.rows.push(unknown, slope);
    system.add(system.rows.keep(), ...note(slopes));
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

test.each(['simd', 'typescript'].flatMap((backend) => SYSTEMS.map((system) => ({ backend, ...system }))))(
  'the step leaves no slope at any free key, and moves no other: %j',
  ({ backend, depth, groups }) => {
    const free = [0, 1, 2, 4, 5, 10, 11];
    const system = new BandedLeastSquares(KEYS, WIDTH, depth, backend);
    const random = seededRandom(depth);
    fill(system, groups, depth, random);
    system.clear(free);
    const terms = fill(system, groups, depth, random);
    const steps = new Float64Array(KEYS * WIDTH);
    system.solve(free, steps);

    const gradient = new Float64Array(steps.length);
    for (const { slopes, error, weight } of terms) {
      const left = slopes.reduce((sum, [unknown, slope]) => sum + slope * steps[unknown], error);
      for (const [unknown, slope] of slopes) gradient[unknown] += slope * left * weight;
    }
    for (const [unknown, slope] of gradient.entries())
      expect(free.includes(Math.floor(unknown / WIDTH)) ? slope : steps[unknown]).toBeCloseTo(0, 8);
  },
);
